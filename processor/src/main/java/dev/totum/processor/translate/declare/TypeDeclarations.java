package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.origin.FunctionalInterfaces;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Declares each Java type that checked code mentions, as a data type or as an opaque type. */
public final class TypeDeclarations {
  /** The JDK types whose values hold nothing but numbers and text. */
  private static final String PLAIN_VALUES =
      "java\\.lang\\.(String|StringBuilder|Boolean|Character|Byte|Short|Integer|Long|Float|Double)"
          + "|dev\\.totum\\.Proof|java\\.math\\.\\w+|java\\.util\\.(Optional(Int|Long|Double)|StringJoiner)"
          + "|java\\.time\\.(Local\\w+|Duration|Period|Instant|Year\\w*|ZonedDateTime|Offset\\w+)";

  private final TypedProgram program;
  private final Origins origins;
  private final CoreTypes types;
  private final DataRules rules;
  private final Map<TypeElement, Optional<ExecutableElement>> functionalMethods = new HashMap<>();
  private final Map<Name, TypeDeclaration> declared = new LinkedHashMap<>();
  private final Map<Element, Constructor> constructors = new LinkedHashMap<>();

  public TypeDeclarations(TypedProgram program, Origins origins, CoreTypes types, DataRules rules) {
    this.program = program;
    this.origins = origins;
    this.types = types;
    this.rules = rules;
    Binder component = Binder.of("E", new Term.Universe());
    declared.put(
        Origins.ARRAY,
        new OpaqueType(
            Origins.ARRAY,
            List.of(component),
            List.of(component.use()),
            Set.of(types.object().name()),
            List.of(),
            false));
  }

  /** Everything mentioned so far, and all that this mentions in turn. */
  public List<Declaration> all() {
    for (int i = 0; i < types.mentioned().size(); i++) {
      declaration(types.mentioned().get(i));
    }
    List<Declaration> all = new ArrayList<>(declared.values());
    all.addAll(constructors.values());
    return all;
  }

  public TypeDeclaration declaration(Name name) {
    TypeDeclaration found = declared.get(name);
    if (found == null) {
      found = declare(name, origins.type(name));
      declared.put(name, found);
    }
    return found;
  }

  public Optional<DataType> data(Term type) {
    return type instanceof NamedType named && declaration(named.name()) instanceof DataType data
        ? Optional.of(data)
        : Optional.empty();
  }

  /** The constructor for a record or an enum constant. */
  public Constructor constructor(Element element) {
    return constructors.computeIfAbsent(element, this::declareConstructor);
  }

  /** Reads a component, if the value is a record that has it. */
  public Optional<Atom> component(Atom receiver, String name) {
    return types
        .element(receiver.type())
        .filter(type -> type.getKind() == ElementKind.RECORD && rules.isData(type))
        .map(this::constructor)
        .flatMap(
            constructor -> {
              int index =
                  constructor.fields().stream()
                      .map(field -> field.variable().name())
                      .toList()
                      .indexOf(name);
              var arguments =
                  TypeSubstitution.of(
                      constructor.parameters(), ((NamedType) receiver.type()).arguments());
              return index < 0
                  ? Optional.empty()
                  : Optional.of(
                      new Atom(
                          new Term.Field(receiver.term(), constructor.name(), index),
                          arguments.apply(constructor.fields().get(index).type())));
            });
  }

  /** The arrow that a functional interface stands for, at the type's arguments. */
  public Optional<Term.Pi> arrow(Term type) {
    return type instanceof NamedType named
            && declaration(named.name()) instanceof OpaqueType opaque
            && opaque.holds() != null
            && !opaque.holds().isEmpty()
            && opaque.holds().getFirst() instanceof Term.Pi arrow
        ? Optional.of(
            (Term.Pi) TypeSubstitution.of(opaque.parameters(), named.arguments()).apply(arrow))
        : Optional.empty();
  }

  /**
   * The method that makes values of a type functions. Comparable and Iterable have a single method
   * too, but the JDK does not mean them as functions, and data implements them.
   */
  public Optional<ExecutableElement> functionalMethod(TypeElement type) {
    return functionalMethods.computeIfAbsent(type, this::findFunctionalMethod);
  }

  private Optional<ExecutableElement> findFunctionalMethod(TypeElement type) {
    return FunctionalInterfaces.method(type, program.elements())
        .filter(method -> method.getTypeParameters().isEmpty())
        .filter(
            method ->
                !Hierarchy.isPlatform(method, program.elements())
                    || Hierarchy.owner(method).getAnnotation(FunctionalInterface.class) != null);
  }

