package dev.totum.processor.translate.body;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.translate.flow.Atom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;

/** Translates assignments, increments and decrements. */
record Assignments(Body body) {
  /** Something that can be assigned, once its own operands have been computed. */
  private record Place(Supplier<Atom> read, UnaryOperator<Atom> write) {}

  static boolean isStep(UnaryTree unary) {
    return switch (unary.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  Atom simple(AssignmentTree assignment) {
    Place place = place(assignment.getVariable());
    return place.write().apply(body.expressions().value(assignment.getExpression()));
  }

  Atom compound(CompoundAssignmentTree assignment) {
    Place place = place(assignment.getVariable());
    Atom before = place.read().get();
    return place
        .write()
        .apply(new Operators(body).apply(assignment, before, assignment.getExpression()));
  }

  Atom step(UnaryTree step) {
    Place place = place(step.getExpression());
    Atom before = place.read().get();
    Atom one = Atom.of(Term.Literal.of(1, Scalar.INT));
    Atom after =
        place.write().apply(new Operators(body).apply(step, before, one.type(), () -> one));
    boolean postfix =
        step.getKind() == Kind.POSTFIX_INCREMENT || step.getKind() == Kind.POSTFIX_DECREMENT;
    return postfix ? before : after;
  }

  private Place place(ExpressionTree written) {
    if (written instanceof ParenthesizedTree inner) {
      return place(inner.getExpression());
    }
    Element variable = body.unit().element(written);
    if (variable == null) {
      throw Unsupported.kindOf(written);
    }
    if (!(written instanceof IdentifierTree name) || variable.getKind().isField()) {
      throw new Unsupported(
          Code.EFFECT,
          written,
          "checked code cannot assign to the field "
              + variable.getSimpleName()
              + ", which other code shares\n"
              + "Use a local variable, and pass its value on as an argument or a result.");
    }
    return new Place(() -> body.variables().read(name), value -> body.assign(variable, value));
  }
}
