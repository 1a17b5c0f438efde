package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which fields count towards the height of the data of some type. */
public final class Families {
  private final Program program;
  private final Map<List<Name>, List<Integer>> counted = new HashMap<>();

  Families(Program program) {
    this.program = program;
  }

  /** A record is as high as it is in the widest sealed type that it belongs to. */
  public Norm.Height heightOf(Name type) {
    Set<Name> own = constructors(type);
    Name widest = type;
    for (Declaration.TypeDeclaration other : program.types()) {
      Set<Name> theirs = constructors(other.name());
      if (theirs.containsAll(own) && theirs.size() > constructors(widest).size()) {
        widest = other.name();
      }
    }
    return new Norm.Height(widest);
  }

  boolean owns(Norm.Height height, Name constructor) {
    return constructors(height.type()).contains(constructor);
  }

  /** The elements of a list do not make it higher, but another type's are all that it holds. */
  List<Integer> fields(Norm.Height height, Name constructor) {
    return counted.computeIfAbsent(
        List.of(height.type(), constructor),
        key -> {
          List<Binder> fields = program.constructor(constructor).fields();
          boolean foreign = !owns(height, constructor);
          return IntStream.range(0, fields.size())
              .filter(
                  i ->
                      reaches(fields.get(i).type(), height)
                          || (foreign
                              && Terms.any(fields.get(i).type(), Term.Local.class::isInstance)))
              .boxed()
              .toList();
        });
  }

  /** Whether values of a type may hold data of a family, other than behind type variables. */
  public boolean reaches(Term type, Norm.Height height) {
    Set<Name> family = constructors(height.type());
    return !Collections.disjoint(
        family, below(type).stream().flatMap(name -> constructors(name).stream()).toList());
  }

  boolean holdsContainers(Term type) {
    return Terms.any(type, Term.Local.class::isInstance)
        || below(type).stream()
            .anyMatch(
                name ->
                    program.type(name) instanceof Declaration.OpaqueType opaque
                        && !opaque.parameters().isEmpty());
  }

  /** The names in a type, in the fields of those types, and so on. */
  private Set<Name> below(Term type) {
    Set<Name> found = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Terms.forEach(
          pending.pop(),
          term -> {
            if (term instanceof Term.NamedType named && found.add(named.name())) {
              constructors(named.name())
                  .forEach(name -> pending.addAll(Terms.types(program.constructor(name).fields())));
              if (program.type(named.name()) instanceof Declaration.OpaqueType opaque) {
                pending.addAll(Objects.requireNonNullElse(opaque.holds(), List.of()));
                pending.addAll(opaque.inherited());
              }
            }
          });
    }
    return found;
  }

  private Set<Name> constructors(Name type) {
    return program.type(type) instanceof Declaration.DataType data
        ? data.alternatives().stream()
            .map(Declaration.Alternative::constructor)
            .collect(Collectors.toSet())
        : Set.of();
  }
}
