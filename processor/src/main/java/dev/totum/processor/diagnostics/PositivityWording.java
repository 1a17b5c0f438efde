package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.PositivityProblem.CanBe;
import dev.totum.kernel.problem.PositivityProblem.Holds;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.problem.PositivityProblem.Step;
import java.util.ArrayList;
import java.util.List;

/** Explains how a type comes to occur in itself, one line for each step. */
final class PositivityWording {
  private PositivityWording() {}

  static Refusal of(PositivityProblem problem) {
    Holds first = (Holds) problem.path().getFirst();
    boolean hidden = problem.position() == Position.HIDDEN;
    List<String> lines = new ArrayList<>();
    lines.add(
        hidden
            ? problem.culprit() + " contains itself through a type that Totum cannot see into"
            : problem.culprit()
                + " can be passed to a function that it holds, which allows a loop without"
                + " recursion");
    lines.add(
        holding(first)
            + (hidden ? ", which may do anything with " : ", where a function takes ")
            + first.to());
    for (Step step : problem.path().subList(1, problem.path().size())) {
      switch (step) {
        case Holds holds -> lines.add(holding(holds));
        case CanBe(var type, var to) -> {
          if (!type.equals(to)) {
            lines.add(type + " can be " + to);
          }
        }
      }
    }
    lines.add(
        hidden
            ? "Hold %s directly, or in a record, a List, a Set, a Map or an Optional."
                .formatted(first.to())
            : "Let the function take a type that cannot hold %s, or replace it with data that describes it."
                .formatted(problem.culprit()));
    return new Refusal(Code.POSITIVITY, problem.span(), String.join("\n", lines));
  }

  private static String holding(Holds holds) {
    String type = JavaSyntax.type(holds.type());
    if (!holds.field().isEmpty()) {
      return holds.owner() + "." + holds.field() + " has type " + type;
    }
    return holds.owner()
        + (holds.type() instanceof Term.Pi ? " stands for " : " holds values of type ")
        + type;
  }
}
