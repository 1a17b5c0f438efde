package dev.totum.processor.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions about trees that need no types. */
public final class Syntax {
  private Syntax() {}

  public static ExpressionTree unwrap(ExpressionTree expression) {
    return expression instanceof ParenthesizedTree inner
        ? unwrap(inner.getExpression())
        : expression;
  }

  /** Whether it is an increment or a decrement. */
  public static boolean isStep(UnaryTree unary) {
    return switch (unary.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  public static boolean isName(Tree tree, String name) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(name);
  }

  /** Visits a tree and all that is in it. */
  public static void forEach(Tree root, Consumer<Tree> visitor) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          visitor.accept(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
  }

  /** What is assigned anywhere in a tree. */
  public static List<ExpressionTree> assignedIn(Tree root) {
    List<ExpressionTree> places = new ArrayList<>();
    forEach(
        root,
        tree -> {
          switch (tree) {
            case AssignmentTree assignment -> places.add(unwrap(assignment.getVariable()));
            case CompoundAssignmentTree assignment -> places.add(unwrap(assignment.getVariable()));
            case UnaryTree unary when isStep(unary) -> places.add(unwrap(unary.getExpression()));
            default -> {}
          }
        });
    return places;
  }
}
