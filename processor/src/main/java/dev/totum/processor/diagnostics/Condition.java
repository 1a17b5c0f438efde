package dev.totum.processor.diagnostics;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.totum.processor.read.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A test as the user wrote it, with no {@code &&} or {@code ||} at its top.
 *
 * @param names every simple name in it
 * @param equation its sides, if it is {@code ==} or {@code !=}
 */
public record Condition(String text, Set<String> names, Optional<Equation> equation) {
  public record Equation(String left, boolean equal, String right) {}

  /** Those that decide which way the code inside a tree goes, in the order of the source. */
  static List<Condition> in(Tree root, Function<Tree, String> quote) {
    List<Condition> found = new ArrayList<>();
    Syntax.forEach(
        root,
        tree -> {
          ExpressionTree test =
              switch (tree) {
                case IfTree choice -> choice.getCondition();
                case ConditionalExpressionTree choice -> choice.getCondition();
                case WhileLoopTree loop -> loop.getCondition();
                case DoWhileLoopTree loop -> loop.getCondition();
                case ForLoopTree loop -> loop.getCondition();
                case SwitchTree choice -> choice.getExpression();
                case SwitchExpressionTree choice -> choice.getExpression();
                case CaseTree label -> label.getGuard();
                case BinaryTree both when isJunction(both) -> both.getLeftOperand();
                default -> null;
              };
          if (test != null) {
            split(Syntax.unwrap(test), quote, found);
          }
        });
    return found.stream().distinct().toList();
  }

  private static void split(
      ExpressionTree test, Function<Tree, String> quote, List<Condition> found) {
    if (test instanceof BinaryTree both && isJunction(both)) {
      // The walk comes to the left operand by itself.
      split(Syntax.unwrap(both.getRightOperand()), quote, found);
      return;
    }
    Set<String> names = new HashSet<>();
    Syntax.forEach(
        test,
        part -> {
          if (part instanceof IdentifierTree name) {
            names.add(name.getName().toString());
          }
        });
    boolean equal = test.getKind() == Tree.Kind.EQUAL_TO;
    Optional<Equation> equation = Optional.empty();
    if (test instanceof BinaryTree sides && (equal || test.getKind() == Tree.Kind.NOT_EQUAL_TO)) {
      equation =
          Optional.of(
              new Equation(
                  quote.apply(sides.getLeftOperand()),
                  equal,
                  quote.apply(sides.getRightOperand())));
    }
    found.add(new Condition(quote.apply(test), names, equation));
  }

  private static boolean isJunction(BinaryTree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }
}
