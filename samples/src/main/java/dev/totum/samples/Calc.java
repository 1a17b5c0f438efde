package dev.totum.samples;

import dev.totum.Data;
import dev.totum.Fun;

/** The smallest useful program. Its twin in the README has one wrong argument. */
public final class Calc {
  private static final int DEPTH = 1_000_000;

  private Calc() {}

  @Data
  sealed interface Expr {}

  record Num(long value) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  @Fun
  static long eval(Expr e) {
    return switch (e) {
      case Num(var value) -> value;
      case Add(var left, var right) -> eval(left) + eval(right);
    };
  }

  /** The expression {@code ((0 + 1) + 2) + ... + last}, which is {@code last} levels deep. */
  static Expr sumUpTo(int last) {
    Expr sum = new Num(0);
    for (int i = 0; i < last; i++) {
      sum = new Add(sum, new Num(i + 1));
    }
    return sum;
  }

  public static void main(String[] args) {
    Expr deep = sumUpTo(DEPTH);
    System.out.printf("%nWith eval(right) it compiles. On a sum %d levels deep:%n", DEPTH);
    try {
      System.out.println("  Calc.eval      " + eval(deep));
    } catch (StackOverflowError e) {
      System.out.println("  Calc.eval      " + e);
    }
    System.out.println("  CalcEval.eval  " + CalcEval.eval(deep));
  }
}
