package dev.totum.processor.translate.body;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Translates {@code +} on strings. Each operand becomes text before the next is computed. */
record Concatenations(Body body) {
  /** Longer chains are split, to stay within what one JVM call can take. */
  private static final int MOST_OPERANDS = 50;

  boolean isConcatenation(Tree tree) {
    return (tree.getKind() == Tree.Kind.PLUS || tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT)
        && (tree instanceof CompoundAssignmentTree assignment
            ? isString(assignment.getVariable()) || isString(assignment.getExpression())
            : isString(tree));
  }

  Atom chain(BinaryTree last) {
    Deque<ExpressionTree> operands = new ArrayDeque<>();
    ExpressionTree rest = last;
    while (rest instanceof BinaryTree plus && isConcatenation(plus)) {
      operands.push(plus.getRightOperand());
      rest = plus.getLeftOperand();
    }
    return append(body.expressions().value(rest), List.copyOf(operands), last);
  }

  Atom append(Atom first, List<ExpressionTree> others, Tree tree) {
    List<Atom> parts = new ArrayList<>(List.of(text(first, tree)));
    for (ExpressionTree operand : others) {
      if (parts.size() == MOST_OPERANDS) {
        parts = new ArrayList<>(List.of(join(parts, tree)));
      }
      parts.add(text(body.expressions().value(operand), operand));
    }
    return join(parts, tree);
  }

  private Atom join(List<Atom> parts, Tree tree) {
    return body.calls().syntax(Origin.Syntax.CONCATENATION, parts, body.types().string(), tree);
  }

  private Atom text(Atom value, Tree tree) {
    if (value.term() instanceof Term.Null) {
      return Variables.constant("null", body.types().string());
    }
    return value.scalar().isPresent() || value.type().equals(body.types().string())
        ? value
        : body.library().call("java.lang.String", "valueOf(Object)", tree, value);
  }

  private boolean isString(Tree tree) {
    return body.types().upperBound(body.typeOf(tree), body.scope()).equals(body.types().string());
  }
}
