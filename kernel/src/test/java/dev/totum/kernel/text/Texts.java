package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.limit.Limits;
import java.util.List;

/**
 * Checks texts against their comments: {@code -- type: words} marks each line that has an error.
 */
final class Texts {
  static final String BASICS =
      """
      data Bool : Set { tt : Bool; ff : Bool }
      data Nat : Set { zero : Nat; succ : Nat -> Nat }
      data List (+ A : Set) : Set { nil : List A; cons : A -> List A -> List A }
      data Eq (A : Set) : A -> A -> Set { refl : (a : A) -> Eq A a a }
      fun ite : (A : Set) -> Bool -> A -> A -> A { ite A tt a b = a; ite A ff a b = b }
      fun add : Nat -> Nat -> Nat { add x zero = x; add x (succ y) = succ (add x y) }
      let 1 : Nat = succ zero
      let 2 : Nat = succ 1
      """;

  private Texts() {}

  /** Gives what the text prints. */
  static List<String> check(String text) {
    Source source = new Source("test.ma", text);
    TextChecker.Report report = TextChecker.check(source, Limits.STANDARD);
    List<String> errors = report.errors().stream().map(source::describe).toList();
    List<String> lines = text.lines().toList();
    int expected = 0;
    for (int i = 0; i < lines.size(); i++) {
      String[] mark = lines.get(i).replaceFirst(".*-- ([a-z]+): ", "$1\n").split("\n", -1);
      if (mark.length == 2) {
        String place = "test.ma:" + (i + 1) + ":";
        expected++;
        assertWithMessage("%s\nis among %s", lines.get(i), errors)
            .that(
                errors.stream()
                    .anyMatch(
                        error ->
                            error.startsWith(place)
                                && error.contains("[totum:" + mark[0] + "]")
                                && error.contains(mark[1])))
            .isTrue();
      }
    }
    assertThat(errors).hasSize(expected);
    return report.values();
  }
}
