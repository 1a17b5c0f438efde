package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which containers can be one object, or views of one, as far as their types show. */
final class Aliasing {
  private static final String ENTRY = "java.util.Map$Entry";

  private final Program program;
  private final Containers containers;
  private final boolean iteratesStreams;
  private final Map<List<Name>, Boolean> meetings = new HashMap<>();

  Aliasing(Program program, Containers containers, boolean iteratesStreams) {
    this.program = program;
    this.containers = containers;
    this.iteratesStreams = iteratesStreams;
  }

  /** Whether a write can show in a value of this type. */
  boolean mayShare(Write write, Term other) {
    // A stream may map its source to elements of any type.
    if (!write.advances()
        && (containers.canGrow(write.container()) || Containers.isBuilder(write.container()))
        && (containers.isStream(other) || (iteratesStreams && containers.isIterator(other)))) {
      return true;
    }
    // A text of the user's own may show a builder.
    if (Containers.isBuilder(write.container()) && containers.isOpenText(other)) {
      return true;
    }
    // What is removed from the keys of a map is gone from its values, and the other way round.
    if (write.kind() != Write.Kind.ADDS
        && !write.advances()
        && mayViewOneMap(write.container(), other)) {
      return true;
    }
    if (!write.advances()
        && (mayBeEntriesBeside(write.container(), other)
            || (write.kind() != Write.Kind.ADDS && mayBeEntriesBeside(other, write.container())))) {
      return true;
    }
    // The entries of a concurrent map are the one view that takes additions.
    boolean throughView =
        write.kind() == Write.Kind.ADDS
            && containers.isMap(other)
            && isElementwise(write.container())
            && entryOf(write.container()).isEmpty();
    return (!write.advances() || mayBeIterator(other))
        && !throughView
        && mayShare(
            write.container(),
            other,
            !write.covariant()
                && !nestsVariable(write.container())
                && Terms.children(other).stream().noneMatch(this::mayBeOwnArgument));
  }

  /**
   * A String is a {@code Comparable<String>}, but no ordinary collection has itself for elements.
   */
  private boolean mayBeOwnArgument(Term type) {
    return Terms.any(
        type,
        part ->
            part instanceof Term.NamedType named
                && program.type(named.name()) instanceof Declaration.OpaqueType opaque
                && Containers.isExtensible(opaque)
                && !containers.isKeyed(named.name())
                && !containers.isIn(named.name(), Set.of("java.util.Collection"))
                && !named.name().id().equals("java.util.Optional")
                && named.arguments().stream().anyMatch(Term.Local.class::isInstance));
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
    if (!showsElements(one) || !showsElements(two)) {
      return true;
    }
    boolean invariant = exact && !Containers.isArray(one.name()) && !Containers.isArray(two.name());
    if (one.arguments().size() == two.arguments().size()) {
      return IntStream.range(0, one.arguments().size())
          .allMatch(i -> mayOverlap(one.arguments().get(i), two.arguments().get(i), invariant));
    }
    if (containers.isMap(one) && isElementwise(two)) {
      return mayBeViewOf(two, one, invariant);
    }
    if (containers.isMap(two) && isElementwise(one)) {
      return mayBeViewOf(one, two, invariant);
    }
    return elements(one).anyMatch(a -> elements(two).anyMatch(b -> mayOverlap(a, b, invariant)));
  }

  private boolean mayBeIterator(Term type) {
    return !(type instanceof Term.NamedType named)
        || containers.isIterator(type)
        || program.type(named.name()).supertypes().isEmpty();
  }

  private boolean showsElements(Term.NamedType type) {
    return !type.arguments().isEmpty()
        && !(program.type(type.name()) instanceof Declaration.OpaqueType opaque
            && !opaque.inherited().isEmpty());
  }

  private boolean isElementwise(Term type) {
    return type instanceof Term.NamedType named
        && named.arguments().size() == 1
        && containers.isCollection(named.name());
  }

  /** Of the keys, the values and the entries, only the values are no set. */
  private boolean mayViewOneMap(Term one, Term other) {
    return Stream.of(one, other).allMatch(this::mayViewMap)
        && Stream.of(one, other).anyMatch(this::mayBeValues);
  }

