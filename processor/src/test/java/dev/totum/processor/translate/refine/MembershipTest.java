package dev.totum.processor.translate.refine;

import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class MembershipTest {
  @Test
  void testsValuesOfAnyDepthAndWithAnySharing() {
    var compilation =
        Programs.run(
            Numbers.with(
                """
                @Data sealed interface Tree {}
                enum Leaf implements Tree { PLAIN, MARKED }
                record Fork(Tree left, Tree right) implements Tree {}
                record Half(@Even Nat whole) implements Tree {}
                @Refinement(of = Tree.class, cases = {"PLAIN", "Half", "Fork(Plain, Plain)"})
                @USE @interface Plain {}
                @Refinement(of = Seq.class, cases = {"Nil", "Cons(Even, Evens)"}) @USE @interface Evens {}
                @Refinement(of = Even.class, cases = "Succ(Succ(Even))") @USE @interface Large {}
                private record Secret() {}
                @Refinement(of = Secret.class, cases = "Secret") @USE @interface Hidden {}
                static class Inner {
                  @Refinement(of = Nat.class, cases = "Zero") @USE @interface None {}
                }

                public static void main(String[] args) {
                  for (int n = 0; n < 6; n++) {
                    assert HolderEval.isEven(nat(n)) == (n % 2 == 0) && HolderEval.isOdd(nat(n)) == (n % 2 == 1);
                    assert HolderEval.isLarge(nat(n)) == (n == 2 || n == 4);
                    assert HolderEval.Inner.isNone(nat(n)) == (n == 0);
                  }
                  assert HolderEval.isEven(nat(1_000_000)) && !HolderEval.isEven(nat(1_000_001));
                  assert !HolderEval.isEven(null) && !HolderEval.isOdd(new Succ(null));
                  assert HolderEval.isNonEmpty(new Cons<>("a", new Nil<>())) && !HolderEval.isNonEmpty(new Nil<>());
                  assert HolderEval.isEvens(new Cons<>(nat(2), new Nil<>()));
                  assert !HolderEval.isEvens(new Cons<>("two", new Nil<>()));
                  assert HolderEval.isPlain(new Half(nat(2))) && !HolderEval.isPlain(new Half(nat(1)));
                  Tree shared = Leaf.PLAIN;
                  for (int i = 0; i < 100_000; i++) shared = new Fork(shared, shared);
                  assert HolderEval.isPlain(shared) && !HolderEval.isPlain(new Fork(Leaf.MARKED, shared));
                }
                """));
    assertThat(compilation).hadNoteContaining("isHidden is left out of the evaluator");
  }
}
