package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Java's types as core types. The core has no wildcards, captures or intersections: each becomes
 * its bound, and the translator converts wherever two types then differ.
 */
public final class CoreTypes {
  public static final String LAZY = "dev.totum.Lazy";

  private static final List<String> CONTAINERS =
      List.of(
          "java.lang.Iterable",
          "java.util.Iterator",
          "java.util.Map",
          "java.util.Map.Entry",
          "java.util.Optional");

  private final Map<String, TypeElement> elementsByName = new HashMap<>();
  private final Origins origins;
  private final Types types;
  private final Consumers consumers;
  private final Set<Name> known = new HashSet<>();
  private final List<Name> mentioned = new ArrayList<>();
  private final List<DeclaredType> contradictory = new ArrayList<>();

  public CoreTypes(Origins origins) {
    this.origins = origins;
    this.types = origins.types();
    this.consumers = new Consumers(origins.elements(), types);
  }

  /** Every type named so far. Each needs a declaration, which may name more. */
  List<Name> mentioned() {
    return Collections.unmodifiableList(mentioned);
  }

  /**
   * The types translated so far in which a wildcard's lower bound is not below its upper bound.
   * From a null of such a type javac concludes that it is (Amin and Tate, 2016).
   */
  public List<DeclaredType> contradictory() {
    return Collections.unmodifiableList(contradictory);
  }

  public Name name(TypeElement type) {
    String id = origins.elements().getBinaryName(type).toString();
    Name name = id.equals(LAZY) ? Sizes.DELAYED : new Name(id, type.getSimpleName().toString());
    if (known.add(name)) {
      origins.addType(name, type);
      mentioned.add(name);
    }
    return name;
  }

  public TypeElement element(String qualifiedName) {
    return elementsByName.computeIfAbsent(qualifiedName, origins.elements()::getTypeElement);
  }

  /** Empty for a scalar, an array or a variable. */
  public Optional<TypeElement> element(Term type) {
    return type instanceof NamedType named && !named.name().equals(Origins.ARRAY)
        ? Optional.of(origins.type(named.name()))
        : Optional.empty();
  }

  /** Whether one class is, or extends, the class with that name. */
  public boolean isSubclass(TypeElement type, String qualifiedName) {
    return types.isSubtype(
        types.erasure(type.asType()), types.erasure(element(qualifiedName).asType()));
  }

  public boolean isSubclass(Term type, String qualifiedName) {
    return element(type).filter(found -> isSubclass(found, qualifiedName)).isPresent();
  }

  /** Whether it is a JDK type whose values do no more with their type arguments than keep some. */
  boolean isContainer(TypeElement type) {
    return Hierarchy.isPlatform(type, origins.elements())
        && CONTAINERS.stream().anyMatch(container -> isSubclass(type, container));
  }

  /** Whether the values of a type take, and never give, values of one of its type arguments. */
  public boolean onlyTakes(NamedType type, int argument) {
    return element(type).filter(found -> consumers.onlyTakes(found, argument)).isPresent();
  }

  /** Whether it is an array, a string, a collection or a map. */
  public boolean hasLength(Term type) {
    return componentOf(type).isPresent()
        || Stream.of("java.lang.CharSequence", "java.util.Collection", "java.util.Map")
            .anyMatch(name -> isSubclass(type, name));
  }

  public static NamedType array(Term component) {
    return new NamedType(Origins.ARRAY, List.of(component));
  }

  /** Empty unless the type is an array's. */
  public static Optional<Term> componentOf(Term type) {
    return type instanceof NamedType named && named.name().equals(Origins.ARRAY)
        ? Optional.of(named.arguments().getFirst())
        : Optional.empty();
  }

  public NamedType named(String qualifiedName, Term... arguments) {
    return new NamedType(name(element(qualifiedName)), List.of(arguments));
  }

  public NamedType object() {
    return named("java.lang.Object");
  }

  public NamedType string() {
    return named("java.lang.String");
  }

  public NamedType box(Scalar scalar) {
    TypeElement box = types.boxedClass(types.getPrimitiveType(TypeKind.valueOf(scalar.name())));
    return new NamedType(name(box), List.of());
  }

  /** The scalar that a type is, or boxes. */
  public static Optional<Scalar> scalarOf(Term type) {
    if (type instanceof Term.ScalarType(Scalar scalar)) {
      return Optional.of(scalar);
    }
    return switch (type instanceof NamedType named ? named.name().id() : "") {
      case "java.lang.Boolean" -> Optional.of(Scalar.BOOLEAN);
      case "java.lang.Byte" -> Optional.of(Scalar.BYTE);
      case "java.lang.Short" -> Optional.of(Scalar.SHORT);
      case "java.lang.Character" -> Optional.of(Scalar.CHAR);
      case "java.lang.Integer" -> Optional.of(Scalar.INT);
      case "java.lang.Long" -> Optional.of(Scalar.LONG);
      case "java.lang.Float" -> Optional.of(Scalar.FLOAT);
      case "java.lang.Double" -> Optional.of(Scalar.DOUBLE);
      default -> Optional.empty();
    };
  }

