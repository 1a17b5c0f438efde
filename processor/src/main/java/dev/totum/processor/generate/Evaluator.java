package dev.totum.processor.generate;

import com.palantir.javapoet.JavaFile;
import java.util.HexFormat;
import java.util.List;

/** The source of one {@code FooEval}, and the functions of {@code Foo} that it does not offer. */
public record Evaluator(JavaFile file, List<Omission> omitted) {
  /** The qualified name of the class. */
  public String name() {
    return (file.packageName().isEmpty() ? "" : file.packageName() + ".") + file.typeSpec().name();
  }

  /**
   * The source in ASCII, which reads the same in whatever encoding javac was given. Any thread may
   * ask for it, so the file must hold none of javac's objects, not even a name.
   */
  public String text() {
    var text = new StringBuilder();
    String source = file.toString();
    for (int i = 0; i < source.length(); i++) {
      char character = source.charAt(i);
      if (character < 0x80) {
        text.append(character);
      } else {
        text.append("\\u").append(HexFormat.of().toHexDigits(character));
      }
    }
    return text.toString();
  }
}
