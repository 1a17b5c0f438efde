package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.testing.Declarations;
import dev.totum.kernel.text.explicit.CorePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a text is damaged, the answer is a verdict with places inside the text. */
class DamagedTextsTest {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w']+|->|\\S");
  private static final List<String> STRAYS =
      List.of(
          "{-",
          "-}",
          "--",
          "\"",
          "\\",
          "#",
          "$",
          ".",
          "(",
          ")",
          "{",
          "}",
          "Set",
          "Size",
          "mutual",
          "\u0000",
          "\ud83d",
          "99999999999",
          "-",
          "@");

  private static final String THESIS =
      Texts.BASICS
          + """
          sized codata Stream : Size -> Set { next : (i : Size) -> Nat -> Stream i -> Stream ($ i) }
          cofun from : Nat -> (i : Size) -> Stream i { from n ($ i) = next i n (from (succ n) i) }
          fun head : Stream # -> Nat { head (next .# x xs) = x }
          mutual {
            fun even : Nat -> Bool { even zero = tt; even (succ n) = odd n }
            fun odd : Nat -> Bool { odd zero = ff; odd (succ n) = even n }
          }
          fun same : (x : Nat) -> (y : Nat) -> Eq Nat x y -> Eq Nat y x { same .x .x (refl .Nat x) = refl Nat x }
          eval let answer : Bool = let f : Nat -> Bool = \\n -> even n in f (head (from 2 #))
          """;

  private static final String SIMPLE =
      """
      data Nat : Set { zero : Nat; succ : Nat -> Nat }
      data List (A : Set) : Set { nil : List A; cons : A -> List A -> List A }
      data Box : Set { pack : (B : Set) -> B -> (B -> Nat) -> Box }
      fun open : Box -> Nat { open (pack B b f) = f b }
      fun length : (A : Set) -> List A -> Nat { length A (nil .A) = zero; length A (cons .A x xs) = succ (length A xs) }
      """;

  @Property(seed = "5", tries = 300)
  void inTheSyntaxOfTheThesis(@ForAll long seed) {
    survives(TextChecker::check, THESIS, seed);
  }

  @Property(seed = "5", tries = 300)
  void inTheExplicitSyntax(@ForAll long seed) {
    Program program = Declarations.naturals().withVectors().program();
    survives(TextChecker::check, CorePrinter.print(program, program.functions()), seed);
  }

  @Property(seed = "5", tries = 150)
  void whenItIsEncoded(@ForAll long seed) {
    survives(TextEncoder::encode, SIMPLE, seed);
  }

  private static void survives(
      BiFunction<Source, Limits, TextChecker.Report> command, String text, long seed) {
    Source source = new Source("test.ma", damaged(text, new Random(seed)));
    for (TextError error : command.apply(source, Limits.STANDARD).errors()) {
      var that = assertWithMessage("%s\nin %s", source.describe(error), source.text());
      that.that(error.code()).isNotEqualTo("internal");
      that.that(error.offset()).isAtMost(source.text().length());
    }
  }

  /** Most damage puts a word for a word, so that it gets past the parser. */
  private static String damaged(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int place = random.nextInt(tokens.size());
      switch (random.nextInt(8)) {
        case 0 -> tokens.remove(place);
        case 1 -> tokens.add(place, STRAYS.get(random.nextInt(STRAYS.size())));
        case 2 -> tokens.add(place, tokens.get(random.nextInt(tokens.size())));
        default ->
            tokens.set(
                word(tokens, place),
                tokens.get(word(tokens, Math.max(0, place - random.nextInt(40)))));
      }
    }
    return String.join(" ", tokens);
  }

  private static int word(List<String> tokens, int from) {
    int place = from;
    while (!Character.isLetterOrDigit(tokens.get(place).charAt(0))) {
      place = (place + 1) % tokens.size();
    }
    return place;
  }
}
