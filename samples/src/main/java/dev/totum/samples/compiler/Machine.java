package dev.totum.samples.compiler;

import dev.totum.At;
import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Indexed;
import dev.totum.Proof;

/** A stack machine. Code is indexed by the depth of stack that it needs, so none can underflow. */
public final class Machine {
  private Machine() {}

  @Data
  public sealed interface Depth {}

  public record Ground() implements Depth {}

  public record Deeper(Depth below) implements Depth {}

  @Data
  @Indexed("Depth")
  public sealed interface Stack {}

  public record Empty() implements @At("new Ground()") Stack {}

  public record Top(long value, @At("n") Stack rest) implements @At("new Deeper(n)") Stack {}

  public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY
  }

  @Data
  @Indexed("Depth")
  public sealed interface Code {}

  /** Gives the only value on the stack. */
  public record Halt() implements @At("new Deeper(new Ground())") Code {}

  public record Push(long value, @At("new Deeper(n)") Code next) implements @At("n") Code {}

  /** Pushes the input. */
  public record Load(@At("new Deeper(n)") Code next) implements @At("n") Code {}

  public record Apply(Operator operator, @At("new Deeper(n)") Code next)
      implements @At("new Deeper(new Deeper(n))") Code {}

  /** Pops a value, and goes on by whether it is zero. */
  public record Branch(@At("n") Code zero, @At("n") Code other)
      implements @At("new Deeper(n)") Code {}

  @Fun
  public static long compute(Operator operator, long left, long right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
    };
  }

  @Fun
  public static long run(@At("n") Code code, @At("n") Stack stack, long input) {
    return switch (code) {
      case Halt() -> stack instanceof Top top ? top.value() : Proof.impossible();
      case Push(var value, var next) -> run(next, new Top(value, stack), input);
      case Load(var next) -> run(next, new Top(input, stack), input);
      case Apply(var operator, var next) ->
          stack instanceof Top(var right, Top(var left, var rest))
              ? run(next, new Top(compute(operator, left, right), rest), input)
              : Proof.impossible();
      case Branch(var zero, var other) ->
          stack instanceof Top(var value, var rest)
              ? run(value == 0 ? zero : other, rest, input)
              : Proof.impossible();
    };
  }
}
