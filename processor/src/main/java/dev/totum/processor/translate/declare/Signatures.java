package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Gives Java's methods, constructors and fields their core names and types. */
public final class Signatures {
  private final Origins origins;
  private final CoreTypes types;

  Signatures(Origins origins, CoreTypes types) {
    this.origins = origins;
    this.types = types;
  }

  /**
   * The signature of a call, or of the reading of a field.
   *
   * @param variant tells it from the member's other signatures
   */
  Signature of(Element member, String variant) {
    TypeElement owner = Hierarchy.owner(member);
    boolean constructs = member.getKind() == ElementKind.CONSTRUCTOR;
    List<TypeParameterElement> typeParameters = new ArrayList<>();
    if (!Hierarchy.isStatic(member)) {
      typeParameters.addAll(owner.getTypeParameters());
    }
    if (member instanceof ExecutableElement method) {
      typeParameters.addAll(method.getTypeParameters());
    }
    TypeScope scope = new TypeScope(typeParameters);
    List<Binder> values = new ArrayList<>();
    if (!Hierarchy.isStatic(member) && !constructs) {
      values.add(Binder.of("this", types.translate(owner.asType(), scope)));
    }
    Name name = new Name(id(member, origins) + variant, display(member));
    if (!(member instanceof ExecutableElement method)) {
      origins.addCallable(name, new Origin.Field((VariableElement) member));
      return new Signature(name, scope, values, types.translate(member.asType(), scope), List.of());
    }
    for (VariableElement parameter : method.getParameters()) {
      values.add(
          Binder.of(
              parameter.getSimpleName().toString(), types.translate(parameter.asType(), scope)));
    }
    TypeMirror result = constructs ? owner.asType() : method.getReturnType();
    origins.addCallable(name, new Origin.Method(method));
    // What the JDK throws counts among Java's own exceptions.
    List<Name> raises =
        Hierarchy.isPlatform(method, origins.elements()) ? List.of() : raises(method);
    return new Signature(name, scope, values, types.translate(result, scope), raises);
  }

  /**
   * The signature of what Java runs while it makes a value. That code may validate, and so throw.
   */
  Signature ofInitialiser(Element member) {
    Signature call = of(member, "!");
    List<Name> anything = List.of(types.named("java.lang.Throwable").name());
    return new Signature(call.name(), call.scope(), call.values(), Scalar.VOID.type(), anything);
  }

  /** The exception types that a method declares. */
  public List<Name> raises(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .map(thrown -> types.name(Hierarchy.element(origins.types().erasure(thrown))))
        .toList();
  }

  public static String id(Element member, Origins origins) {
    String name =
        origins.elements().getBinaryName(Hierarchy.owner(member)) + "#" + member.getSimpleName();
    return member instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(parameter -> origins.types().erasure(parameter.asType()).toString())
            .collect(Collectors.joining(",", name + "(", ")"))
        : name;
  }

  /** Members of nested classes often share a name, so they carry their class's. */
  public static String display(Element member) {
    TypeElement owner = Hierarchy.owner(member);
    if (member.getKind() == ElementKind.CONSTRUCTOR) {
      return "new " + owner.getSimpleName();
    }
    boolean nested = owner.getNestingKind() == NestingKind.MEMBER;
    return (nested ? owner.getSimpleName() + "." : "") + member.getSimpleName();
  }
}
