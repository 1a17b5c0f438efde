package dev.totum.kernel.search;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses implicit indices by unification. The equations are then proved for the guess, but nothing
 * checks its type. So it compares only the parts that have one type if the wholes do.
 */
public final class Inference {
  /** Two indices that must be equal. */
  public record Equation(Node wanted, Node found) {}

  private final Logic logic;
  private final Collection<Node> facts;
  private final Map<Node, Term> types;
  private final Set<Node> implicits;
  private final Widenings widenings;
  private final Map<Node, Node> solution = new HashMap<>();
  private @Nullable Evaluation evaluation;

  private Inference(Logic logic, Collection<Node> facts, Map<Node, Term> types) {
    this.logic = logic;
    this.facts = facts;
    this.types = types;
    this.implicits = types.keySet();
    this.widenings = new Widenings(logic);
  }

  /**
   * Values for some of the implicits, given with their types. None mentions one that has a value.
   */
  public static Map<Node, Node> solve(
      Logic logic, Collection<Node> facts, Map<Node, Term> implicits, List<Equation> equations) {
    Inference inference = new Inference(logic, facts, implicits);
    List<Equation> open = equations;
    // Guesses come last, since what follows from one equation may settle another.
    for (int boldness = 0; boldness < 2 && !open.isEmpty(); ) {
      int solved = inference.solution.size();
      List<Equation> postponed = new ArrayList<>();
      for (Equation equation : open) {
        inference.unify(equation.wanted, equation.found, boldness > 0, postponed);
      }
      boldness = inference.solution.size() > solved ? 0 : boldness + 1;
      open = postponed;
    }
    return inference.solution;
  }

  private void unify(Node first, Node second, boolean bold, List<Equation> postponed) {
    Node left = logic.nodes().substitute(first, solution);
    Node right = logic.nodes().substitute(second, solution);
    if (left.equals(right)
        || !(left.mentions(implicits) || right.mentions(implicits))
        || assign(left, right)
        || assign(right, left)) {
      return;
    }
    if (bold
        && !left.head().equals(right.head())
        && !left.isIntegral()
        && !right.isIntegral()
        && !mayWidenImplicit(left)
        && !mayWidenImplicit(right)) {
      Node pattern = evaluation().normal(left.mentions(implicits) ? left : right);
      Node other = left.mentions(implicits) ? right : left;
      left = pattern;
      right = evaluation().withHead(other, pattern.head()).orElse(other);
      if (assign(left, right)) {
        return;
      }
    }
    if (left.head().equals(right.head()) && (bold || left.isForm())) {
      for (int i = 0; i < left.arguments().size(); i++) {
        if (widenings.decidesTypeOf(left.head(), i)) {
          unify(left.argument(i), right.argument(i), bold, postponed);
        }
      }
    } else if (!bold || !(isolate(left, right) || isolate(right, left))) {
      postponed.add(new Equation(left, right));
    }
  }

  private boolean mayWidenImplicit(Node node) {
    return types.entrySet().stream()
        .filter(implicit -> !implicit.getKey().isIntegral())
        .anyMatch(implicit -> widenings.mayWiden(node, implicit.getKey(), implicit.getValue()));
  }

  private boolean assign(Node implicit, Node value) {
    if (!implicits.contains(implicit) || value.mentions(Set.of(implicit))) {
      return false;
    }
    solution.replaceAll((key, old) -> logic.nodes().substitute(old, Map.of(implicit, value)));
    solution.put(implicit, value);
    return true;
  }

  /** Solves {@code n + k = value} for n. */
  private boolean isolate(Node sum, Node value) {
    if (!(sum.head() instanceof Head.Operate(var operator, var operand, var result))
        || (operator != Operator.ADD && operator != Operator.SUBTRACT)) {
      return assign(sum, value);
    }
    Operator inverse = operator == Operator.ADD ? Operator.SUBTRACT : Operator.ADD;
    return isolate(sum.argument(0), logic.nodes().exact(inverse, value, sum.argument(1)))
        || (operator == Operator.ADD
            && isolate(sum.argument(1), logic.nodes().exact(inverse, value, sum.argument(0))));
  }

  private Evaluation evaluation() {
    if (evaluation == null) {
      evaluation = new Evaluation(logic, facts);
    }
    return evaluation;
  }
}
