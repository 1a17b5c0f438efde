package dev.totum.processor.translate.refine;

import dev.totum.processor.testing.Sources;
import javax.tools.JavaFileObject;

/** Sources that start with Frade's examples 7.1.1 and 7.1.2. */
final class Numbers {
  private static final String DECLARATIONS =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat pred) implements Nat {}
      @Refinement(of = Nat.class, cases = {"Zero", "Succ(Odd)"}) @USE @interface Even {}
      @Refinement(of = Nat.class, cases = "Succ(Even)") @USE @interface Odd {}
      @Refinement(of = Nat.class, cases = "Succ") @USE @interface Positive {}

      @Data sealed interface Seq<A> {}
      record Nil<A>() implements Seq<A> {}
      record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}
      @Refinement(of = Seq.class, cases = "Cons(_, _)") @USE @interface NonEmpty {}

      @Fun static Nat half(@Even Nat n) {
        return switch (n) {
          case Zero z -> z;
          case Succ(Succ(var m)) -> new Succ(half(m));
          default -> Proof.impossible();
        };
      }
      @Fun static @Even Nat twice(Nat n) {
        return n instanceof Succ(var p) ? new Succ(new Succ(twice(p))) : n;
      }
      @Fun static <A> A head(@NonEmpty Seq<A> list) {
        return list instanceof Cons<A>(var first, var rest) ? first : Proof.impossible();
      }
      static Nat nat(int n) {
        Nat result = new Zero();
        while (n-- > 0) result = new Succ(result);
        return result;
      }
      """;

  private Numbers() {}

  static JavaFileObject with(String members) {
    return holder(DECLARATIONS + members);
  }

  /** In the members, {@code @USE} is short for the target of a type-use annotation. */
  static JavaFileObject holder(String members) {
    return Sources.holder(
        members.replace(
            "@USE", "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)"));
  }
}
