package dev.totum.runtime;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recognises the containers whose methods are known to work as their interface specifies. */
final class Containers {
  private Containers() {}

  /** A subclass from outside the JDK may override anything, and identity maps break the rules. */
  static boolean isStandard(Object value) {
    Class<?> type = value.getClass();
    return type.getModule() == Object.class.getModule()
        && type.getPackageName().startsWith("java.util")
        && (value instanceof List
            || value instanceof Set
            || value instanceof Map
            || value instanceof Map.Entry)
        && type.getNestHost() != IdentityHashMap.class;
  }
}
