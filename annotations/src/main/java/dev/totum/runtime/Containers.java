package dev.totum.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recognises the containers whose methods are known to work as their interface specifies. */
final class Containers {
  private static final Class<?> SHORT_LIST = List.of(0).getClass();
  private static final Class<?> LONG_LIST = List.of(0, 0, 0).getClass();

  private Containers() {}

  /** A subclass from outside the JDK may override anything, and identity maps break the rules. */
  static boolean isStandard(Object value) {
    Class<?> type = value.getClass();
    // The commonest classes first, as the general test is slower than what follows it.
    return type == SHORT_LIST
        || type == LONG_LIST
        || type == ArrayList.class
        || (type != String.class && !(value instanceof Number) && isOfJavaUtil(value, type));
  }

  private static boolean isOfJavaUtil(Object value, Class<?> type) {
    return type.getModule() == Object.class.getModule()
        && type.getPackageName().startsWith("java.util")
        && (value instanceof List
            || ((value instanceof Set || value instanceof Map || value instanceof Map.Entry)
                && !type.getName().startsWith(IdentityHashMap.class.getName())));
  }
}
