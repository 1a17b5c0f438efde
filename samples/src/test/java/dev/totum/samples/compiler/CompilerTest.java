package dev.totum.samples.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.compiler.Compiler.Binary;
import dev.totum.samples.compiler.Compiler.Constant;
import dev.totum.samples.compiler.Compiler.Expr;
import dev.totum.samples.compiler.Compiler.IfZero;
import dev.totum.samples.compiler.Compiler.Input;
import dev.totum.samples.compiler.Machine.Apply;
import dev.totum.samples.compiler.Machine.Halt;
import dev.totum.samples.compiler.Machine.Load;
import dev.totum.samples.compiler.Machine.Operator;
import dev.totum.samples.compiler.Machine.Push;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CompilerTest {
  @Example
  void operandsArePushedFromLeftToRight() {
    Expr expr = new Binary(Operator.SUBTRACT, new Constant(10), new Input());
    assertThat(CompilerEval.compile(expr, new Halt()))
        .isEqualTo(new Push(10, new Load(new Apply(Operator.SUBTRACT, new Halt()))));
    assertThat(CompilerEval.execute(expr, 3)).isEqualTo(7);
  }

  /** What javac has proved is also so of the generated code. */
  @Property(tries = 200, seed = "1")
  void runningTheCodeGivesTheValue(@ForAll long seed, @ForAll long input) {
    Expr expr = expression(new Random(seed), 3);
    assertThat(CompilerEval.execute(expr, input)).isEqualTo(Compiler.evaluate(expr, input));
  }

  @Example
  void compilesAndRunsAnExpressionAMillionLevelsDeep() {
    Expr expr = new Constant(0);
    for (int i = 0; i < 1_000_000; i++) {
      expr = new Binary(Operator.ADD, new Input(), expr);
    }
    assertThat(CompilerEval.execute(expr, 2)).isEqualTo(2_000_000);
  }

  private static Expr expression(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> new Constant(random.nextInt(3));
      case 1 -> new Input();
      case 2 ->
          new IfZero(
              expression(random, depth - 1),
              expression(random, depth - 1),
              expression(random, depth - 1));
      default ->
          new Binary(
              List.of(Operator.values()).get(random.nextInt(3)),
              expression(random, depth - 1),
              expression(random, depth - 1));
    };
  }
}
