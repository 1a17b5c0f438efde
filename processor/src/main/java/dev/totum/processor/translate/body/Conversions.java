package dev.totum.processor.translate.body;

import com.sun.source.tree.TypeCastTree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Makes Java's implicit conversions explicit (JLS 5). */
record Conversions(Body body) {
  /** A conversion that javac has allowed, and that needs no test at run time. */
  Atom convert(Atom value, Term type) {
    if (value.type().equals(type)) {
      return value;
    }
    if (type instanceof Term.ScalarType(Scalar wanted)) {
      return wanted == Scalar.VOID ? Atom.VOID : numeric(unbox(value, wanted), wanted);
    }
    Optional<Scalar> scalar = value.scalar();
    if (scalar.isEmpty() || scalar.get() == Scalar.VOID) {
      return value.as(type);
    }
    // A constant may narrow on its way into a box: Byte b = 1.
    Scalar boxed = CoreTypes.scalarOf(type).orElse(scalar.get());
    return operate(Operator.BOX, numeric(value, boxed), body.types().box(boxed)).as(type);
  }

  /** The scalar that a value is, or would be once unboxed. */
  Optional<Scalar> scalarOf(Atom value) {
    return CoreTypes.scalarOf(body.atBound(value).type());
  }

  Atom cast(TypeCastTree cast) {
    Atom value = body.expressions().value(cast.getExpression());
    TypeMirror from = body.unit().type(cast.getExpression());
    TypeMirror to = body.unit().type(cast);
    boolean safe =
        to.getKind().isPrimitive()
            ? scalarOf(value).isPresent()
            : body.catalog().program().types().isAssignable(from, to);
    Term type = body.typeOf(cast);
    if (safe || value.scalar().isPresent()) {
      return convert(value, type);
    }
    if (to.getKind() == TypeKind.INTERSECTION) {
      throw new Unsupported(cast, "a cast to several types", "Cast to one.");
    }
    Term checked = type instanceof Term.ScalarType(Scalar scalar) ? body.types().box(scalar) : type;
    body.requireNoEndlessIn(checked, body.scope(), "out of a wider type", cast);
    Term downcast = new Term.Downcast(body.atBound(value).term(), checked, body.span(cast));
    return convert(body.flow().let(checked, downcast), type);
  }

  private Atom unbox(Atom value, Scalar expected) {
    if (value.scalar().isPresent()) {
      return value;
    }
    Scalar scalar = scalarOf(value).orElse(expected);
    return operate(Operator.UNBOX, value.as(body.types().box(scalar)), scalar.type());
  }

  private Atom numeric(Atom value, Scalar wanted) {
    if (value.type().equals(wanted.type())) {
      return value;
    }
    if (value.term() instanceof Term.Literal literal
        && literal.value() instanceof Long number
        && (wanted == Scalar.LONG || (wanted == Scalar.INT && number == number.intValue()))) {
      return Atom.of(Term.Literal.of(number, wanted));
    }
    return operate(Operator.NUMERIC_CAST, value, wanted.type());
  }

  private Atom operate(Operator operator, Atom operand, Term type) {
    return body.flow().let(type, new Term.Operate(operator, List.of(operand.term()), type));
  }
}
