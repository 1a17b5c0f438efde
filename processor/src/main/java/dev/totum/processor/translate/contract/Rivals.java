package dev.totum.processor.translate.contract;

import dev.totum.processor.read.Hierarchy;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Keeps a string from meaning one overload where the same text in code would mean another. */
record Rivals(Types types) {
  /** Throws if javac might prefer one of the others, which a string cannot mean. */
  void requireNone(ExecutableElement chosen, List<ExecutableElement> others, Object shown) {
    for (ExecutableElement other : others) {
      int count = chosen.getParameters().size();
      if (other.getParameters().size() == count
          && IntStream.range(0, count).allMatch(i -> mayWin(at(other, i), at(chosen, i)))
          && !IntStream.range(0, count)
              .allMatch(i -> types.isSameType(at(other, i), at(chosen, i)))) {
        throw new Invalid(
            "%s may mean an overload in %s that a string cannot name; call a @Fun method of another name"
                .formatted(shown, Hierarchy.owner(other).getSimpleName()));
      }
    }
  }

  private TypeMirror at(ExecutableElement method, int position) {
    return types.erasure(method.getParameters().get(position).asType());
  }

  /** The more specific type wins, and so does one that needs no boxing. */
  private boolean mayWin(TypeMirror other, TypeMirror chosen) {
    if (chosen.getKind().isPrimitive() && other.getKind().isPrimitive()) {
      return types.isSubtype(other, chosen) || types.isSubtype(chosen, other);
    }
    return chosen.getKind().isPrimitive()
        ? types.isSubtype(boxed(chosen), other)
        : types.isSubtype(boxed(other), chosen);
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }
}
