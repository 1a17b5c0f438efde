package dev.totum.kernel.witness;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.witness.Values.Cell;
import dev.totum.kernel.witness.Values.Data;
import dev.totum.kernel.witness.Values.Nothing;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The core's operators, on the values of a run. */
record Operations(Run run) {
  Object operate(Term.Operate operate, List<Object> operands) {
    if (operands.isEmpty()) {
      throw new Stop.Unsure();
    }
    Object first = operands.getFirst();
    Object last = operands.getLast();
    return switch (operate.operator()) {
      case BOX -> first;
      case VALUE ->
          Values.dereferenced(first) instanceof BigInteger
              ? first
              : BigInteger.valueOf(Scalars.integer(first));
      case LENGTH -> BigInteger.valueOf(length(Values.dereferenced(first)));
      case UNBOX -> Builtins.isText(first) ? first : Values.dereferenced(first);
      case IS_NULL -> !Builtins.isText(first) && Values.known(first) == Nothing.NULL;
      case CELL -> new Cell(first, false);
      case READ_CELL -> ((Cell) Values.known(first)).content;
      case WRITE_CELL -> {
        ((Cell) Values.known(first)).content = last;
        yield Nothing.VOID;
      }
      case DELAY -> new Cell(Values.dereferenced(first), true);
      case FORCE -> force((Cell) Values.dereferenced(first));
      case WITHIN ->
          operate.operands().getFirst().equals(operate.operands().getLast())
              ? copied(first)
              : first;
      case EQUAL, NOT_EQUAL -> {
        boolean equal = operate.operator() == Operator.EQUAL;
        yield run.setting.isScalar(operate.operands().getFirst())
            ? Scalars.operate(operate.operator(), first, last, Scalar.BOOLEAN)
            : (Object) (identical(first, last) == equal);
      }
      default -> {
        if (!(operate.type() instanceof Term.ScalarType(var scalar))) {
          throw new Stop.Unsure();
        }
        yield Scalars.operate(operate.operator(), first, last, scalar);
      }
    };
  }

  private int length(Object value) {
    return switch (value) {
      case CharSequence text -> text.length();
      case Map<?, ?> map -> map.size();
      default -> run.heap.parts(value).size();
    };
  }

  private Object force(Cell delay) {
    if (delay.waiting) {
      Object value = run.apply(delay.content, List.of(), Span.NONE);
      delay.content = value;
      delay.waiting = false;
    }
    return delay.content;
  }

  /** Stands for a constructor's copy of a component, in which only a list must keep its order. */
  Object copied(Object component) {
    int size =
        switch (run.heap.known(component)) {
          case Set<?> set -> set.size();
          case Map<?, ?> map -> map.size();
          case Collection<?> other -> other instanceof List ? 0 : other.size();
          default -> 0;
        };
    if (size > 1) {
      throw new Stop.Unsure();
    }
    run.heap.fix(component);
    return component;
  }

  /** Which records, strings and boxes are one object is not in their pictures. */
  private static boolean identical(Object left, Object right) {
    Values.known(right);
    if (Values.known(left) == Nothing.NULL || right == Nothing.NULL) {
      return left == Nothing.NULL && right == Nothing.NULL;
    }
    if (left instanceof Data first && right instanceof Data second) {
      first.inspected = true;
      second.inspected = true;
      boolean alike = first.constructor.name().equals(second.constructor.name());
      if (!alike || first.isEnum()) {
        return alike;
      }
    }
    throw new Stop.Unsure();
  }
}
