package dev.totum.processor.translate.body;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Translates assignments, increments and decrements. */
record Assignments(Body body) {
  /** Something that can be assigned, once its own operands have been computed. */
  private record Place(Supplier<Atom> read, UnaryOperator<Atom> write) {}

  Atom simple(AssignmentTree assignment) {
    Place place = place(assignment.getVariable());
    return place.write().apply(body.expressions().value(assignment.getExpression()));
  }

  Atom compound(CompoundAssignmentTree assignment) {
    Place place = place(assignment.getVariable());
    Atom before = place.read().get();
    Concatenations strings = new Concatenations(body);
    if (strings.isConcatenation(assignment)) {
      return place
          .write()
          .apply(strings.append(before, List.of(assignment.getExpression()), assignment));
    }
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
    if (written instanceof ArrayAccessTree access) {
      return element(access);
    }
    Element variable = body.element(written);
    if (isOwnFieldInConstructor(variable, written)) {
      return new Place(() -> body.expressions().value(written), value -> value);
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
    return new Place(
        () -> body.variables().read(name), value -> body.assign(variable, value, name));
  }

  private Place element(ArrayAccessTree access) {
    Element named = body.unit().element(Syntax.unwrap(access.getExpression()));
    if (named != null && named.getKind().isField() && Hierarchy.isStatic(named)) {
      throw new Unsupported(
          Code.EFFECT,
          access,
          "checked code cannot change "
              + named.getSimpleName()
              + ", which other code shares\nUse a local array, or pass one in.");
    }
    ArrayValues arrays = new ArrayValues(body);
    Atom array = body.expressions().value(access.getExpression());
    Atom index = arrays.index(access.getIndex());
    return new Place(
        () -> arrays.read(array, index, access),
        value -> arrays.write(array, index, value, access));
  }

  private boolean isOwnFieldInConstructor(Element variable, ExpressionTree written) {
    return body.member().getKind() == ElementKind.CONSTRUCTOR
        && variable.getKind() == ElementKind.FIELD
        && !Hierarchy.isStatic(variable)
        && (written instanceof IdentifierTree
            || (written instanceof MemberSelectTree select
                && Syntax.isName(select.getExpression(), "this")));
  }
}
