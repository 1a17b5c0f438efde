package dev.totum.kernel.effect;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some code may change. A value is given by its type, and by any variable of the same function
 * that holds it, if one does.
 */
public final class Writes {
  static final Writes NONE = new Writes(List.of());

  /** What one call may change. */
  record Part(
      Ownership owner,
      Set<Variable> sites,
      Collection<Write> shared,
      Set<Variable> escaped,
      Containers containers,
      Reach reach) {
    private boolean writesSiteOf(@Nullable Variable holder) {
      return !Collections.disjoint(sites, owner.sitesOf(holder));
    }

    private boolean writesElementOf(@Nullable Variable holder) {
      return !Collections.disjoint(sites, owner.elementsOf(owner.sitesOf(holder)));
    }

    /** Whether a write by way of any other reference cannot be to this value. */
    private boolean isPrivate(@Nullable Variable holder) {
      Set<Variable> own = owner.sitesOf(holder);
      return !own.isEmpty()
          && Collections.disjoint(own, escaped)
          && Collections.disjoint(own, owner.lent);
    }

    /** A view of a map changes only with the map, whose type says more than the view's. */
    private boolean mayChangeSource(Write write, @Nullable Variable holder) {
      Term map = owner.mapsViewed.get(holder);
      return map == null || containers.aliasing().mayShare(write, map);
    }

    boolean mayChangeLength(@Nullable Variable holder, Term type) {
      return !containers.hasFixedLength(type) && mayChangeContents(holder, type);
    }

    boolean mayChangeContents(@Nullable Variable holder, Term type) {
      return writesSiteOf(holder)
          || (!isPrivate(holder)
              && shared.stream()
                  .anyMatch(
                      write ->
                          containers.mayHideCollection(type)
                              || (containers.aliasing().mayShare(write, type)
                                  && mayChangeSource(write, holder))));
    }

    boolean mayChangeSize(@Nullable Variable holder, Term type) {
      if (writesSiteOf(holder) || writesElementOf(holder)) {
        return reach.hasData(type);
      }
      List<Term> roots =
          isPrivate(holder) && type instanceof Term.NamedType named && containers.isContainer(type)
              ? named.arguments()
              : List.of(owner.mapsViewed.getOrDefault(holder, type));
      return shared.stream()
          .filter(write -> reach.hasData(write.container()))
          .anyMatch(
              write ->
                  visibleParts(roots)
                      .anyMatch(part -> containers.aliasing().mayShare(write, part)));
    }

    /** Behind a type variable, the function sees whatever it looks for there. */
    private Stream<Term> visibleParts(List<Term> roots) {
      return partsOf(roots)
          .flatMap(part -> part instanceof Term.Local ? partsOf(owner.exposed) : withHidden(part))
          .filter(part -> !(part instanceof Term.Local));
    }

    private Stream<Term> withHidden(Term part) {
      return containers.mayHideCollection(part)
          ? Stream.concat(Stream.of(part), partsOf(containers.collectionsAmong(owner.exposed)))
          : Stream.of(part);
    }

    private Stream<Term> partsOf(Collection<Term> types) {
      return types.stream().flatMap(type -> reach.from(type).stream());
    }
  }

  private final List<Part> parts;

  Writes(List<Part> parts) {
    this.parts =
        parts.stream().filter(part -> !part.sites().isEmpty() || !part.shared().isEmpty()).toList();
  }

  List<Part> parts() {
    return parts;
  }

  /** Leaves out what may show in other values of a write to a container of certain types. */
  public Writes withoutAliasesOf(Predicate<Term> container) {
    return sharing(write -> !container.test(write.container()));
  }

  /** Leaves out what may show in other values of a write that adds nothing. */
  public Writes withoutSharedRemovals() {
    return sharing(Write::mayAdd);
  }

  private Writes sharing(Predicate<Write> kept) {
    return new Writes(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.owner,
                        part.sites,
                        part.shared.stream().filter(kept).toList(),
                        part.escaped,
                        part.containers,
                        part.reach))
            .toList());
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public boolean mayChangeLength(@Nullable Variable holder, Term type) {
    return parts.stream().anyMatch(part -> part.mayChangeLength(holder, type));
  }

  public boolean mayChangeContents(@Nullable Variable holder, Term type) {
    return parts.stream().anyMatch(part -> part.mayChangeContents(holder, type));
  }

  /** Whether any container in a value may be written to, whatever it holds. */
  public boolean mayReach(@Nullable Variable holder) {
    return parts.stream()
        .anyMatch(
            part ->
                part.writesSiteOf(holder)
                    || part.writesElementOf(holder)
                    || !part.shared().isEmpty());
  }

  /**
   * What lies behind a type variable is the caller's to follow, unless the function looks there.
   */
  public boolean mayChangeSize(@Nullable Variable holder, Term type) {
    return parts.stream().anyMatch(part -> part.mayChangeSize(holder, type));
  }
}
