package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which host types can change, and which of them can be one object or views of one. */
final class Containers {
  /** Stands for a type of which nothing is known. */
  static final Term ANY = new Term.Universe();

  /** The contracts of the JDK keep these two families apart: no set is a list, or a view of one. */
  private static final Set<String> KEYED =
      Set.of("java.util.Set", "java.util.Map", "java.util.Map$Entry");

  private static final Set<String> SEQUENTIAL = Set.of("java.util.List", "java.util.Queue");
  private static final Set<String> EITHER =
      Set.of("java.util.Collection", "java.util.Iterator", "java.util.stream.BaseStream");

  private static final Set<String> ABOVE_ARRAYS =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  private final Program program;
  private final Map<List<Name>, Boolean> meetings = new HashMap<>();
  private final Set<Name> opaque = new HashSet<>();
  private final Set<Name> written = new HashSet<>();
  private boolean iteratesStreams;

  Containers(Program program, List<Declaration.External> externals) {
    this.program = program;
    program.types().stream()
        .filter(Declaration.OpaqueType.class::isInstance)
        .forEach(type -> opaque.add(type.name()));
    for (Declaration.External external : externals) {
      for (Binder parameter : external.parameters()) {
        if (external.model().usesOf(parameter.variable()).contains(Model.Use.WRITE)
            && parameter.type() instanceof Term.NamedType type) {
          written.add(type.name());
        }
        iteratesStreams |= isStream(parameter.type()) && isIterator(external.result());
      }
    }
  }

  boolean isContainer(Term type) {
    return type instanceof Term.NamedType named
        && opaque.contains(named.name())
        && (isCollection(named.name())
            || written.stream().anyMatch(each -> isSubtype(named.name(), each))
            || isBuilder(type));
  }

  private static boolean isBuilder(Term type) {
    return type instanceof Term.NamedType named
        && named.name().id().equals("java.lang.StringBuilder");
  }

  boolean isIterator(Term type) {
    return type instanceof Term.NamedType named && isIn(named.name(), Set.of("java.util.Iterator"));
  }

  boolean isStream(Term type) {
    return type instanceof Term.NamedType named
        && isIn(named.name(), Set.of("java.util.stream.BaseStream"));
  }

  boolean runsStream(Declaration.External external) {
    return external.model().known()
        && external.parameters().stream().map(Binder::type).anyMatch(this::isStream);
  }

  boolean canGrow(Term type) {
    return !(type instanceof Term.NamedType named)
        || (isCollection(named.name()) && !isArray(named.name()));
  }

  /**
   * An array may be one of a narrower type, and checks only the class of what is stored. Arguments
   * that are plain text or numbers have no narrower type, so they fit wherever the class does.
   */
  boolean mayPollute(Term container, Term stored) {
    return hasFixedLength(container)
        && isGeneric(stored)
        && (!isGeneric(container)
            || Stream.of(container, stored).anyMatch(type -> Terms.any(type, this::mayBeNarrower)));
  }

  boolean isGeneric(Term type) {
    return hasFixedLength(type)
        ? isGeneric(Terms.children(type).getFirst())
        : !Terms.children(type).isEmpty();
  }

  private boolean mayBeNarrower(Term type) {
    return Terms.children(type).isEmpty()
        && !(type instanceof Term.ScalarType)
        && !(type instanceof Term.NamedType named
            && program.type(named.name()) instanceof Declaration.OpaqueType opaque
            && !isExtensible(opaque));
  }

  boolean isList(Term type) {
    return type instanceof Term.NamedType named && isIn(named.name(), Set.of("java.util.List"));
  }

  boolean hasFixedLength(Term type) {
    return type instanceof Term.NamedType named && isArray(named.name());
  }

