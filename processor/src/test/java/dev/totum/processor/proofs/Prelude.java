package dev.totum.processor.proofs;

import dev.totum.processor.testing.Sources;
import javax.tools.JavaFileObject;

/** The types and functions that the tests of proofs share. */
final class Prelude {
  private static final String NUMBERS =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat pred) implements Nat {}

      @Fun static Nat add(Nat x, Nat y) {
        return switch (y) {
          case Zero z -> x;
          case Succ(var p) -> new Succ(add(x, p));
        };
      }

      static Nat nat(int n) { return n == 0 ? new Zero() : new Succ(nat(n - 1)); }

      @Data @Indexed("Nat") sealed interface Vec<A> {}
      record Nil<A>() implements @At("new Zero()") Vec<A> {}
      record Cons<A>(A head, @At("n") Vec<A> tail) implements @At("new Succ(n)") Vec<A> {}
      """;

  private Prelude() {}

  /** A holder with {@code Nat}, {@code add} and {@code Vec} before these members. */
  static JavaFileObject with(String members) {
    return Sources.holder(NUMBERS + members);
  }
}
