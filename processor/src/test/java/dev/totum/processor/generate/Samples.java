package dev.totum.processor.generate;

/** Members that many test programs start with. */
final class Samples {
  private Samples() {}

  static final String NAT =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat pred) implements Nat {}

      static Nat nat(int n) { return above(new Zero(), n); }

      static Nat above(Nat base, int n) {
        Nat result = base;
        while (n-- > 0) result = new Succ(result);
        return result;
      }
      """;

  static final String SEQ =
      """
      @Data sealed interface Seq<A> {}
      record Nil<A>() implements Seq<A> {}
      record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

      static Seq<Integer> upTo(int n) {
        Seq<Integer> result = new Nil<>();
        while (n > 0) result = new Cons<>(n--, result);
        return result;
      }
      """;

  /** A function that shows in the log when it is called. */
  static final String LOGGING =
      """
      static IntUnaryOperator logging() {
        return x -> { LOG.append(x).append(' '); return x; };
      }
      """;
}
