package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import java.util.function.Supplier;

/** The methods of Object on a tree: as its records have them, or as they run at any depth. */
public enum Observation {
  EQUALS_IN_CHECKED_CODE,
  DEEP_EQUALS,
  DEEP_HASH_CODE,
  DEEP_TO_STRING;

  @Fun
  static boolean same(Tree one, Tree other) {
    return one.equals(other);
  }

  public Supplier<Object> on(Workload.Shape shape, boolean atAnyDepth) {
    Tree one = Tree.of(shape);
    Tree other = Tree.of(shape);
    return switch (this) {
      case EQUALS_IN_CHECKED_CODE ->
          atAnyDepth ? () -> ObservationEval.same(one, other) : () -> same(one, other);
      case DEEP_EQUALS ->
          atAnyDepth ? () -> TreeEval.deepEquals(one, other) : () -> one.equals(other);
      case DEEP_HASH_CODE -> atAnyDepth ? () -> TreeEval.deepHashCode(one) : one::hashCode;
      case DEEP_TO_STRING -> atAnyDepth ? () -> TreeEval.deepToString(one) : one::toString;
    };
  }
}
