package dev.totum.processor.testing;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.totum.Fun;
import dev.totum.processor.HiddenMarksProcessor;
import dev.totum.processor.TotumProcessor;
import java.io.File;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;

/** Runs javac as a user does: only the annotations are on the class path. */
public final class Compilations {
  private Compilations() {}

  /** Compiles with the processor. */
  public static Compilation compile(JavaFileObject... sources) {
    return compiler().compile(sources);
  }

  /** Compiles as plain Java, to show what the source itself does. */
  public static Compilation compilePlain(JavaFileObject... sources) {
    return plainCompiler().withOptions("-proc:none").compile(sources);
  }

  /** A compiler with fresh processors and all warnings on, for tests that need other options. */
  public static Compiler compiler() {
    return plainCompiler()
        .withProcessors(new HiddenMarksProcessor(), new TotumProcessor())
        .withOptions("-Xlint:all,-processing");
  }

  /** The whole text of each error, in the order reported. */
  public static List<String> errors(Compilation compilation) {
    return compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  /** The text of a generated class, such as {@code HolderEval}. */
  public static String generated(Compilation compilation, String qualifiedName) {
    return Sources.text(compilation.generatedSourceFile(qualifiedName).orElseThrow());
  }

  static File annotations() {
    try {
      return new File(Fun.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Compiler plainCompiler() {
    return Compiler.javac().withClasspath(List.of(annotations()));
  }
}
