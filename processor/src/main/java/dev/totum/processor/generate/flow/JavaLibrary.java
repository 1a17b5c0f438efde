package dev.totum.processor.generate.flow;

import dev.totum.processor.origin.Origins;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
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
    return new Action.Call(
        ElementFilter.methodsIn(element(owner).getEnclosedElements()).stream()
            .filter(method -> method.getSimpleName().contentEquals(name))
            .filter(method -> method.getParameters().size() == arity)
            .findFirst()
            .orElseThrow());
  }

  private TypeElement element(Class<?> type) {
    return origins.elements().getTypeElement(type.getCanonicalName());
  }

  ExecutableElement canonicalConstructor(TypeElement record) {
    Types types = origins.types();
    List<TypeMirror> components = erasures(record.getRecordComponents());
    for (var constructor : ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<TypeMirror> parameters = erasures(constructor.getParameters());
      if (parameters.size() == components.size()
          && IntStream.range(0, parameters.size())
              .allMatch(i -> types.isSameType(parameters.get(i), components.get(i)))) {
        return constructor;
      }
    }
    throw new IllegalArgumentException(record + " has no canonical constructor");
  }

  List<TypeMirror> erasures(List<? extends Element> variables) {
    return variables.stream().map(variable -> origins.types().erasure(variable.asType())).toList();
  }
}