  /** Whether a write can show in a value of this type. */
  boolean mayShare(Write write, Term other) {
    // A stream may map its source to elements of any type.
    if (!write.advances()
        && (canGrow(write.container()) || isBuilder(write.container()))
        && (isStream(other) || (iteratesStreams && isIterator(other)))) {
      return true;
    }
    // What is removed from the keys of a map is gone from its values, and the other way round.
    if (write.kind() != Write.Kind.ADDS
        && !write.advances()
        && mayViewOneMap(write.container(), other)) {
      return true;
    }
    boolean throughView =
        write.kind() == Write.Kind.ADDS && isMap(other) && isElementwise(write.container());
    return (!write.advances() || isIterator(other))
        && !throughView
        && mayShare(
            write.container(), other, !write.covariant() && !nestsVariable(write.container()));
  }

  /** Where T is Object, a {@code List<T>} may be a read-only view of a {@code List<List<T>>}. */
  private static boolean nestsVariable(Term container) {
    return Terms.children(container).stream()
        .anyMatch(
            each ->
                each instanceof Term.NamedType && Terms.any(each, Term.Local.class::isInstance));
  }

  /**
   * Whether a write to a value of the first type can show in a value of the second.
   *
   * @param exact whether a type variable stands for the very type of the elements
   */
  private boolean mayShare(Term written, Term other, boolean exact) {
    if (!(written instanceof Term.NamedType one) || !(other instanceof Term.NamedType two)) {
      return mayOverlap(written, other, false);
    }
    if (program.type(two.name()) instanceof Declaration.DataType
        || !(haveKnownSubtype(one.name(), two.name()) || mayBeViews(one.name(), two.name()))) {
      return false;
    }
    if (one.arguments().isEmpty() || two.arguments().isEmpty()) {
      return true;
    }
    boolean invariant = exact && !isArray(one.name()) && !isArray(two.name());
    if (one.arguments().size() == two.arguments().size()) {
      return IntStream.range(0, one.arguments().size())
          .allMatch(i -> mayOverlap(one.arguments().get(i), two.arguments().get(i), invariant));
    }
    if (isMap(one) && isElementwise(two)) {
      return mayBeViewOf(two, one, invariant);
    }
    if (isMap(two) && isElementwise(one)) {
      return mayBeViewOf(one, two, invariant);
    }
    return elements(one).anyMatch(a -> elements(two).anyMatch(b -> mayOverlap(a, b, invariant)));
  }

  boolean isMap(Term type) {
    return type instanceof Term.NamedType named
        && named.arguments().size() == 2
        && isIn(named.name(), Set.of("java.util.Map"));
  }

  private boolean isElementwise(Term type) {
    return type instanceof Term.NamedType named
        && named.arguments().size() == 1
        && isCollection(named.name());
  }

  /** Of the keys, the values and the entries, only the values are no set. */
  private boolean mayViewOneMap(Term one, Term other) {
    return Stream.of(one, other)
            .allMatch(type -> isElementwise(type) && !isSequential(((Term.NamedType) type).name()))
        && Stream.of(one, other).anyMatch(this::mayBeValues);
  }

  private boolean mayBeValues(Term type) {
    return type instanceof Term.NamedType named
        && isElementwise(type)
        && !isSequential(named.name())
        && !isIn(named.name(), KEYED);
  }

  /** The views of a map have its keys, its values or its entries for elements. */
  private boolean mayBeViewOf(Term.NamedType view, Term.NamedType map, boolean invariant) {
    Term element = view.arguments().getFirst();
    boolean entries =
        (element instanceof Term.NamedType entry && entry.name().id().equals("java.util.Map$Entry"))
            ? IntStream.range(0, 2)
                .allMatch(
                    i -> mayOverlap(entry.arguments().get(i), map.arguments().get(i), invariant))
            : mayBeEntry(element);
    return entries
        || map.arguments().stream().anyMatch(part -> mayOverlap(element, part, invariant));
  }

  private boolean mayBeEntry(Term type) {
    return !(type instanceof Term.NamedType named)
        || isIn(named.name(), KEYED)
        || program.type(named.name()).supertypes().isEmpty();
  }

  /**
   * Whether what is stored in the first type can be reached from a value of the second. The values
   * of a map reach its keys too, which they compare when one is removed.
   */
  boolean mayShow(Term written, Term stored, Term.NamedType other) {
    return mayShare(written, other, true)
        && (other.arguments().isEmpty()
            || (isMap(written)
                && mayBeValues(other)
                && mayOverlap(stored, ((Term.NamedType) written).arguments().getFirst(), true))
            || elements(other)
                .anyMatch(element -> mayOverlap(stored, element, !isArray(other.name()))));
  }

