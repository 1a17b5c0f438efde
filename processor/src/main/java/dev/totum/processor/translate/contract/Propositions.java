package dev.totum.processor.translate.contract;

import static dev.totum.processor.translate.contract.Numbers.BOOLEAN;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Translates the string of a {@code @That}. */
final class Propositions {
  private final Scope scope;
  private final Values values;
  private final Numbers numbers;

  Propositions(Scope scope) {
    this.scope = scope;
    this.values = new Values(scope);
    this.numbers = new Numbers(values);
  }

  static Optional<Operator> connective(BinaryTree tree) {
    return switch (tree.getKind()) {
      case CONDITIONAL_AND, AND -> Optional.of(Operator.AND);
      case CONDITIONAL_OR, OR -> Optional.of(Operator.OR);
      default -> Optional.empty();
    };
  }

  Proposition of(ExpressionTree written) {
    scope.step();
    ExpressionTree tree = values.decided(written);
    return switch (tree) {
      case BinaryTree both when connective(both).isPresent() ->
          connective(both).orElseThrow() == Operator.AND
              ? new Proposition.And(of(both.getLeftOperand()), of(both.getRightOperand()))
              : new Proposition.Or(of(both.getLeftOperand()), of(both.getRightOperand()));
      case UnaryTree not when not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT ->
          negated(of(not.getExpression()));
      case ConditionalExpressionTree choice ->
          choose(
              of(choice.getCondition()),
              of(choice.getTrueExpression()),
              of(choice.getFalseExpression()));
      default -> {
        ExpressionTree conditional = firstConditional(tree);
        yield conditional == null ? atom(tree) : byCases(tree, conditional);
      }
    };
  }

  /** A call that does not return gives neither true nor false. */
  private static Proposition negated(Proposition proposition) {
    return proposition instanceof Proposition.Holds(var test)
        ? new Proposition.Holds(
            Numbers.operate(Operator.NOT, BOOLEAN, new Atom(test, BOOLEAN)).term())
        : new Proposition.Not(proposition);
  }

  private Proposition choose(Proposition test, Proposition then, Proposition otherwise) {
    test.atoms().forEach(twice -> scope.step());
    return new Proposition.Or(
        new Proposition.And(test, then), new Proposition.And(negated(test), otherwise));
  }

  private Proposition byCases(ExpressionTree tree, ExpressionTree conditional) {
    Proposition test =
        conditional instanceof ConditionalExpressionTree choice
            ? of(choice.getCondition())
            : picksFirst((MethodInvocationTree) conditional);
    try {
      scope.decisions.put(conditional, true);
      Proposition then = of(tree);
      scope.decisions.put(conditional, false);
      return choose(test, then, of(tree));
    } finally {
      scope.decisions.remove(conditional);
    }
  }

  private Proposition picksFirst(MethodInvocationTree call) {
    Operator order =
        call.getMethodSelect().toString().endsWith("max")
            ? Operator.GREATER
            : Operator.LESS_OR_EQUAL;
    Atom[] both =
        call.getArguments().stream().map(a -> numbers.at(a, Scalar.EXACT)).toArray(Atom[]::new);
    return new Proposition.Holds(Numbers.operate(order, BOOLEAN, both).term());
  }

  /** Math.max and Math.min count as conditionals, once their arguments hold none. */
  private @Nullable ExpressionTree firstConditional(ExpressionTree root) {
    return new TreeScanner<@Nullable ExpressionTree, @Nullable Void>() {
      @Override
      public @Nullable ExpressionTree scan(@Nullable Tree written, @Nullable Void unused) {
        Tree tree = written instanceof ExpressionTree each ? values.decided(each) : written;
        if (tree instanceof ConditionalExpressionTree choice) {
          return choice;
        }
        ExpressionTree inner = super.scan(tree, null);
        return inner == null
                && tree instanceof MethodInvocationTree call
                && call.getArguments().size() == 2
                && call.getMethodSelect().toString().matches("Math\\.(max|min)")
            ? call
            : inner;
      }

      @Override
      public @Nullable ExpressionTree reduce(
          @Nullable ExpressionTree later, @Nullable ExpressionTree earlier) {
        return earlier == null ? later : earlier;
      }
    }.scan(root, null);
  }

  private Proposition atom(ExpressionTree tree) {
    if (tree instanceof BinaryTree equal && equal.getKind() == Tree.Kind.EQUAL_TO) {
      return same(equal.getLeftOperand(), equal.getRightOperand());
    }
    if (tree instanceof BinaryTree differ && differ.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      return negated(same(differ.getLeftOperand(), differ.getRightOperand()));
    }
    if (tree instanceof MethodInvocationTree call && call.getArguments().size() == 1) {
      ExpressionTree argument = call.getArguments().getFirst();
      if (Syntax.isName(call.getMethodSelect(), "terminates")) {
        return new Proposition.Terminates(values.of(argument, null).term());
      }
      if (call.getMethodSelect() instanceof MemberSelectTree select
          && select.getIdentifier().contentEquals("equals")) {
        return same(select.getExpression(), argument);
      }
    }
    return new Proposition.Holds(values.at(tree, BOOLEAN).term());
  }

  private Proposition same(ExpressionTree first, ExpressionTree second) {
    ExpressionTree left = values.decided(first);
    ExpressionTree right = values.decided(second);
    if (isCompound(left) || isCompound(right)) {
      return choose(of(left), of(right), negated(of(right)));
    }
    if (right.getKind() == Tree.Kind.NULL_LITERAL) {
      Atom value = values.at(left, scope.catalog.types().object());
      return new Proposition.Holds(Numbers.operate(Operator.IS_NULL, BOOLEAN, value).term());
    }
    Term hint = left instanceof NewClassTree ? values.of(right, null).type() : null;
    Atom one = values.of(left, hint);
    if (Numbers.isNumber(one.type())) {
      Scalar scalar = numbers.common(left, right);
      Atom[] sides = {numbers.at(left, scalar), numbers.at(right, scalar)};
      return scalar == Scalar.EXACT
              || (left instanceof MethodInvocationTree && right instanceof MethodInvocationTree)
          ? new Proposition.Same(sides[0].term(), sides[1].term())
          : new Proposition.Holds(Numbers.operate(Operator.EQUAL, BOOLEAN, sides).term());
    }
    if (CoreTypes.scalarOf(one.type()).isPresent()) {
      return new Proposition.Same(
          values.at(left, BOOLEAN).term(), values.at(right, BOOLEAN).term());
    }
    Atom other = values.of(right, one.type());
    if (!new Fitting(scope).areComparable(one.type(), other.type())) {
      throw new Invalid(
          "%s is %s, but %s is %s"
              .formatted(left, Fitting.show(one.type()), right, Fitting.show(other.type())));
    }
    return new Proposition.Same(one.term(), other.term());
  }

  /** Whether it is a proposition, and not merely a boolean value. */
  private static boolean isCompound(ExpressionTree tree) {
    return tree instanceof BinaryTree binary
        ? connective(binary).isPresent() || Numbers.COMPARISONS.containsKey(tree.getKind())
        : tree instanceof MethodInvocationTree call
            && Syntax.isName(call.getMethodSelect(), "terminates");
  }
}
