package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * A whole program that says in its comments what Totum must do with it.
 *
 * <ul>
 *   <li>{@code // expect: accept}: it compiles, and its {@code main}, if it has one, passes.
 *   <li>{@code // expect: reject a|b}: it fails with {@code [totum:a]} or {@code [totum:b]}, with
 *       no internal error and no error from javac itself.
 *   <li>{@code // <--}: that error is on one of the lines so marked.
 *   <li>{@code // plain: ...} tells the reader what {@code main} does as plain Java.
 * </ul>
 */
public record CaseFile(String name, String text) {
  private static final Pattern EXPECTATION =
      Pattern.compile("(?m)^// expect: (?:accept|reject (?<codes>[a-z|]+))\\s*$");
  private static final String MARK = "// <--";

  /** Reads a case; the file is named after its class. */
  public static CaseFile read(Path file) throws IOException {
    return new CaseFile(file.getFileName().toString().replace(".java", ""), Files.readString(file));
  }

  /** Fails unless Totum does what the case expects. */
  public void check() {
    var expectation = EXPECTATION.matcher(text);
    assertWithMessage("%s has a line // expect: ...", name).that(expectation.find()).isTrue();
    JavaFileObject source = Sources.source(name, text);
    String codes = expectation.group("codes");
    if (codes != null) {
      checkRefusal(Compilations.compile(source).errors(), codes);
    } else if (text.contains("void main(")) {
      Programs.run(source);
    } else {
      Programs.accepted(source);
    }
  }

  private void checkRefusal(List<Diagnostic<? extends JavaFileObject>> errors, String codes) {
    assertWithMessage("errors in %s", name).that(errors).isNotEmpty();
    assertWithMessage("internal and follow-on errors in %s", name)
        .that(errors.stream().filter(e -> !hasCode(e, "\\w+") || hasCode(e, "internal")).toList())
        .isEmpty();
    assertWithMessage("%s has [totum:%s] on a marked line, among %s", name, codes, errors)
        .that(errors.stream().anyMatch(e -> hasCode(e, codes) && allows(e.getLineNumber())))
        .isTrue();
  }

  private static boolean hasCode(Diagnostic<?> error, String codes) {
    return error.getMessage(Locale.ROOT).matches("(?s)\\[totum:(" + codes + ")].*");
  }

  private boolean allows(long line) {
    return !text.contains(MARK)
        || (line > 0 && text.lines().skip(line - 1).findFirst().orElse("").contains(MARK));
  }
}
