package dev.totum.samples.compiler;

import dev.totum.At;
import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Proof;
import dev.totum.That;
import dev.totum.samples.compiler.Machine.Apply;
import dev.totum.samples.compiler.Machine.Branch;
import dev.totum.samples.compiler.Machine.Code;
import dev.totum.samples.compiler.Machine.Empty;
import dev.totum.samples.compiler.Machine.Halt;
import dev.totum.samples.compiler.Machine.Load;
import dev.totum.samples.compiler.Machine.Operator;
import dev.totum.samples.compiler.Machine.Push;
import dev.totum.samples.compiler.Machine.Stack;
import dev.totum.samples.compiler.Machine.Top;

/** Expressions in one variable, their meaning, their code, and the proof that the two agree. */
public final class Compiler {
  private Compiler() {}

  @Data
  public sealed interface Expr {}

  public record Constant(long value) implements Expr {}

  public record Input() implements Expr {}

  public record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  public record IfZero(Expr test, Expr then, Expr otherwise) implements Expr {}

  @Fun
  public static long evaluate(Expr expr, long input) {
    return switch (expr) {
      case Constant(var value) -> value;
      case Input() -> input;
      case Binary(var operator, var left, var right) ->
          Machine.compute(operator, evaluate(left, input), evaluate(right, input));
      case IfZero(var test, var then, var otherwise) ->
          evaluate(evaluate(test, input) == 0 ? then : otherwise, input);
    };
  }

  /** Code that pushes the value of the expression, and goes on with {@code next}. */
  @Fun
  public static @At("n") Code compile(Expr expr, @At("new Machine.Deeper(n)") Code next) {
    return switch (expr) {
      case Constant(var value) -> new Push(value, next);
      case Input() -> new Load(next);
      case Binary(var operator, var left, var right) ->
          compile(left, compile(right, new Apply(operator, next)));
      case IfZero(var test, var then, var otherwise) ->
          compile(test, new Branch(compile(then, next), compile(otherwise, next)));
    };
  }

  /** By induction on the expression. */
  @Fun
  public static @That(
      "Machine.run(compile(expr, next), stack, input)"
          + " == Machine.run(next, new Top(evaluate(expr, input), stack), input)") Proof correct(
      Expr expr, @At("new Machine.Deeper(n)") Code next, @At("n") Stack stack, long input) {
    return switch (expr) {
      case Constant constant -> Proof.by();
      case Input() -> Proof.by();
      case Binary(var operator, var left, var right) -> {
        Code apply = new Apply(operator, next);
        yield Proof.by(
            correct(left, compile(right, apply), stack, input),
            correct(right, apply, new Top(evaluate(left, input), stack), input));
      }
      case IfZero(var test, var then, var otherwise) ->
          Proof.by(
              correct(
                  test, new Branch(compile(then, next), compile(otherwise, next)), stack, input),
              correct(then, next, stack, input),
              correct(otherwise, next, stack, input));
    };
  }

  /** Compiles the expression and runs its code. */
  @Fun
  public static @That("result == evaluate(expr, input)") long execute(Expr expr, long input) {
    Proof.by(correct(expr, new Halt(), new Empty(), input));
    return Machine.run(compile(expr, new Halt()), new Empty(), input);
  }
}
