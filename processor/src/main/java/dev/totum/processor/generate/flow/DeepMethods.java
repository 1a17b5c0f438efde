package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.origin.FunctionalInterfaces;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Routes the JDK calls that would recurse through data to the runtime's {@code Structure}. */
final class DeepMethods {
  /** Methods that give just what a method of Structure does. */
  private static final Map<String, String> REPLACED =
      Map.of(
          "java.util.Objects.equals/2", "equal",
          "java.util.Objects.hashCode/1", "hash",
          "java.util.Objects.toString/1", "text",
          "java.lang.String.valueOf/1", "text");

  private static final Map<String, String> OF_OBJECT =
      Map.of("equals", "equalTo", "hashCode", "hash", "toString", "text");

  /** Methods that only print their last argument. */
  private static final Set<String> PRINTING =
      Set.of("java.lang.StringBuilder.append/1", "java.lang.StringBuilder.insert/2");

  /** Methods that only print or hash the elements of their last argument. */
  private static final Set<String> OBSERVING =
      Set.of(
          "java.lang.String.formatted/1",
          "java.lang.String.format/2",
          "java.lang.String.format/3",
          "java.util.Objects.hash/1",
          "java.util.Arrays.hashCode/1",
          "java.util.Arrays.toString/1");

  private static final Set<String> SEARCHES = Set.of("contains", "indexOf", "lastIndexOf");

  private final JavaLibrary library;

  DeepMethods(JavaLibrary library) {
    this.library = library;
  }

  /** The types are what is known of the operands before they were converted for the call. */
  Expression call(
      ExecutableElement method,
      List<Expression> operands,
      List<TypeMirror> types,
      TypeElement home) {
    String name = method.getSimpleName().toString();
    String key =
        Hierarchy.owner(method).getQualifiedName()
            + "."
            + name
            + "/"
            + method.getParameters().size();
    TypeMirror result = library.origins().types().erasure(method.getReturnType());
    List<Expression> changed = new ArrayList<>(operands);
    if (FunctionalInterfaces.isMethodOfObject(method)
        && isInstance(method)
        && mayBeDeep(types.getFirst())) {
      if (operands.size() == 1) {
        changed.set(
            0, Compute.of(library.method(Objects.class, "requireNonNull", 1), operands.getFirst()));
      }
      return new Compute(
          new Action.Structural(home, OF_OBJECT.getOrDefault(name, name), types.getFirst(), result),
          changed);
    }
    if (REPLACED.containsKey(key) && mayBeDeep(types.getFirst())) {
      return new Compute(
          new Action.Structural(home, REPLACED.get(key), types.getFirst(), result), operands);
    }
    if (SEARCHES.contains(name) && isSearch(method, types) && mayBeDeep(types.getLast())) {
      return new Compute(new Action.Structural(home, name, types.getFirst(), result), operands);
    }
    if (PRINTING.contains(key) && takes(method, Object.class) && mayBeDeep(types.getLast())) {
      var text = new Action.Structural(home, "text", types.getLast(), library.type(String.class));
      changed.add(Compute.of(text, changed.removeLast()));
    } else if (OBSERVING.contains(key) && isOfReferences(lastParameter(method))) {
      var shield =
          new Action.Structural(home, "shielded", lastParameter(method), lastParameter(method));
      changed.add(
          Compute.of(shield, Compute.of(new Action.Cast(shield.result()), changed.removeLast())));
    }
    return new Compute(new Action.Call(method), changed);
  }

  private static boolean isInstance(ExecutableElement method) {
    return !method.getModifiers().contains(Modifier.STATIC);
  }

  private boolean isSearch(ExecutableElement method, List<TypeMirror> types) {
    return isInstance(method)
        && types.size() == 2
        && takes(method, Object.class)
        && library.isA(types.getFirst(), List.class);
  }

  private boolean takes(ExecutableElement method, Class<?> last) {
    return library.origins().types().isSameType(lastParameter(method), library.type(last));
  }

  private boolean isOfReferences(TypeMirror array) {
    return array instanceof ArrayType type && !type.getComponentType().getKind().isPrimitive();
  }

  private TypeMirror lastParameter(ExecutableElement method) {
    return library.erasures(method.getParameters()).getLast();
  }

  private boolean mayBeDeep(TypeMirror type) {
    return mayBeDeep(type, new HashMap<>());
  }

  /**
   * False where every value has a height that its type bounds; its own methods are faster.
   *
   * @param known the records met so far; one that is still being looked at holds itself, so is deep
   */
  private boolean mayBeDeep(TypeMirror type, Map<TypeElement, Boolean> known) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    var element = (TypeElement) ((DeclaredType) type).asElement();
    if (element.getKind() == ElementKind.RECORD) {
      Boolean earlier = known.putIfAbsent(element, true);
      if (earlier != null) {
        return earlier;
      }
      boolean deep =
          library.erasures(element.getRecordComponents()).stream()
              .anyMatch(component -> mayBeDeep(component, known));
      known.put(element, deep);
      return deep;
    }
    return element.getKind() == ElementKind.INTERFACE
        || library.origins().types().isSubtype(library.type(Record.class), type)
        || library.isA(type, Collection.class)
        || library.isA(type, Map.class)
        || library.isA(type, Map.Entry.class)
        || library.isA(type, Optional.class);
  }
}
