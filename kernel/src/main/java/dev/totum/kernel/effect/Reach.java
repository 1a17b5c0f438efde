package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Frozen;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a value can refer to, directly or not, as far as its type shows. */
final class Reach {
  /** Nested data types have endlessly many instances, so what lies deeper is not told apart. */
  private static final int DEPTH = 5;

  /** Any container can be cast to these, though its interface does not extend them. */
  private static final Set<String> MARKERS =
      Set.of("java.io.Serializable", "java.lang.Cloneable", "java.util.RandomAccess");

  private final Program program;
  private final Containers containers;
  private final Map<Name, List<TypeDeclaration>> subtypes = new HashMap<>();
  private final Map<Term, Set<Term>> reached = new HashMap<>();
  private final Map<Term, Set<Term>> shown = new HashMap<>();

  /** Opaque types that keep functions without showing it, as streams do. */
  private final Set<Name> carriers = new HashSet<>();

  Reach(Program program, Containers containers, List<Declaration.External> externals) {
    this.program = program;
    this.containers = containers;
    for (TypeDeclaration type : program.types()) {
      type.supertypes()
          .forEach(above -> subtypes.computeIfAbsent(above, key -> new ArrayList<>()).add(type));
    }
    carriers.add(Sizes.DELAYED);
    int known;
    do {
      known = carriers.size();
      externals.forEach(this::noteCarrier);
    } while (carriers.size() > known);
  }

  /** The type itself, and the types of all that its values can hold. */
  Set<Term> from(Term type) {
    return reached.computeIfAbsent(type, root -> explore(root, true));
  }

  /**
   * The containers in a value in whose elements code can find more of their type without a cast.
   * The methods of a record also come to those behind an Object, by way of the host.
   */
  List<Term> recursiveContainers(Term type) {
    Set<Term> inData = new HashSet<>();
    shownBy(type).stream()
        .filter(
            part ->
                part instanceof Term.NamedType named
                    && program.type(named.name()) instanceof DataType)
        .forEach(data -> inData.addAll(shownBy(data)));
    return shownBy(type).stream()
        .filter(containers::isContainer)
        .filter(
            part ->
                parts(part, false).stream()
                    .anyMatch(
                        inner ->
                            (inData.contains(part) ? from(inner) : shownBy(inner)).contains(part)))
        .toList();
  }

  private Set<Term> shownBy(Term type) {
    return shown.computeIfAbsent(type, root -> explore(root, false));
  }

  boolean isFunction(Term type) {
    return type instanceof Term.Pi
        || type.equals(Containers.ANY)
        || (type instanceof Term.NamedType named
            && (carriers.contains(named.name()) || isArrow(program.type(named.name()))));
  }

  boolean holdsFunction(Term type) {
    return from(type).stream().anyMatch(this::isFunction);
  }

  /** Whether its values can have a size other than zero. */
  boolean hasData(Term type) {
    return from(type).stream()
        .anyMatch(
            each ->
                !(each instanceof Term.ScalarType)
                    && !(each instanceof Term.NamedType named
                        && program.type(named.name()) instanceof OpaqueType opaque
                        && !isArrow(opaque)));
  }

  static Term shortened(Term type) {
    return shortened(type, DEPTH);
  }

  private static Term shortened(Term type, int depth) {
    if (!(type instanceof Term.NamedType(var name, var arguments)) || arguments.isEmpty()) {
      return type;
    }
    return depth == 0
        ? Containers.ANY
        : new Term.NamedType(
            name, arguments.stream().map(each -> shortened(each, depth - 1)).toList());
  }

  private static boolean isArrow(TypeDeclaration type) {
    return type instanceof OpaqueType opaque
        && opaque.holds() != null
        && opaque.holds().stream().anyMatch(Term.Pi.class::isInstance);
  }

  private void noteCarrier(Declaration.External external) {
    for (Binder parameter : external.parameters()) {
      Set<Model.Use> uses = external.model().usesOf(parameter.variable());
      if (external.model().known()
          && !parameter.bindsType()
          && (isFunction(parameter.type()) || addsStage(parameter.type(), external.result()))
          && (uses.contains(Model.Use.KEEP) || uses.contains(Model.Use.VIEW))
          && external.result() instanceof Term.NamedType result) {
        carriers.add(result.name());
        // A stream becomes an iterator as a BaseStream, and that iterator runs its stages.
        program.type(result.name()).supertypes().stream()
            .map(above -> new Term.NamedType(above, List.of()))
            .filter(above -> containers.isStream(above) || containers.isIterator(above))
            .forEach(above -> carriers.add(above.name()));
      }
    }
  }

  /** A stage without a callback, such as sorting, may still run the elements' own methods. */
  private boolean addsStage(Term source, Term result) {
    return containers.isStream(source) && containers.isStream(result);
  }

  private Set<Term> explore(Term root, boolean withSubtypes) {
    Set<Term> found = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term next = shortened(pending.pop());
      if (found.add(next)) {
        pending.addAll(parts(next, withSubtypes));
      }
    }
    return found;
  }

  private List<Term> parts(Term type, boolean withSubtypes) {
    if (!(type instanceof Term.NamedType named)) {
      return type instanceof Term.Pi pi ? List.of(pi.result()) : List.of();
    }
    TypeDeclaration declaration = program.type(named.name());
    TypeSubstitution arguments = TypeSubstitution.of(declaration.parameters(), named.arguments());
    List<Term> parts = new ArrayList<>();
    switch (declaration) {
      case DataType data -> {
        for (Alternative alternative : data.alternatives()) {
          Constructor constructor = program.constructor(alternative.constructor());
          TypeSubstitution own =
              TypeSubstitution.of(
                  constructor.parameters(), arguments.apply(alternative.arguments()));
          List<Term> fields = own.apply(Terms.types(constructor.fields()));
          for (int i = 0; i < fields.size(); i++) {
            // No write can be to a frozen container, so only its elements count.
            parts.addAll(
                Frozen.holds(constructor, i)
                    ? Terms.children(fields.get(i))
                    : List.of(fields.get(i)));
          }
        }
      }
      case OpaqueType opaque -> {
        parts.addAll(opaque.holds() == null ? named.arguments() : arguments.apply(opaque.holds()));
        parts.addAll(arguments.apply(opaque.inherited()));
        parts.addAll(withSubtypes ? below(named) : List.of());
      }
    }
    return parts;
  }

  /** The subtypes that add to what an opaque type holds. A container's add nothing but records. */
  private List<Term> below(Term.NamedType type) {
    if (MARKERS.contains(type.name().id())) {
      return List.of(Containers.ANY);
    }
    List<Term> below = new ArrayList<>();
    for (TypeDeclaration subtype : subtypes.getOrDefault(type.name(), List.of())) {
      Term instance =
          new Term.NamedType(
              subtype.name(), Collections.nCopies(subtype.parameters().size(), Containers.ANY));
      if (subtype instanceof DataType
          || (!containers.isContainer(type)
              && !isFunction(type)
              && (containers.isContainer(instance) || isFunction(instance)))) {
        below.add(instance);
      }
    }
    return below;
  }
}