  /** Whether the first may show the entries of a map, and the second its keys or values. */
  private boolean mayBeEntriesBeside(Term entries, Term view) {
    return Stream.of(entries, view).allMatch(this::mayViewMap)
        && entryOf(entries).stream()
            .flatMap(entry -> Terms.children(entry).stream())
            .anyMatch(part -> mayOverlap(part, Terms.children(view).getFirst(), false));
  }

  private Optional<Term> entryOf(Term view) {
    return Terms.children(view).stream()
        .filter(each -> each instanceof Term.NamedType entry && entry.name().id().equals(ENTRY))
        .findFirst();
  }

  private boolean mayViewMap(Term type) {
    return isElementwise(type) && !containers.isSequential(((Term.NamedType) type).name());
  }

  private boolean mayBeValues(Term type) {
    return type instanceof Term.NamedType named
        && isElementwise(type)
        && !containers.isSequential(named.name())
        && !containers.isKeyed(named.name());
  }

  /** The views of a map have its keys, its values or its entries for elements. */
  private boolean mayBeViewOf(Term.NamedType view, Term.NamedType map, boolean invariant) {
    Term element = view.arguments().getFirst();
    boolean entries =
        (element instanceof Term.NamedType entry && entry.name().id().equals(ENTRY))
            ? IntStream.range(0, 2)
                .allMatch(
                    i -> mayOverlap(entry.arguments().get(i), map.arguments().get(i), invariant))
            : mayBeEntry(element);
    return entries
        || map.arguments().stream().anyMatch(part -> mayOverlap(element, part, invariant));
  }

  private boolean mayBeEntry(Term type) {
    return !(type instanceof Term.NamedType named)
        || containers.isKeyed(named.name())
        || program.type(named.name()).supertypes().isEmpty();
  }

  /**
   * Whether what is stored in the first type can be reached from a value of the second. The values
   * of a map reach its keys too, which they compare when one is removed.
   */
  boolean mayShow(Term written, Term stored, Term.NamedType other) {
    return mayShare(written, other, true)
        && (!showsElements(other)
            || (containers.isMap(written)
                && mayBeValues(other)
                && mayOverlap(stored, ((Term.NamedType) written).arguments().getFirst(), true))
            || elements(other)
                .anyMatch(
                    element -> mayOverlap(stored, element, !Containers.isArray(other.name()))));
  }

  /** A set of entries is a view of its map. */
  private Stream<Term> elements(Term.NamedType container) {
    return container.arguments().stream()
        .flatMap(
            each ->
                each instanceof Term.NamedType entry && containers.isKeyed(entry.name())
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
              || mayHideLowerBound(a.name())
              || IntStream.range(0, a.arguments().size())
                  .allMatch(
                      i ->
                          mayOverlap(
                              a.arguments().get(i),
                              b.arguments().get(i),
                              invariant && !Containers.isArray(a.name()))));
    }
    if (one instanceof Term.ScalarType || other instanceof Term.ScalarType) {
      // Only the operations on arrays take a scalar for a variable, and they are instantiated.
      return one.equals(other) || one.equals(Containers.ANY) || other.equals(Containers.ANY);
    }
    return !invariant || !(isInside(one, other) || isInside(other, one));
  }

  /** For a function or a Comparable, the core has {@code A} in place of {@code ? super A}. */
  private boolean mayHideLowerBound(Name type) {
    return program.type(type) instanceof Declaration.OpaqueType opaque
        && !Terms.uses(opaque.parameters()).equals(opaque.holds());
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
    return containers.isCollection(one)
        && containers.isCollection(other)
        && !(containers.isKeyed(one) && containers.isSequential(other))
        && !(containers.isSequential(one) && containers.isKeyed(other));
  }

  private boolean haveKnownSubtype(Name one, Name other) {
    return meetings.computeIfAbsent(
        List.of(one, other),
        both ->
            program.types().stream()
                .anyMatch(
                    type ->
                        containers.isSubtype(type.name(), one)
                            && containers.isSubtype(type.name(), other)));
  }

  /** All that is below a data type is declared. Of collections, only a list can also be a queue. */
  private boolean mayHaveUnknownSubtype(Name one, Name other) {
    return program.type(one) instanceof Declaration.OpaqueType first
        && program.type(other) instanceof Declaration.OpaqueType second
        && (first.mixin() || second.mixin())
        && Containers.isExtensible(first)
        && Containers.isExtensible(second)
        && (!containers.isCollection(one)
            || !containers.isCollection(other)
            || (containers.isSequential(one) && containers.isSequential(other)));
  }
}
