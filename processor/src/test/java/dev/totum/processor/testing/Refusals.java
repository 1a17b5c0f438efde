package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Checks errors against comments such as {@code // effect: not checked} on the offending lines. */
public final class Refusals {
  private static final Pattern EXPECTED = Pattern.compile("// ([a-z]+): (.*)$");

  private Refusals() {}

  /**
   * Fails unless each commented line of the first source has its error, and no other line has any.
   */
  public static void assertRefused(JavaFileObject... sources) {
    List<Diagnostic<? extends JavaFileObject>> errors =
        new ArrayList<>(Compilations.compile(sources).errors());
    String all = errors.toString();
    List<String> lines = Sources.text(sources[0]).lines().toList();
    assertWithMessage("errors").that(errors).isNotEmpty();
    for (int i = 0; i < lines.size(); i++) {
      Matcher expected = EXPECTED.matcher(lines.get(i));
      if (expected.find()) {
        long line = i + 1L;
        String tag = "[totum:" + expected.group(1) + "]";
        boolean found =
            errors.removeIf(
                error ->
                    error.getLineNumber() == line
                        && error.getMessage(Locale.ROOT).startsWith(tag)
                        && error.getMessage(Locale.ROOT).contains(expected.group(2)));
        assertWithMessage("%s\nis among\n%s", lines.get(i), all).that(found).isTrue();
      }
    }
    assertWithMessage("other errors").that(errors).isEmpty();
  }

  /** The lines of the first error, without their indentation. */
  public static List<String> linesOfFirst(JavaFileObject source) {
    return Compilations.errors(Compilations.compile(source))
        .getFirst()
        .lines()
        .map(String::strip)
        .toList();
  }
}
