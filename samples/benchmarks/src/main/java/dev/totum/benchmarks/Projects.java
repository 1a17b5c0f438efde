package dev.totum.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** The source files whose compilation is timed. The class in file i is named Ci. */
final class Projects {
  /** Ten everyday functions: seven recurse, one loops and one takes a function. */
  private static final String EVERYDAY =
      """
      import dev.totum.*;
      import java.util.function.LongUnaryOperator;

      public class C# {
        @Data sealed interface Expr {}
        record Num(long value) implements Expr {}
        record Neg(Expr operand) implements Expr {}
        record Add(Expr left, Expr right) implements Expr {}

        @Fun static long eval(Expr e) {
          return switch (e) {
            case Num(var v) -> v + #;
            case Neg(var x) -> -eval(x);
            case Add(var l, var r) -> eval(l) + eval(r);
          };
        }

        @Fun static int height(Expr e) {
          return switch (e) {
            case Num n -> 0;
            case Neg(var x) -> 1 + height(x);
            case Add(var l, var r) -> 1 + Math.max(height(l), height(r));
          };
        }

        @Fun static Expr simplify(Expr e) {
          return switch (e) {
            case Neg(Neg(var x)) -> simplify(x);
            case Neg(var x) -> new Neg(simplify(x));
            case Add(Num(var v), var r) when v == 0 -> simplify(r);
            case Add(var l, var r) -> new Add(simplify(l), simplify(r));
            case Num n -> n;
          };
        }

        @Fun static Expr map(Expr e, LongUnaryOperator f) {
          return switch (e) {
            case Num(var v) -> new Num(f.applyAsLong(v));
            case Neg(var x) -> new Neg(map(x, f));
            case Add(var l, var r) -> new Add(map(l, f), map(r, f));
          };
        }

        @Fun static String show(Expr e) {
          return switch (e) {
            case Num(var v) -> Long.toString(v);
            case Neg(var x) -> "-" + show(x);
            case Add(var l, var r) -> "(" + show(l) + " + " + show(r) + ")";
          };
        }

        @Fun static Expr leftmost(Expr e) {
          return e instanceof Add(var l, var r) ? leftmost(l) : e;
        }

        @Fun static Expr chain(int n) {
          return n <= 0 ? new Num(#) : new Neg(chain(n - 1));
        }

        @Fun static long triangle(int n) {
          long sum = 0;
          for (int i = 0; i < n; i++) sum += i;
          return sum;
        }

        @Fun static boolean isZero(Expr e) {
          return e instanceof Num(var v) && v == 0;
        }

        @Fun static long run(Expr e) {
          return isZero(e) ? 0 : eval(simplify(e)) + height(e);
        }
      }
      """;

  private static final String NAT =
      """
      import dev.totum.*;

      public class C0 {
        @Data sealed interface Nat {}
        record Zero() implements Nat {}
        record Succ(Nat pred) implements Nat {}
      """;

  private Projects() {}

  static List<String> everyday(int classes, int oneCheckedIn) {
    String plain =
        EVERYDAY.replace("@Data ", "").replace("@Fun ", "").replace("import dev.totum.*;", "");
    return IntStream.range(0, classes)
        .mapToObj(i -> (i % oneCheckedIn == 0 ? EVERYDAY : plain).replace("#", String.valueOf(i)))
        .toList();
  }

  /** So many copies of the ten functions, in one class. */
  static List<String> oneClass(int copies) {
    int start = EVERYDAY.indexOf("  @Fun");
    String functions = EVERYDAY.substring(start, EVERYDAY.lastIndexOf('}'));
    String names = "\\b(eval|height|simplify|map|show|leftmost|chain|triangle|isZero|run)\\(";
    String body =
        IntStream.range(0, copies)
            .mapToObj(i -> functions.replaceAll(names, "$1_" + i + "("))
            .collect(joining());
    return List.of((EVERYDAY.substring(0, start) + body + "}").replace("#", "0"));
  }

  /**
   * Each function calls two others. Unless the first shrinks its argument, the group is refused.
   */
  static List<String> mutual(int functions, boolean ends) {
    String body =
        IntStream.range(0, functions)
            .mapToObj(
                i ->
                    "@Fun static int f%d(Nat n) { return n instanceof Succ(var p) ? f%d(%s) + f%d(p) : 0; }\n"
                        .formatted(
                            i,
                            (i + 1) % functions,
                            i == 0 && ends ? "p" : "n",
                            (7 * i + 3) % functions))
            .collect(joining());
    return List.of(NAT + body + "}");
  }

  /** A counter ends the recursion, and an accumulator goes through so many branches before it. */
  static List<String> rules(int count) {
    String rules =
        IntStream.range(2, 2 + count)
            .mapToObj(i -> "if (x %% %d == 0) x += %d; else x -= n;\n".formatted(i, i))
            .collect(joining());
    return List.of(
        NAT
            + "@Fun static int f(int n, int x) { if (n <= 0) return x;\n"
            + rules
            + "return f(n - 1, x); }}");
  }

  /** A rotation and a swap, which between them give every order of the arguments. */
  static List<String> permuting(int arguments, boolean ends) {
    String parameters =
        IntStream.range(0, arguments).mapToObj(i -> "Nat a" + i).collect(joining(", "));
    String rest = IntStream.range(2, arguments).mapToObj(i -> "a" + i).collect(joining(", "));
    return List.of(
        NAT
            + "@Fun static int f(%s) { return a0 instanceof Succ(var p) ? f(a1, %s, p) + f(a1, %s, %s) : 0; }}"
                .formatted(parameters, rest, ends ? "p" : "a0", rest));
  }
}
