package dev.totum.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How to compare, hash and print one class of records by their components. Each is null where the
 * record overrides the method, or cannot be read, and so has to be asked itself.
 */
record RecordShape(
    @Nullable MethodHandle comparison,
    @Nullable MethodHandle hashing,
    Printing.@Nullable Layout layout) {

  static RecordShape of(Class<?> type, MethodHandles.Lookup lookup) {
    Set<String> implicit = ImplicitMethods.of(type);
    List<MethodHandle> getters = new ArrayList<>();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        getters.add(getter(component, implicit, lookup));
      }
    } catch (ReflectiveOperationException closed) {
      return new RecordShape(null, null, null);
    }
    List<MethodHandle> widened = getters.stream().map(RecordShape::widened).toList();
    try {
      return new RecordShape(
          implicit.contains("equals") ? Comparison.ofRecords(widened) : null,
          implicit.contains("hashCode") ? Hashing.ofRecord(widened) : null,
          implicit.contains("toString") ? Printing.Layout.of(type, getters) : null);
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("a method of Totum's runtime has been removed", missing);
    }
  }

  /** A record's own methods read its fields, for which only a plain accessor can stand in. */
  private static MethodHandle getter(
      RecordComponent component, Set<String> implicit, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    Class<?> type = component.getDeclaringRecord();
    try {
      return MethodHandles.privateLookupIn(type, lookup)
          .findGetter(type, component.getName(), component.getType());
    } catch (IllegalAccessException inAnotherModule) {
      if (!implicit.contains(component.getName() + "()")) {
        throw inAnotherModule;
      }
      return MethodHandles.publicLookup().unreflect(component.getAccessor());
    }
  }

  /** The narrow integers compare and hash as the ints that they widen to. */
  private static MethodHandle widened(MethodHandle getter) {
    Class<?> part = getter.type().erase().returnType();
    boolean isNarrow = part == byte.class || part == short.class || part == char.class;
    return getter.asType(MethodType.methodType(isNarrow ? int.class : part, Record.class));
  }

  /** Joins by halves, since each level of handles takes a frame until the JIT has merged them. */
  static MethodHandle inOrder(
      List<MethodHandle> steps, MethodHandle none, BinaryOperator<MethodHandle> join) {
    if (steps.size() <= 1) {
      return steps.isEmpty() ? none : steps.getFirst();
    }
    int half = steps.size() / 2;
    return join.apply(
        inOrder(steps.subList(0, half), none, join),
        inOrder(steps.subList(half, steps.size()), none, join));
  }
}
