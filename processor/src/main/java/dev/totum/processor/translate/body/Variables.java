package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.flow.Atom;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads locals, constants and fields. */
record Variables(Body body) {
  static Atom constant(Object value, Term type) {
    Object held =
        switch (value) {
          case Character character -> (long) character.charValue();
          case Byte number -> number.longValue();
          case Short number -> number.longValue();
          case Integer number -> number.longValue();
          default -> value;
        };
    return Atom.of(new Term.Literal(held, type));
  }

  /** Whether an expression names a type or a package, and so has no value. */
  boolean isQualifier(ExpressionTree expression) {
    return switch (expression.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> {
        Element named = body.unit().element(expression);
        yield named instanceof TypeElement
            || named instanceof PackageElement
            || (named != null && named.getKind() == ElementKind.TYPE_PARAMETER);
      }
      case PARAMETERIZED_TYPE, ARRAY_TYPE, PRIMITIVE_TYPE, ANNOTATED_TYPE -> true;
      default -> false;
    };
  }

  /** Whether an expression is a name with nothing to compute in front of it. */
  boolean isPlainName(ExpressionTree expression) {
    return expression instanceof IdentifierTree
        || (expression instanceof MemberSelectTree select && isQualifier(select.getExpression()));
  }

  Atom read(IdentifierTree name) {
    VariableElement variable = (VariableElement) body.element(name);
    if (variable.getKind().isField() || variable.getConstantValue() != null) {
      return shared(variable, name);
    }
    return body.flow().get(variable).orElseGet(() -> unassigned(name));
  }

  Atom read(MemberSelectTree select) {
    VariableElement field = (VariableElement) body.element(select);
    if (isPlainName(select)) {
      return shared(field, select);
    }
    Atom receiver = body.expressions().value(select.getExpression());
    if (Hierarchy.isStatic(field)) {
      return shared(field, select);
    }
    return new DataValues(body)
        .component(receiver, field, select)
        .orElseThrow(
            () ->
                new Unsupported(
                    select,
                    "the field " + field.getSimpleName() + " of a class that is not a data type",
                    "Read it in a @Trusted method."));
  }

  private Atom shared(VariableElement field, ExpressionTree tree) {
    if (field.getConstantValue() != null) {
      return constant(field.getConstantValue(), body.translate(field.asType()));
    }
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      return new DataValues(body).constant(field, tree);
    }
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      throw new Unsupported(
          Code.EFFECT,
          tree,
          "checked code cannot read the field "
              + field.getSimpleName()
              + ", which other code can change\n"
              + "Make it final, or pass its value in as an argument.");
    }
    throw new Unsupported(
        tree, "the field " + field.getSimpleName(), "Pass its value in as an argument.");
  }

  /** javac has seen it assigned, so either the assignment was refused or this is dead code. */
  private Atom unassigned(IdentifierTree name) {
    if (body.refusals().isEmpty() && body.flow().isReachable()) {
      throw new Unsupported(
          name,
          name.getName() + ", which is assigned only thanks to a constant condition",
          "Give it a value where it is declared.");
    }
    return Body.placeholder(body.typeOf(name));
  }
}
