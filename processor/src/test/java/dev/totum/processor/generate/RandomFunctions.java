package dev.totum.processor.generate;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes functions that mix recursion with every kind of jump. Each has the parameters {@code (Nat
 * n, int x, long y, IntUnaryOperator g, StringBuilder log)}. They are marked partial, to spare the
 * time of proving that they end.
 */
final class RandomFunctions {
  private final Random random;
  private int names;
  private int self;

  /** Without these a function waits only for itself, and gets a different heap version. */
  private boolean callsOthers;

  RandomFunctions(long seed) {
    random = new Random(seed);
  }

  /** Function {@code fi} may call its partner, whose number differs in the last bit. */
  String function(int number) {
    self = number;
    callsOthers = random.nextBoolean();
    return """
    @Partial static int f%d(Nat n, int x, long y, IntUnaryOperator g, StringBuilder log) {
      if (!(n instanceof Succ(var p))) return x;
      int a = x; int b = (int) y;
      %s
      return %s;
    }
    """
        .formatted(number, block(3, false), expression(2));
  }

  private String block(int depth, boolean inLoop) {
    return IntStream.range(0, 1 + random.nextInt(2))
        .mapToObj(i -> statement(depth, inLoop))
        .collect(joining(" ", "{ ", " }"));
  }

  private String statement(int depth, boolean inLoop) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0, 1 -> variable() + " = " + expression(2) + ";";
      case 2 -> "log.append(" + expression(1) + ");";
      case 3 -> "if (%s) %s;".formatted(condition(), jump(inLoop));
      case 4 ->
          "if (%s) %s else %s"
              .formatted(condition(), block(depth - 1, inLoop), block(depth - 1, inLoop));
      case 5 ->
          "for (int i%1$d = 0; i%1$d < 2; i%1$d++) %2$s".formatted(names++, block(depth - 1, true));
      case 6 ->
          "try %s catch (ArithmeticException e%d) %s"
              .formatted(block(depth - 1, inLoop), names++, block(0, inLoop));
      default ->
          IntStream.range(0, 6)
              .mapToObj(
                  key ->
                      "case %d: %s %s"
                          .formatted(
                              key,
                              statement(random.nextInt(5) == 0 ? depth - 1 : 0, inLoop),
                              random.nextInt(4) == 0 ? "" : "break;"))
              .collect(joining(" ", "switch (" + variable() + " & 7) { ", " }"));
    };
  }

  private String jump(boolean inLoop) {
    if (inLoop && random.nextBoolean()) {
      return random.nextBoolean() ? "break" : "continue";
    }
    return "return " + expression(1);
  }

  private String condition() {
    return "(%s & 3) == %d".formatted(expression(1), random.nextInt(4));
  }

  private String expression(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 10)) {
      case 0, 1 -> variable();
      case 2 -> random.nextBoolean() ? "x" : String.valueOf(random.nextInt(9));
      case 3, 4 -> "(%s * 3 + %s)".formatted(expression(depth - 1), expression(depth - 1));
      case 5 -> "(%s / (%s & 15))".formatted(expression(depth - 1), variable());
      case 6 ->
          "(%s > 3 ? %s : %s)".formatted(variable(), expression(depth - 1), expression(depth - 1));
      case 7 -> callsOthers ? "g.applyAsInt(" + expression(depth - 1) + ")" : variable();
      default ->
          "f%d(p, %s, %s, %s, log)"
              .formatted(
                  callsOthers ? self ^ random.nextInt(2) : self,
                  expression(depth - 1),
                  random.nextInt(4) == 0 ? "y + 1" : "y",
                  callsOthers && random.nextInt(3) == 0
                      ? "v%1$d -> g.applyAsInt(v%1$d + x)".formatted(names++)
                      : "g");
    };
  }

  private String variable() {
    return random.nextBoolean() ? "a" : "b";
  }
}