  public Term translate(TypeMirror type, TypeScope scope) {
    return translate(type, scope, new HashSet<>());
  }

  /** The first bound of a type variable, and any other type as it is. */
  public Term upperBound(Term type, TypeScope scope) {
    return type instanceof Term.Local local
        ? scope
            .origin(local.variable())
            .map(
                p ->
                    upperBound(
                        translate(((TypeVariable) p.asType()).getUpperBound(), scope), scope))
            .orElseGet(this::object)
        : type;
  }

  /** All the bounds of a type variable. */
  List<Term> bounds(Term variable, TypeScope scope) {
    return scope.origin(((Term.Local) variable).variable()).stream()
        .flatMap(parameter -> parameter.getBounds().stream())
        .map(bound -> translate(bound, scope))
        .toList();
  }

  /** A type seen as one of its supertypes: {@code List<A>} for {@code Cons<A>}. */
  public Optional<NamedType> asSuper(NamedType type, Name supertype) {
    if (type.name().equals(supertype)) {
      return Optional.of(type);
    }
    Optional<TypeElement> element = element(type);
    if (element.isEmpty()) {
      return Optional.empty();
    }
    TypeScope scope = new TypeScope(element.get().getTypeParameters());
    TypeSubstitution arguments = TypeSubstitution.of(scope.binders(), type.arguments());
    return Hierarchy.supertypes(element.get().asType(), types).stream()
        .filter(
            s ->
                origins
                    .elements()
                    .getBinaryName(Hierarchy.element(s))
                    .contentEquals(supertype.id()))
        .findFirst()
        .map(found -> (NamedType) arguments.apply(translate(found, scope)));
  }

  /** The bounds of a variable can mention the variable, so those being expanded are remembered. */
  private Term translate(TypeMirror type, TypeScope scope, Set<Element> expanding) {
    return switch (type.getKind()) {
      case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, VOID ->
          Scalar.valueOf(type.getKind().name()).type();
      case ARRAY -> array(translate(((ArrayType) type).getComponentType(), scope, expanding));
      case DECLARED -> declared((DeclaredType) type, scope, expanding);
      case TYPEVAR -> variable((TypeVariable) type, scope, expanding);
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream()
                  .map(bound -> translate(bound, scope, expanding))
                  .filter(bound -> !isUninformative(bound))
                  .findFirst()
                  .orElseGet(this::object);
      case UNION -> translate(types.erasure(type), scope, expanding);
      default -> object();
    };
  }

  private static boolean isUninformative(Term bound) {
    return bound instanceof NamedType named
        && Set.of("java.lang.Object", "java.lang.Record", "java.io.Serializable")
            .contains(named.name().id());
  }

  private Term declared(DeclaredType type, TypeScope scope, Set<Element> expanding) {
    TypeElement element = Hierarchy.element(type);
    if (element.getNestingKind() == NestingKind.ANONYMOUS) {
      // The body of an enum constant.
      return translate(element.getSuperclass(), scope, expanding);
    }
    List<? extends TypeMirror> written = type.getTypeArguments();
    List<Term> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : element.getTypeParameters()) {
      TypeMirror argument = written.isEmpty() ? null : written.get(arguments.size());
      if (isLowerBounded(written, arguments.size()) && !isWithinBounds(type, arguments.size())) {
        contradictory.add(type);
      }
      if (argument instanceof WildcardType wildcard) {
        argument =
            wildcard.getSuperBound() != null
                ? wildcard.getSuperBound()
                : wildcard.getExtendsBound();
      }
      arguments.add(
          isLowerBounded(written, arguments.size())
                  && !consumers.onlyTakes(element, arguments.size())
              // What comes out of it may be of any type.
              ? object()
              : argument == null
                  ? bound((TypeVariable) parameter.asType(), new TypeScope(List.of()), expanding)
                  : translate(argument, scope, expanding));
    }
    return new NamedType(name(element), List.copyOf(arguments));
  }

  private static boolean isLowerBounded(List<? extends TypeMirror> arguments, int index) {
    TypeMirror argument = index < arguments.size() ? arguments.get(index) : null;
    return (argument instanceof WildcardType wildcard && wildcard.getSuperBound() != null)
        || (argument instanceof TypeVariable variable
            && variable.getLowerBound() != null
            && variable.getLowerBound().getKind() != TypeKind.NULL);
  }

  private boolean isWithinBounds(DeclaredType type, int index) {
    return !(((DeclaredType) types.capture(type)).getTypeArguments().get(index)
            instanceof TypeVariable captured)
        || types.isSubtype(captured.getLowerBound(), captured.getUpperBound());
  }

  private Term variable(TypeVariable variable, TypeScope scope, Set<Element> expanding) {
    return scope.find(variable.asElement()).orElseGet(() -> bound(variable, scope, expanding));
  }

  private Term bound(TypeVariable variable, TypeScope scope, Set<Element> expanding) {
    if (!expanding.add(variable.asElement())) {
      return object();
    }
    Term bound = translate(variable.getUpperBound(), scope, expanding);
    expanding.remove(variable.asElement());
    return bound;
  }
}
