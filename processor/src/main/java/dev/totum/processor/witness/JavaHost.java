package dev.totum.processor.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.symbolic.Meaning;
import dev.totum.kernel.witness.Host;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.Translation;
import dev.totum.processor.translate.declare.Overrides;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Answers from the declarations that the core was translated from. */
final class JavaHost implements Host {
  private final Translation translation;
  private final TypedProgram typed;
  private final Origins origins;
  private final Types types;

  /** The checked code of each record's canonical constructor. */
  private final Map<Element, Name> validators = new HashMap<>();

  private final Map<Element, Name> printers = new HashMap<>();

  JavaHost(Translation translation, TypedProgram typed) {
    this.translation = translation;
    this.typed = typed;
    origins = translation.origins();
    types = typed.types();
    for (Declaration.Function function : translation.program().functions()) {
      method(function.name())
          .filter(typed.elements()::isCanonicalConstructor)
          .ifPresent(constructor -> validators.put(Hierarchy.owner(constructor), function.name()));
      method(function.name())
          .filter(method -> method.toString().equals("toString()"))
          .ifPresent(method -> printers.put(Hierarchy.owner(method), function.name()));
    }
  }

  Optional<ExecutableElement> method(Name function) {
    return origins.findCallable(function).orElse(null) instanceof Origin.Method(var method)
        ? Optional.of(method)
        : Optional.empty();
  }

  @Override
  public Optional<Meaning> meaning(Name external) {
    return origins
        .findCallable(external)
        .flatMap(
            origin ->
                switch (origin) {
                  case Origin.Method(var method) -> meaning(method);
                  case Origin.Field(var field) -> member(field, null);
                  case Origin.Syntax syntax -> meaning(syntax);
                });
  }

  private Optional<Meaning> meaning(ExecutableElement method) {
    TypeMirror throwable = typed.elements().getTypeElement("java.lang.Throwable").asType();
    if (method.getKind() == ElementKind.CONSTRUCTOR
        && types.isSubtype(Hierarchy.owner(method).asType(), throwable)) {
      return Optional.of(Builtin.NEW_EXCEPTION);
    }
    return member(
        method, method.getParameters().stream().map(p -> erasedName(p.asType())).toList());
  }

  private static Optional<Meaning> meaning(Origin.Syntax syntax) {
    return syntax == Origin.Syntax.LOOP_ROUND
        ? Optional.of(Builtin.NOTHING)
        : Stream.<Meaning>of(Builtin.values())
            .filter(builtin -> builtin.toString().equals(syntax.name()))
            .findFirst();
  }

  private Optional<Meaning> member(Element member, @Nullable List<String> parameters) {
    String owner = erasedName(Hierarchy.owner(member).asType());
    return Hierarchy.isPlatform(member, typed.elements())
        ? Optional.of(new Member(owner, member.getSimpleName().toString(), parameters))
        : Optional.empty();
  }

  private String erasedName(TypeMirror type) {
    TypeMirror erased = types.erasure(type);
    return switch (erased.getKind()) {
      case ARRAY -> erasedName(((ArrayType) erased).getComponentType()) + "[]";
      case DECLARED -> typed.elements().getBinaryName(Hierarchy.element(erased)).toString();
      default -> erased.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  @Override
  public boolean isValidator(Name function) {
    return validators.containsValue(function);
  }

  @Override
  public Making making(Name constructor) {
    Element element = origins.constructor(constructor);
    TypeElement type = new Overrides(typed).classOf(element);
    Span span = typed.span(type);
    boolean faithful =
        translation.refusals().stream()
            .noneMatch(refusal -> refusal.code() == Code.DATA && span.contains(refusal.span()));
    boolean plain =
        ElementFilter.methodsIn(typed.elements().getAllMembers(type)).stream()
            .filter(method -> method.getSimpleName().toString().matches("equals|hashCode|toString"))
            .noneMatch(method -> typed.method(method).isPresent());
    boolean validates =
        ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
            .filter(typed.elements()::isCanonicalConstructor)
            .anyMatch(canonical -> typed.method(canonical).isPresent());
    // Without its source, a class may override anything.
    boolean seen = typed.declaration(element).isPresent();
    return new Making(
        faithful,
        plain && seen,
        validates,
        Optional.ofNullable(validators.get(element)),
        Optional.ofNullable(printers.get(type)));
  }

  /** A record may implement a generic interface at just one type, as in {@code Expr<Boolean>}. */
  @Override
  public boolean fits(Name constructor, Term.NamedType type) {
    Element element = origins.constructor(constructor);
    TypeElement own = element instanceof TypeElement record ? record : Hierarchy.owner(element);
    TypeElement wanted = origins.type(type.name());
    List<? extends TypeMirror> arguments =
        Hierarchy.supertypes(own.asType(), types).stream()
            .filter(above -> above.asElement().equals(wanted))
            .findFirst()
            .<List<? extends TypeMirror>>map(DeclaredType::getTypeArguments)
            .orElse(List.of());
    return arguments.stream().distinct().count() == arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(i -> fits(arguments.get(i), type.arguments().get(i)));
  }

  private boolean fits(TypeMirror implemented, Term wanted) {
    if (implemented instanceof TypeVariable variable) {
      return isWithinBounds(variable, wanted);
    }
    return implemented instanceof DeclaredType declared
        && declared.getTypeArguments().isEmpty()
        && wanted instanceof Term.NamedType named
        && erasedName(declared).equals(named.name().id());
  }

  private boolean isWithinBounds(TypeVariable variable, Term argument) {
    return (argument instanceof Term.NamedType named
            && named.name().id().equals("java.lang.Integer"))
        ? admitsInteger((TypeParameterElement) variable.asElement())
        : types.isSubtype(origins.erasure(argument), types.erasure(variable));
  }

  @Override
  public boolean takesIntegers(Name function) {
    return method(function).stream()
        .flatMap(
            method ->
                Stream.concat(
                    method.getTypeParameters().stream(),
                    Hierarchy.isStatic(method)
                        ? Stream.empty()
                        : Hierarchy.owner(method).getTypeParameters().stream()))
        .allMatch(this::admitsInteger);
  }

  private boolean admitsInteger(TypeParameterElement parameter) {
    return parameter.getBounds().stream()
        .allMatch(bound -> erasedName(bound).matches("java\\.lang\\.(Object|Number|Comparable)"));
  }
}
