package dev.totum.processor.generate.write;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.write.Code.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the built-in operations. */
final class Operators {
  private final Casts casts;

  Operators(Casts casts) {
    this.casts = casts;
  }

  Code write(Action.Operate operate, List<Code> operands) {
    TypeMirror type = operate.result();
    Code first = operands.getFirst();
    Code last = operands.getLast();
    return switch (operate.operator()) {
      case ADD -> infix(type, first, "+", Precedence.SUM, last);
      case SUBTRACT -> infix(type, first, "-", Precedence.SUM, last);
      case MULTIPLY -> infix(type, first, "*", Precedence.PRODUCT, last);
      case DIVIDE -> infix(type, first, "/", Precedence.PRODUCT, last);
      case REMAINDER -> infix(type, first, "%", Precedence.PRODUCT, last);
      case SHIFT_LEFT -> infix(type, first, "<<", Precedence.SHIFT, last);
      case SHIFT_RIGHT -> infix(type, first, ">>", Precedence.SHIFT, last);
      case UNSIGNED_SHIFT_RIGHT -> infix(type, first, ">>>", Precedence.SHIFT, last);
      case AND -> infix(type, first, "&", Precedence.AND, last);
      case OR -> infix(type, first, "|", Precedence.OR, last);
      case XOR -> infix(type, first, "^", Precedence.XOR, last);
      case LESS -> infix(type, first, "<", Precedence.RELATION, last);
      case LESS_OR_EQUAL -> infix(type, first, "<=", Precedence.RELATION, last);
      case GREATER -> infix(type, first, ">", Precedence.RELATION, last);
      case GREATER_OR_EQUAL -> infix(type, first, ">=", Precedence.RELATION, last);
      case EQUAL -> equality(first, "==", last);
      case NOT_EQUAL -> equality(first, "!=", last);
      case IS_NULL -> equality(first, "==", nothing());
      case NEGATE -> prefix("-", first);
      case NOT -> prefix(type.getKind() == TypeKind.BOOLEAN ? "!" : "~", first);
      case NUMERIC_CAST -> casts.exactly(type, first);
      case BOX -> box(casts.exactly(operate.operand(), first));
      case UNBOX -> unbox(first, type);
      case CELL,
          READ_CELL,
          WRITE_CELL,
          DELAY,
          FORCE,
          WITHIN,
          ANY,
          VALUE,
          LENGTH,
          SIZE,
          CATEGORY,
          LENGTH_AFTER,
          SIZE_AFTER ->
          throw new IllegalArgumentException(operate.operator() + " is not an operator of Java");
    };
  }

  /** The negation of a comparison as one comparison, or null. NaN rules out the ordered ones. */
  @Nullable Code opposite(Action.Operate operate, List<Code> operands) {
    if (operate.operator() == Operator.IS_NULL) {
      return equality(operands.getFirst(), "!=", nothing());
    }
    TypeKind kind = operate.operand().getKind();
    boolean total = kind != TypeKind.FLOAT && kind != TypeKind.DOUBLE;
    Operator opposite =
        switch (operate.operator()) {
          case EQUAL -> Operator.NOT_EQUAL;
          case NOT_EQUAL -> Operator.EQUAL;
          case LESS -> total ? Operator.GREATER_OR_EQUAL : null;
          case LESS_OR_EQUAL -> total ? Operator.GREATER : null;
          case GREATER -> total ? Operator.LESS_OR_EQUAL : null;
          case GREATER_OR_EQUAL -> total ? Operator.LESS : null;
          default -> null;
        };
    return opposite == null
        ? null
        : write(new Action.Operate(opposite, operate.operand(), operate.result()), operands);
  }

  Code concatenate(Action.Concatenate action, List<Code> operands) {
    TypeMirror string = action.result();
    List<Code> parts = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      parts.add(casts.exactly(action.parts().get(i), operands.get(i)));
    }
    if (parts.size() < 2
        || parts.stream().limit(2).noneMatch(part -> casts.same(part.type(), string))) {
      parts.addFirst(Literals.of("", string));
    }
    return parts.stream()
        .reduce((left, right) -> infix(string, left, "+", Precedence.SUM, right))
        .orElseThrow();
  }

  Code nothing() {
    return Code.primary(casts.types.getNullType(), "null");
  }

  static Code infix(TypeMirror type, Code left, String symbol, Precedence level, Code right) {
    return Code.of(type, level, "$L $L$W$L", left.atLeast(level), symbol, right.above(level));
  }

  static Code prefix(String symbol, Code operand) {
    return Code.of(operand.type(), Precedence.UNARY, "$L$L", symbol, operand.asReceiver());
  }

  private Code equality(Code left, String symbol, Code right) {
    boolean comparable =
        left.type().getKind().isPrimitive()
            || right.type().getKind() == TypeKind.NULL
            || (left.exact() && right.exact() && casts.related(left.type(), right.type()));
    Code widened = comparable ? left : casts.exactly(casts.object, left);
    return infix(casts.truth, widened, symbol, Precedence.EQUALITY, right);
  }

  Code instanceOf(Code value, TypeMirror type) {
    Code settled = casts.settled(value);
    Code tested = casts.related(type, value.type()) ? settled : casts.exactly(casts.object, value);
    return Code.of(
        casts.truth,
        Precedence.RELATION,
        "$L instanceof $T",
        tested.above(Precedence.RELATION),
        type);
  }

  /** One arm has the very type, or Java would promote two boxes as numbers. */
  Code conditional(TypeMirror type, Code condition, Code then, Code otherwise) {
    Code second = casts.settled(casts.to(type, otherwise));
    Code first =
        casts.same(second.type(), type)
            ? casts.settled(casts.to(type, then))
            : casts.exactly(type, then);
    return Code.of(
        type,
        Precedence.CONDITIONAL,
        "$L$W? $L$W: $L",
        condition.above(Precedence.CONDITIONAL),
        first.above(Precedence.CONDITIONAL),
        second.text());
  }

  private Code box(Code value) {
    TypeMirror box = boxOf(value.type());
    return Code.primary(box, "$T.valueOf($L)", box, value.text());
  }

  private Code unbox(Code value, TypeMirror primitive) {
    TypeMirror box = boxOf(primitive);
    String method = primitive.getKind().name().toLowerCase(Locale.ROOT) + "Value";
    return Code.primary(primitive, "$L.$L()", casts.exactly(box, value).asReceiver(), method);
  }

  private TypeMirror boxOf(TypeMirror primitive) {
    return casts.types.boxedClass((PrimitiveType) primitive).asType();
  }
}
