package dev.totum.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to read one class of records, and which of its methods follow from its components.
 *
 * @param name the simple name of the class
 */
record RecordShape(
    String name,
    List<String> components,
    List<MethodHandle> getters,
    boolean comparesParts,
    boolean hashesParts,
    boolean printsParts) {
  private static final MethodType GETTER = MethodType.methodType(Object.class, Record.class);

  static RecordShape of(Class<?> type, MethodHandles.Lookup lookup) {
    Set<String> implicit = ImplicitMethods.of(type);
    List<String> components = new ArrayList<>();
    List<MethodHandle> getters = new ArrayList<>();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        components.add(component.getName());
        getters.add(getter(component, implicit, lookup).asType(GETTER));
      }
    } catch (ReflectiveOperationException closed) {
      return new RecordShape(type.getSimpleName(), List.of(), List.of(), false, false, false);
    }
    return new RecordShape(
        type.getSimpleName(),
        components,
        getters,
        implicit.contains("equals"),
        implicit.contains("hashCode"),
        implicit.contains("toString"));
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

  /** The components, boxed. A box compares, hashes and prints as a record treats its primitive. */
  @Nullable Object[] parts(Record record) {
    @Nullable Object[] parts = new Object[getters.size()];
    try {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = (Object) getters.get(i).invokeExact(record);
      }
    } catch (Throwable thrown) {
      throw Machine.rethrow(thrown);
    }
    return parts;
  }
}
