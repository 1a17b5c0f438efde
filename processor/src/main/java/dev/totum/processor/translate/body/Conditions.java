package dev.totum.processor.translate.body;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Translates boolean expressions to jumps. Pattern variables travel with the jumps like any other
 * local, which gives Java's flow scoping.
 */
record Conditions(Body body) {
  /** Whether an expression is better translated to jumps than to an operation. */
  boolean isTest(ExpressionTree expression) {
    return expression instanceof InstanceOfTree
        || (expression instanceof BinaryTree binary && enumConstantIn(binary) != null);
  }

  /** Runs one of two continuations, each of which ends its path. */
  void choose(ExpressionTree condition, Runnable then, Runnable otherwise) {
    choose((yes, no) -> branch(condition, yes, no), then, otherwise);
  }

  void choose(BiConsumer<Target, Target> test, Runnable then, Runnable otherwise) {
    Flow flow = body.flow();
    Target no = flow.target("otherwise");
    Target yes = flow.target("then");
    test.accept(yes, no);
    if (flow.enter(yes)) {
      then.run();
    }
    if (flow.enter(no)) {
      otherwise.run();
    }
  }

  /** Goes on if the condition holds, and jumps if it does not. */
  void require(ExpressionTree condition, Target no) {
    Target yes = body.flow().target("then");
    branch(condition, yes, no);
    body.flow().enter(yes);
  }

  /** Likewise for a condition that has been computed. */
  void require(Atom condition, Target no) {
    Target yes = body.flow().target("then");
    body.flow().branch(condition, yes, no);
    body.flow().enter(yes);
  }

  /** Runs one of two pieces of code, and goes on after it. */
  void either(Atom condition, Runnable then, Runnable otherwise) {
    Supplier<Atom> first =
        () -> {
          then.run();
          return Atom.VOID;
        };
    Supplier<Atom> second =
        () -> {
          otherwise.run();
          return Atom.VOID;
        };
    select(condition, Scalar.VOID.type(), first, second);
  }

  void when(Atom condition, Runnable then) {
    either(condition, then, () -> {});
  }

  /** Computes one of two values. */
  Atom select(Atom condition, Term type, Supplier<Atom> then, Supplier<Atom> otherwise) {
    return body.expressions()
        .joined(
            type,
            sink ->
                choose(
                    (yes, no) -> body.flow().branch(condition, yes, no),
                    () -> sink.accept(then.get()),
                    () -> sink.accept(otherwise.get())));
  }

  void branch(ExpressionTree condition, Target yes, Target no) {
    Flow flow = body.flow();
    switch (condition) {
      case ParenthesizedTree inner -> branch(inner.getExpression(), yes, no);
      case UnaryTree not when not.getKind() == Kind.LOGICAL_COMPLEMENT ->
          branch(not.getExpression(), no, yes);
      case BinaryTree and when and.getKind() == Kind.CONDITIONAL_AND -> {
        require(and.getLeftOperand(), no);
        branch(and.getRightOperand(), yes, no);
      }
      case BinaryTree or when or.getKind() == Kind.CONDITIONAL_OR -> {
        Target right = flow.target("otherwise");
        branch(or.getLeftOperand(), yes, right);
        flow.enter(right);
        branch(or.getRightOperand(), yes, no);
      }
      case ConditionalExpressionTree choice ->
          choose(
              choice.getCondition(),
              () -> branch(choice.getTrueExpression(), yes, no),
              () -> branch(choice.getFalseExpression(), yes, no));
      case InstanceOfTree test -> {
        body.patterns().instanceOf(test, no);
        flow.jump(yes);
      }
      case BinaryTree binary when enumConstantIn(binary) != null -> {
        boolean equal = binary.getKind() == Kind.EQUAL_TO;
        compareWithConstant(binary, equal ? no : yes);
        flow.jump(equal ? yes : no);
      }
      default -> {
        Atom value = body.expressions().value(condition, Scalar.BOOLEAN.type());
        flow.branch(value, yes, no);
      }
    }
  }

  /** As a match, so that coverage learns from {@code op == Op.PLUS} as it does from a case. */
  private void compareWithConstant(BinaryTree comparison, Target no) {
    ExpressionTree right = comparison.getRightOperand();
    Atom value = body.expressions().value(comparison.getLeftOperand());
    TypeElement enumeration = Hierarchy.owner(body.element(right));
    // A value of the enum itself shows that it has been initialised.
    if (!body.types().element(value.type()).equals(Optional.of(enumeration))) {
      body.use(enumeration);
    }
    body.patterns().constant(value, body.element(right), right, no);
  }

  private @Nullable Element enumConstantIn(BinaryTree binary) {
    Element right = body.unit().element(binary.getRightOperand());
    boolean compares = binary.getKind() == Kind.EQUAL_TO || binary.getKind() == Kind.NOT_EQUAL_TO;
    return compares
            && right != null
            && right.getKind() == ElementKind.ENUM_CONSTANT
            && !body.catalog().classInitialisers().mayReadEarly(Hierarchy.owner(right))
            && body.variables().isPlainName(binary.getRightOperand())
            && body.catalog()
                .typeDeclarations()
                .data(body.typeOf(binary.getLeftOperand()))
                .isPresent()
        ? right
        : null;
  }
}