  private TypeDeclaration declare(Name name, TypeElement type) {
    TypeScope scope = new TypeScope(type.getTypeParameters());
    Set<Name> supertypes = new LinkedHashSet<>();
    for (DeclaredType supertype : Hierarchy.supertypes(type.asType(), program.types())) {
      supertypes.add(types.name(Hierarchy.element(supertype)));
    }
    if (!rules.isData(type)) {
      return new OpaqueType(
          name,
          scope.binders(),
          holds(type, scope),
          supertypes,
          inherited(type, scope),
          type.getKind().isInterface());
    }
    List<Alternative> alternatives = new ArrayList<>();
    for (Element element : Overrides.constructors(type)) {
      List<Term> arguments =
          element instanceof TypeElement record ? arguments(record, type, scope) : List.of();
      alternatives.add(new Alternative(constructor(element).name(), arguments));
    }
    return new DataType(
        name,
        scope.binders(),
        List.of(),
        alternatives,
        supertypes,
        program.span(type),
        rules.recursion(type));
  }

  /** What a record's type parameters are known to be, inside a value of a type above it. */
  private List<Term> arguments(TypeElement record, TypeElement above, TypeScope scope) {
    Constructor constructor = constructor(record);
    List<Term> implemented =
        types.asSuper(constructor.result(), types.name(above)).orElseThrow().arguments();
    List<Term> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : record.getTypeParameters()) {
      int position = implemented.indexOf(constructor.parameters().get(arguments.size()).use());
      arguments.add(
          position >= 0
              ? scope.binders().get(position).use()
              : types.translate(((TypeVariable) parameter.asType()).getUpperBound(), scope));
    }
    return arguments;
  }

  private Constructor declareConstructor(Element element) {
    TypeElement type = element instanceof TypeElement record ? record : Hierarchy.owner(element);
    TypeScope scope = new TypeScope(type.getTypeParameters());
    Name typeName = types.name(type);
    String simpleName = element.getSimpleName().toString();
    Name name =
        type.equals(element) ? typeName : new Name(typeName.id() + "." + simpleName, simpleName);
    origins.addConstructor(name, element);
    List<Term> bounds =
        type.getTypeParameters().stream()
            .flatMap(parameter -> parameter.getBounds().stream())
            .map(bound -> types.translate(bound, scope))
            .filter(bound -> !bound.equals(types.object()))
            .toList();
    List<Binder> fields =
        type.getRecordComponents().stream()
            .map(c -> Binder.of(c.getSimpleName().toString(), types.translate(c.asType(), scope)))
            .toList();
    return new Constructor(
        name,
        scope.binders(),
        bounds,
        fields,
        new NamedType(typeName, Terms.uses(scope.binders())),
        program.span(element));
  }

  /** Of the JDK's own types only collections and maps count, such as Properties. */
  private List<Term> inherited(TypeElement type, TypeScope scope) {
    if (Hierarchy.isPlatform(type, program.elements())
        && !types.isSubclass(type, "java.util.Collection")
        && !types.isSubclass(type, "java.util.Map")) {
      return List.of();
    }
    return Hierarchy.supertypes(type.asType(), program.types()).stream()
        .filter(
            above ->
                types.isContainer(Hierarchy.element(above))
                    || functionalMethod(Hierarchy.element(above)).isPresent())
        .map(above -> types.translate(above, scope))
        .filter(above -> !Terms.children(above).equals(Terms.uses(scope.binders())))
        .toList();
  }

  private @Nullable List<Term> holds(TypeElement type, TypeScope scope) {
    Optional<ExecutableElement> method = functionalMethod(type);
    if (method.isPresent()) {
      var signature =
          (ExecutableType) program.types().asMemberOf((DeclaredType) type.asType(), method.get());
      List<Binder> parameters =
          signature.getParameterTypes().stream()
              .map(parameter -> Binder.of("", types.translate(parameter, scope)))
              .toList();
      return List.of(new Term.Pi(parameters, types.translate(signature.getReturnType(), scope)));
    }
    if (Hierarchy.isPlatform(type, program.elements())
        && type.getQualifiedName().toString().matches(PLAIN_VALUES)) {
      return List.of();
    }
    if (type.getQualifiedName().contentEquals("java.util.stream.Collector")) {
      // It has no one method, but whoever collects with it applies functions to the elements.
      List<Term> held = new ArrayList<>(Terms.uses(scope.binders()));
      held.add(new Term.Pi(List.of(Binder.of("", held.getFirst())), held.getLast()));
      return held;
    }
    return types.isContainer(type) || type.getQualifiedName().contentEquals(CoreTypes.LAZY)
        ? Terms.uses(scope.binders())
        : null;
  }
}
