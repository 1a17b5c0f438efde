package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Branch;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A chain of branches that compare one value with different constants. A Java switch takes it in
 * one step.
 */
public record JumpTable(Expression selector, List<Case> cases, Statement otherwise) {
  /** Below this, comparing in turn is as fast. */
  private static final int FEWEST_KEYS = 5;

  /** Each key is an {@link Action.Constant}, or reads the field of an enum constant. */
  public record Case(List<Action> keys, Statement body) {}

  private record Test(Expression selector, Action key) {}

  /** The table that starts with this branch, if the chain is long enough. */
  public static @Nullable JumpTable at(Branch first) {
    Expression selector = null;
    List<Case> cases = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    int keys = 0;
    Statement rest = first;
    while (rest instanceof Branch branch) {
      List<Test> tests = new ArrayList<>();
      if (!addTests(branch.condition(), tests)) {
        break;
      }
      Expression tested = selector == null ? tests.getFirst().selector() : selector;
      if (!tests.stream()
          .allMatch(test -> test.selector().equals(tested) && seen.add(value(test)))) {
        break;
      }
      selector = tested;
      keys += tests.size();
      cases.add(new Case(tests.stream().map(Test::key).toList(), branch.then()));
      rest = branch.otherwise();
    }
    return selector != null && keys >= FEWEST_KEYS ? new JumpTable(selector, cases, rest) : null;
  }

  /** Whether the condition could be part of a table. */
  static boolean isKeyed(Expression condition) {
    return addTests(condition, new ArrayList<>());
  }

  /** An enum compares unequal to null, where a switch would throw. */
  public boolean isOnEnum() {
    return cases.getFirst().keys().getFirst() instanceof Action.ReadField;
  }

  private static Object value(Test test) {
    return test.key() instanceof Action.Constant constant ? constant.value() : test.key();
  }

  private static boolean addTests(Expression condition, List<Test> tests) {
    if (!(condition instanceof Compute(var action, var operands))) {
      return false;
    }
    if (action instanceof Action.Choose) {
      return operands.get(1) instanceof Compute(Action.Constant then, var none)
          && then.value().equals(true)
          && addTests(operands.getFirst(), tests)
          && addTests(operands.getLast(), tests);
    }
    return operands.size() == 2
        && operands.getLast() instanceof Compute(var key, var none)
        && compares(action, operands.getFirst(), key)
        && tests.add(new Test(operands.getFirst(), key));
  }

  private static boolean compares(Action action, Expression selector, Action key) {
    if (action instanceof Action.Call call) {
      return key instanceof Action.Constant(String text, DeclaredType string)
          && call.method().getSimpleName().contentEquals("equals")
          && isLocalOf(string.asElement(), selector);
    }
    if (!(action instanceof Action.Operate operate && operate.operator() == Operator.EQUAL)) {
      return false;
    }
    return switch (key) {
      case Action.Constant constant ->
          constant.type().getKind() == TypeKind.INT
              && operate.operand().getKind() == TypeKind.INT
              && isRepeatable(selector);
      case Action.ReadField(var field) ->
          field.getKind() == ElementKind.ENUM_CONSTANT
              && isLocalOf(Hierarchy.owner(field), selector);
      default -> false;
    };
  }

  private static boolean isLocalOf(Element type, Expression selector) {
    return selector instanceof Local local
        && local.type() instanceof DeclaredType declared
        && declared.asElement().equals(type);
  }

  /** Whether evaluating it once does what evaluating it for each case does. */
  private static boolean isRepeatable(Expression selector) {
    return selector instanceof Local
        || (selector instanceof Compute(Action.Operate operate, var operands)
            && (operate.operator() == Operator.NUMERIC_CAST || operate.operator() == Operator.UNBOX)
            && isRepeatable(operands.getFirst()));
  }
}
