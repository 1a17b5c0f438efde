package dev.totum.processor.translate.body;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.type.DeclaredType;

/** Translates expressions. Each step of one gets a variable, in the order of evaluation. */
record Expressions(Body body) {
  Atom value(ExpressionTree expression, Term type) {
    return body.conversions().convert(value(expression), type);
  }

  /** The value, at the type that javac gave the expression. */
  Atom value(ExpressionTree expression) {
    List<DeclaredType> contradictory = body.types().contradictory();
    int known = contradictory.size();
    Term type = body.typeOf(expression);
    try {
      Atom value =
          branches(expression)
              ? joined(type, sink -> into(expression, sink))
              : straight(expression, type);
      if (contradictory.size() > known && body.refusals().isEmpty()) {
        throw new Unsupported(
            expression,
            "a wildcard whose lower bound may not be below its upper bound, as in "
                + contradictory.get(known).asElement().getSimpleName(),
            "Name the type argument instead.");
      }
      return body.conversions().convert(value, type);
    } catch (Unsupported unsupported) {
      body.refuse(unsupported);
      return Body.placeholder(type);
    }
  }

  /** Computes the value and hands it over, separately on each path. */
  void into(ExpressionTree expression, Sink sink) {
    Sink typed = value -> sink.accept(body.conversions().convert(value, body.typeOf(expression)));
    Runnable yes = () -> sink.accept(Atom.of(Term.Literal.of(true)));
    Runnable no = () -> sink.accept(Atom.of(Term.Literal.of(false)));
    Conditions conditions = body.conditions();
    switch (expression) {
      case ParenthesizedTree inner -> into(inner.getExpression(), sink);
      case SwitchExpressionTree cases -> new Switches(body).expression(cases, typed);
      case ConditionalExpressionTree choice ->
          conditions.choose(
              choice.getCondition(),
              () -> into(choice.getTrueExpression(), typed),
              () -> into(choice.getFalseExpression(), typed));
      case BinaryTree and when and.getKind() == Kind.CONDITIONAL_AND ->
          conditions.choose(and.getLeftOperand(), () -> into(and.getRightOperand(), typed), no);
      case BinaryTree or when or.getKind() == Kind.CONDITIONAL_OR ->
          conditions.choose(or.getLeftOperand(), yes, () -> into(or.getRightOperand(), typed));
      default -> {
        new ProofCalls(body).locate(expression);
        if (conditions.isTest(expression)) {
          conditions.choose(expression, yes, no);
        } else {
          new RefinementMarks(body).place(expression);
          sink.accept(value(expression));
        }
      }
    }
  }

  /** Goes on, with one value, after code that delivers it on several paths. */
  Atom joined(Term type, Consumer<Sink> paths) {
    Flow flow = body.flow();
    Flow.Slot result = new Flow.Slot();
    boolean isVoid = type.equals(Scalar.VOID.type());
    Target after = flow.target("after");
    paths.accept(
        value -> {
          if (!isVoid) {
            flow.set(result, body.conversions().convert(value, type));
          }
          flow.jump(after);
        });
    flow.enter(after);
    return isVoid ? Atom.VOID : flow.get(result).orElseGet(() -> Body.placeholder(type));
  }

  private boolean branches(ExpressionTree expression) {
    return switch (expression.getKind()) {
      case SWITCH_EXPRESSION, CONDITIONAL_EXPRESSION, CONDITIONAL_AND, CONDITIONAL_OR -> true;
      default -> body.conditions().isTest(expression);
    };
  }

  private Atom straight(ExpressionTree expression, Term type) {
    return switch (expression) {
      case ParenthesizedTree inner -> value(inner.getExpression());
      case LiteralTree literal when literal.getValue() == null ->
          new Atom(new Term.Null(type, body.span(literal)), type);
      case LiteralTree literal -> Variables.constant(literal.getValue(), type);
      case IdentifierTree name -> body.variables().read(name);
      case MemberSelectTree select -> body.variables().read(select);
      case AssignmentTree assignment -> new Assignments(body).simple(assignment);
      case CompoundAssignmentTree assignment -> new Assignments(body).compound(assignment);
      case UnaryTree step when Syntax.isStep(step) -> new Assignments(body).step(step);
      case UnaryTree unary -> new Operators(body).unary(unary);
      case BinaryTree plus when new Concatenations(body).isConcatenation(plus) ->
          new Concatenations(body).chain(plus);
      case NewArrayTree creation -> new ArrayValues(body).create(creation);
      case ArrayAccessTree access -> new ArrayValues(body).read(access);
      case BinaryTree binary -> new Operators(body).binary(binary);
      case TypeCastTree cast -> body.conversions().cast(cast);
      case MethodInvocationTree call -> body.calls().method(call);
      case NewClassTree creation -> body.calls().creation(creation);
      case LambdaExpressionTree lambda -> new Lambdas(body).function(lambda);
      case MemberReferenceTree reference -> new Lambdas(body).function(reference);
      default -> throw Unsupported.kindOf(expression);
    };
  }
}
