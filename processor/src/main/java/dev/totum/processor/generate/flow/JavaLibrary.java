package dev.totum.processor.generate.flow;

import dev.totum.processor.origin.Origins;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Looks up the Java types and members that lowered code uses, and the source does not name. */
record JavaLibrary(Origins origins) {
  TypeMirror primitive(TypeKind kind) {
    return origins.types().getPrimitiveType(kind);
  }

  TypeMirror type(Class<?> type) {
    return origins.types().erasure(element(type).asType());
  }

  boolean isA(TypeMirror erased, Class<?> type) {
    return origins.types().isSubtype(erased, type(type));
  }

  /** A call of the one method of the class that has this name and takes so many arguments. */
  Action.Call method(Class<?> owner, String name, int arity) {
    return method(element(owner), name, arity);
  }

  Action.Call method(TypeElement owner, String name, int arity) {
    return new Action.Call(
        ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
            .filter(method -> method.getSimpleName().contentEquals(name))
            .filter(method -> method.getParameters().size() == arity)
            .findFirst()
            .orElseThrow());
  }

  private TypeElement element(Class<?> type) {
    return origins.elements().getTypeElement(type.getCanonicalName());
  }

  Action.Call canonicalConstructor(TypeElement record) {
    return constructor(record, erasures(record.getRecordComponents()));
  }

  Action.Call constructor(Class<?> owner, List<TypeMirror> erased) {
    return constructor(element(owner), erased);
  }

  private Action.Call constructor(TypeElement owner, List<TypeMirror> erased) {
    Types types = origins.types();
    for (var constructor : ElementFilter.constructorsIn(owner.getEnclosedElements())) {
      List<TypeMirror> parameters = erasures(constructor.getParameters());
      if (parameters.size() == erased.size()
          && IntStream.range(0, parameters.size())
              .allMatch(i -> types.isSameType(parameters.get(i), erased.get(i)))) {
        return new Action.Call(constructor);
      }
    }
    throw new IllegalArgumentException(owner + " has no constructor for " + erased);
  }

  List<TypeMirror> erasures(List<? extends Element> variables) {
    return variables.stream().map(variable -> origins.types().erasure(variable.asType())).toList();
  }
}
