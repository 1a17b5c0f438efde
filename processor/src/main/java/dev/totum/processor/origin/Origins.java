package dev.totum.processor.origin;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The way back from core names to Java. The translator fills it in and the generator reads it. */
public final class Origins {
  /** The opaque type of arrays. Its one argument is the component type. */
  public static final Name ARRAY = new Name("[]", "array");

  private final Elements elements;
  private final Types types;
  private final Map<Name, TypeElement> typeElements = new LinkedHashMap<>();
  private final Map<Name, Element> constructors = new HashMap<>();
  private final Map<Name, Origin> callables = new HashMap<>();
  private final Set<TypeElement> initialised = new HashSet<>();

  public Origins(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  public void addType(Name name, TypeElement element) {
    typeElements.put(name, element);
  }

  public void addConstructor(Name name, Element element) {
    constructors.put(name, element);
  }

  public void addCallable(Name name, Origin origin) {
    callables.put(name, origin);
  }

  public void addInitialised(TypeElement type) {
    initialised.add(type);
  }

  public TypeElement type(Name name) {
    return Objects.requireNonNull(typeElements.get(name), name.id());
  }

  /** Every class that the program names. */
  public List<TypeElement> typeElements() {
    return List.copyOf(typeElements.values());
  }

  /** A record, or an enum constant. */
  public Element constructor(Name name) {
    return Objects.requireNonNull(constructors.get(name), name.id());
  }

  public Origin callable(Name name) {
    return Objects.requireNonNull(callables.get(name), name.id());
  }

  public Optional<Origin> findCallable(Name name) {
    return Optional.ofNullable(callables.get(name));
  }

  /** Empty if Java writes it with syntax of its own, or not at all. */
  public Optional<Element> element(Declaration declaration) {
    Name name = declaration.name();
    return Optional.ofNullable(
        switch (declaration) {
          case Declaration.TypeDeclaration type -> typeElements.get(name);
          case Declaration.Constructor constructor -> constructors.get(name);
          case Declaration.Callable callable ->
              switch (callables.get(name)) {
                case Origin.Method method -> method.element();
                case Origin.Field field -> field.element();
                case null, default -> null;
              };
        });
  }

  /** The classes whose static initialisers are in the core, although no call leads to them. */
  public Set<TypeElement> initialised() {
    return Set.copyOf(initialised);
  }

  /** How values of a core type are held at run time. Every type variable is Object. */
  public TypeMirror erasure(Term type) {
    return switch (type) {
      case Term.ScalarType scalar -> {
        TypeKind kind = TypeKind.valueOf(scalar.scalar().name().toUpperCase(Locale.ROOT));
        yield kind == TypeKind.VOID ? types.getNoType(kind) : types.getPrimitiveType(kind);
      }
      case Term.NamedType named when named.name().equals(ARRAY) ->
          types.getArrayType(erasure(named.arguments().getFirst()));
      case Term.NamedType named -> types.erasure(type(named.name()).asType());
      default -> elements.getTypeElement("java.lang.Object").asType();
    };
  }
}
