package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.origin.Origin;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What an expression does with its operands. A receiver is the first of them. */
public sealed interface Action {
  /** The value of type void. */
  record Nothing() implements Action {}

  record Null() implements Action {}

  /** The value is as in a core literal. */
  record Constant(Object value, TypeMirror type) implements Action {}

  /** The operand type is that of the first operand. */
  record Operate(Operator operator, TypeMirror operand, TypeMirror result) implements Action {}

  /** Evaluates its first operand, and then only the second or only the third. */
  record Choose(TypeMirror type) implements Action {}

  record IsInstance(TypeMirror type) implements Action {}

  /** A cast that may fail. */
  record Cast(TypeMirror type) implements Action {}

  /** Reads a local that is assigned more than once, which no other expression does. */
  record Load() implements Action {}

  record Store() implements Action {}

  /** Reads a local for the last time, and clears it. */
  record Release() implements Action {}

  /** Calls a static method of a class of the runtime. */
  record Support(String owner, String method, TypeMirror result) implements Action {}

  record ClassLiteral(TypeMirror named, TypeMirror type) implements Action {}

  record OnArray(Origin.Syntax syntax, TypeMirror type) implements Action {}

  record Concatenate(List<TypeMirror> parts, TypeMirror result) implements Action {}

  /**
   * Calls a method of the runtime's Structure, with the access of a holder's evaluator.
   *
   * @param subject what is known of the first operand
   */
  record Structural(TypeElement home, String method, TypeMirror subject, TypeMirror result)
      implements Action {}

  /** The kept result of a constant routine. */
  record Shared(Routine routine) implements Action {}

  record Component(ExecutableElement accessor, boolean mayBeNull) implements Action {}

  record ReadField(VariableElement field) implements Action {}

  /** Calls a method or a constructor that is not generated. */
  record Call(ExecutableElement method) implements Action {}

  record Invoke(Routine routine) implements Action {}

  /** Calls a function value. */
  record Apply(FunctionType type) implements Action {}

  /** Makes a function value from what it captures, which are the routine's last parameters. */
  record Capture(Routine routine, FunctionType type) implements Action {
    public List<Local> captured() {
      List<Local> all = routine.parameters();
      return all.subList(type.method().getParameters().size(), all.size());
    }
  }

  /**
   * A functional interface with its method.
   *
   * @param overlapped whether it also inherits, and implements, the method of another
   */
  record FunctionType(TypeElement element, ExecutableElement method, boolean overlapped) {}

  default boolean isPure() {
    return switch (this) {
      case Nothing nothing -> true;
      case Null nothing -> true;
      case Constant constant -> true;
      case Choose choose -> true;
      case IsInstance test -> true;
      case Capture capture -> true;
      case Component component -> !component.mayBeNull();
      case Operate(var operator, var operand, var result) ->
          switch (operator) {
            case DIVIDE, REMAINDER ->
                operand.getKind() == TypeKind.FLOAT || operand.getKind() == TypeKind.DOUBLE;
            case UNBOX -> false;
            default -> true;
          };
      case ReadField(var field) -> field.getKind() == ElementKind.ENUM_CONSTANT;
      case Concatenate concatenate -> true;
      case ClassLiteral literal -> true;
      case Release release -> false;
      case Support call -> false;
      case Cast cast -> false;
      case Load load -> false;
      case Store store -> false;
      case OnArray array -> false;
      case Structural call -> false;
      case Shared shared -> false;
      case Call call -> false;
      case Invoke invoke -> false;
      case Apply apply -> false;
    };
  }
}
