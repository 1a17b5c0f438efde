package dev.totum.processor.generate.write;

import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Writes uses of methods, constructors and fields so that javac resolves them as in the source. */
final class Members {
  private record Use(Element site, ExecutableElement method) {}

  private final Casts casts;
  private final Types types;
  private final Map<Use, Boolean> overloaded = new HashMap<>();

  Members(Casts casts) {
    this.casts = casts;
    this.types = casts.types;
  }

  Code read(Element field, List<Code> operands) {
    TypeMirror type = types.erasure(field.asType());
    Fragment target =
        operands.isEmpty()
            ? Fragment.of("$T", owner(field))
            : casts.exactly(owner(field), operands.getFirst()).asReceiver();
    return Code.primary(type, "$L.$L", target, field.getSimpleName())
        .exactIf(casts.isErased(field.asType()));
  }

  Code call(ExecutableElement method, List<Code> operands) {
    TypeMirror owner = owner(method);
    ExecutableType declared = (ExecutableType) method.asType();
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return Code.primary(owner, "new $T($L)", owner, arguments(owner, method, declared, operands));
    }
    if (method.getModifiers().contains(Modifier.STATIC)) {
      return invoke(Fragment.of("$T", owner), owner, method, declared, operands);
    }
    Code receiver = operands.getFirst();
    Code typed =
        receiver.type().getKind() == TypeKind.DECLARED && hasAsDeclared(receiver.type(), method)
            ? casts.settled(receiver)
            : casts.exactly(owner, receiver);
    return callOn(typed, method, operands.subList(1, operands.size()));
  }

  /** The receiver is exact, and has the method. */
  Code callOn(Code receiver, ExecutableElement method, List<Code> arguments) {
    ExecutableType member = member(receiver.type(), method);
    Code call = invoke(receiver.asReceiver(), receiver.type(), method, member, arguments);
    // An override may narrow the result.
    boolean own = casts.same(receiver.type(), owner(method)) || call.type().getKind().isPrimitive();
    return call.exactIf(call.exact() && own);
  }

  ExecutableType member(TypeMirror site, ExecutableElement method) {
    return (ExecutableType) types.asMemberOf((DeclaredType) site, method);
  }

  /** A subtype may fix a type parameter, and then takes less than the erased declaration does. */
  private boolean hasAsDeclared(TypeMirror site, ExecutableElement method) {
    return types.isSubtype(site, owner(method))
        && sameParameters(member(site, method), (ExecutableType) method.asType());
  }

  private Code invoke(
      Fragment target,
      TypeMirror site,
      ExecutableElement method,
      ExecutableType signature,
      List<Code> operands) {
    TypeMirror result = signature.getReturnType();
    return Code.primary(
            types.erasure(result),
            "$L.$L($L)",
            target,
            method.getSimpleName(),
            arguments(site, method, signature, operands))
        .exactIf(result.getKind() == TypeKind.VOID || casts.isErased(result));
  }

  private Fragment arguments(
      TypeMirror site, ExecutableElement method, ExecutableType signature, List<Code> operands) {
    boolean strict =
        method.isVarArgs()
            || !signature.getTypeVariables().isEmpty()
            || overloaded.computeIfAbsent(
                new Use(types.asElement(site), method), use -> hasRival(use.site(), method));
    List<Fragment> arguments = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      TypeMirror parameter = signature.getParameterTypes().get(i);
      TypeMirror erased = types.erasure(parameter);
      Code argument = operands.get(i);
      arguments.add(
          strict && !hasSeveralBounds(parameter)
              ? casts.exactly(erased, argument).text()
              : casts.settled(casts.to(erased, argument)).text());
    }
    return Code.list(arguments);
  }

  /** The erasure of such a variable is not within its bounds. */
  private static boolean hasSeveralBounds(TypeMirror type) {
    return type instanceof TypeVariable variable
        && variable.getUpperBound().getKind() == TypeKind.INTERSECTION;
  }

  private boolean hasRival(Element site, ExecutableElement method) {
    for (Element member : site.getEnclosedElements()) {
      if (member instanceof ExecutableElement other
          && other.getSimpleName().equals(method.getSimpleName())
          && other.getParameters().size() == method.getParameters().size()
          && !sameParameters((ExecutableType) other.asType(), (ExecutableType) method.asType())) {
        return true;
      }
    }
    return method.getKind() != ElementKind.CONSTRUCTOR
        && types.directSupertypes(site.asType()).stream()
            .anyMatch(above -> hasRival(types.asElement(above), method));
  }

  private boolean sameParameters(ExecutableType one, ExecutableType other) {
    for (int i = 0; i < one.getParameterTypes().size(); i++) {
      if (!casts.same(
          types.erasure(one.getParameterTypes().get(i)),
          types.erasure(other.getParameterTypes().get(i)))) {
        return false;
      }
    }
    return true;
  }

  private TypeMirror owner(Element member) {
    return types.erasure(Hierarchy.owner(member).asType());
  }
}
