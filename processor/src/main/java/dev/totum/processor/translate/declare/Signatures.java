package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Gives each Java method one core name and type. */
public final class Signatures {
  private final Origins origins;
  private final CoreTypes types;
  private final Map<ExecutableElement, Signature> signatures = new HashMap<>();

  public Signatures(Origins origins, CoreTypes types) {
    this.origins = origins;
    this.types = types;
  }

  public Signature of(ExecutableElement method) {
    return signatures.computeIfAbsent(method, this::translate);
  }

  /** The exception types that a method declares. */
  public List<Name> raises(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .map(thrown -> types.name(Hierarchy.element(origins.types().erasure(thrown))))
        .toList();
  }

  private Signature translate(ExecutableElement method) {
    TypeElement owner = Hierarchy.owner(method);
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    List<TypeParameterElement> typeParameters = new ArrayList<>();
    if (!Hierarchy.isStatic(method)) {
      typeParameters.addAll(owner.getTypeParameters());
    }
    typeParameters.addAll(method.getTypeParameters());
    TypeScope scope = new TypeScope(typeParameters);
    List<Binder> values = new ArrayList<>();
    if (!Hierarchy.isStatic(method) && !constructs) {
      values.add(Binder.of("this", types.translate(owner.asType(), scope)));
    }
    for (VariableElement parameter : method.getParameters()) {
      String name = parameter.getSimpleName().toString();
      values.add(Binder.of(name, types.translate(parameter.asType(), scope)));
    }
    TypeMirror result = constructs ? owner.asType() : method.getReturnType();
    Name name = new Name(id(method), display(method));
    origins.addCallable(name, new Origin.Method(method));
    return new Signature(name, scope, values, types.translate(result, scope), raises(method));
  }

  private String id(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> origins.types().erasure(parameter.asType()).toString())
        .collect(
            Collectors.joining(
                ",",
                origins.elements().getBinaryName(Hierarchy.owner(method))
                    + "#"
                    + method.getSimpleName()
                    + "(",
                ")"));
  }

  /** Methods of nested classes often share a name, so they carry their class's. */
  private static String display(ExecutableElement method) {
    TypeElement owner = Hierarchy.owner(method);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return "new " + owner.getSimpleName();
    }
    return (owner.getNestingKind() == NestingKind.TOP_LEVEL ? "" : owner.getSimpleName() + ".")
        + method.getSimpleName();
  }
}
