package dev.totum.processor.read;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Finds javac behind a processing environment. IntelliJ and Gradle wrap the environment, and
 * javac's API takes only its own. Files and messages should still go through the wrapper.
 */
public final class Javac {
  private static final String ENVIRONMENT =
      "com.sun.tools.javac.processing.JavacProcessingEnvironment";

  /** IntelliJ's is three steps from javac's: the proxy's handler, its wrapper, its delegate. */
  private static final int STEPS = 9;

  private Javac() {}

  /** False under another compiler. */
  public static boolean isBehind(ProcessingEnvironment environment) {
    return unwrap(environment).isPresent();
  }

  public static Trees trees(ProcessingEnvironment environment) {
    return Trees.instance(unwrap(environment).orElseThrow());
  }

  public static JavacTask task(ProcessingEnvironment environment) {
    return JavacTask.instance(unwrap(environment).orElseThrow());
  }

  private static Optional<ProcessingEnvironment> unwrap(ProcessingEnvironment environment) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> reached = List.of(environment);
    for (int step = 0; step <= STEPS; step++) {
      for (Object each : reached) {
        if (each.getClass().getName().equals(ENVIRONMENT)) {
          return Optional.of((ProcessingEnvironment) each);
        }
      }
      reached = reached.stream().filter(seen::add).flatMap(each -> held(each).stream()).toList();
    }
    return Optional.empty();
  }

  /** The JDK's own classes are closed to reflection, which keeps the search small. */
  private static List<Object> held(Object wrapper) {
    if (Proxy.isProxyClass(wrapper.getClass())) {
      return List.of(Proxy.getInvocationHandler(wrapper));
    }
    List<Object> held = new ArrayList<>();
    try {
      for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())
              && !field.getType().isPrimitive()
              && field.trySetAccessible()) {
            Optional.ofNullable(field.get(wrapper)).ifPresent(held::add);
          }
        }
      }
    } catch (IllegalAccessException | LinkageError unreadable) {
      // What cannot be read leads nowhere, and the other objects may still do.
    }
    return held;
  }
}
