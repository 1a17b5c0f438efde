package dev.totum.processor.testing;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** Source files written inside tests. */
public final class Sources {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

  private Sources() {}

  /** The public class {@code Holder} with these members; its evaluator is {@code HolderEval}. */
  public static JavaFileObject holder(String members) {
    return source(
        "Holder",
        """
        import dev.totum.*;
        import java.math.*;
        import java.util.*;
        import java.util.function.*;
        import java.util.stream.*;

        public class Holder {
        %s}
        """
            .formatted(members.indent(2)));
  }

  /** A whole file, named after its top-level class and placed in the package that it declares. */
  public static JavaFileObject source(String simpleName, String text) {
    var declared = PACKAGE.matcher(text);
    String prefix = declared.find() ? declared.group(1) + "." : "";
    return JavaFileObjects.forSourceString(prefix + simpleName, text);
  }

  /** The text of a written or generated file. */
  public static String text(JavaFileObject file) {
    try {
      return file.getCharContent(false).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The qualified name of the class after which the file is named. */
  static String className(JavaFileObject source) {
    return source.toUri().getPath().replaceAll("^/|\\.java$", "").replace('/', '.');
  }
}