  /** A set of entries is a view of its map. */
  private Stream<Term> elements(Term.NamedType container) {
    return container.arguments().stream()
        .flatMap(
            each ->
                each instanceof Term.NamedType entry && isIn(entry.name(), KEYED)
                    ? Stream.concat(Stream.of(each), entry.arguments().stream())
                    : Stream.of(each));
  }

  /**
   * Wildcards have become their bounds, so two element types can be one if some type is below both.
   * An invariant variable cannot be a type that mentions it, unless some subtype hides that.
   */
  private boolean mayOverlap(Term one, Term other, boolean invariant) {
    if (one instanceof Term.NamedType a && other instanceof Term.NamedType b) {
      return (haveKnownSubtype(a.name(), b.name()) || mayHaveUnknownSubtype(a.name(), b.name()))
          && (!a.name().equals(b.name())
              || IntStream.range(0, a.arguments().size())
                  .allMatch(
                      i ->
                          mayOverlap(
                              a.arguments().get(i),
                              b.arguments().get(i),
                              invariant && !isArray(a.name()))));
    }
    if (one instanceof Term.ScalarType || other instanceof Term.ScalarType) {
      // Only the operations on arrays take a scalar for a variable, and they are instantiated.
      return one.equals(other) || one.equals(ANY) || other.equals(ANY);
    }
    return !invariant || !(isInside(one, other) || isInside(other, one));
  }

  private boolean isInside(Term variable, Term type) {
    return variable instanceof Term.Local
        && type instanceof Term.NamedType named
        && named.arguments().contains(variable)
        && program.types().stream()
            .noneMatch(
                each ->
                    each.supertypes().contains(named.name())
                        && each.parameters().size() < named.arguments().size());
  }

  private boolean mayBeViews(Name one, Name other) {
    return isCollection(one)
        && isCollection(other)
        && !(isIn(one, KEYED) && isSequential(other))
        && !(isSequential(one) && isIn(other, KEYED));
  }

  private boolean isCollection(Name type) {
    return isIn(type, KEYED)
        || isSequential(type)
        || isIn(type, EITHER)
        || type.id().equals("java.lang.Iterable");
  }

  private boolean isSequential(Name type) {
    return isArray(type) || isIn(type, SEQUENTIAL);
  }

  private static boolean isArray(Name type) {
    return type.id().equals("[]");
  }

  private boolean isIn(Name type, Set<String> family) {
    return family.contains(type.id())
        || program.type(type).supertypes().stream().anyMatch(each -> family.contains(each.id()));
  }

  private boolean haveKnownSubtype(Name one, Name other) {
    return meetings.computeIfAbsent(
        List.of(one, other),
        both ->
            program.types().stream()
                .anyMatch(type -> isSubtype(type.name(), one) && isSubtype(type.name(), other)));
  }

  /** All that is below a data type is declared. Of collections, only a list can also be a queue. */
  private boolean mayHaveUnknownSubtype(Name one, Name other) {
    return program.type(one) instanceof Declaration.OpaqueType first
        && program.type(other) instanceof Declaration.OpaqueType second
        && (first.mixin() || second.mixin())
        && isExtensible(first)
        && isExtensible(second)
        && (!isCollection(one)
            || !isCollection(other)
            || (isSequential(one) && isSequential(other)));
  }

  /** Arrays are not, and neither are the types that are known to hold nothing, such as text. */
  private static boolean isExtensible(Declaration.OpaqueType type) {
    return !isArray(type.name()) && (type.holds() == null || !type.holds().isEmpty());
  }

  private boolean isSubtype(Name one, Name other) {
    TypeDeclaration declaration = program.type(one);
    return one.equals(other)
        || declaration.supertypes().contains(other)
        || (isArray(one) && ABOVE_ARRAYS.contains(other.id()));
  }
}
