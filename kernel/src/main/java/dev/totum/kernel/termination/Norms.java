package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the norms that may tell more about a group than its sizes do. */
final class Norms {
  private static final int MOST_NORMS = 4;

  private Norms() {}

  /** Sets of norms to try in turn, for the constructors that the group works on. */
  static List<List<Norm>> structural(List<Declaration.Function> group, Types types) {
    Map<Name, Integer> uses = new LinkedHashMap<>();
    Set<Name> callees = new LinkedHashSet<>();
    group.forEach(function -> scan(function.body(), uses, 4, callees));
    for (Name callee : List.copyOf(callees)) {
      if (types.program().callable(callee) instanceof Declaration.Function function) {
        scan(function.body(), uses, 1, callees);
      }
    }
    List<Name> constructors =
        uses.entrySet().stream()
            .sorted(Map.Entry.<Name, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    List<Norm> lastFields = new ArrayList<>();
    List<Norm> otherFields = new ArrayList<>();
    for (Name constructor : constructors) {
      List<Integer> fields = types.recursiveFields(constructor);
      for (int index : fields) {
        (index == fields.getLast() ? lastFields : otherFields)
            .add(new Norm.Spine(constructor, index));
      }
    }
    List<Norm> counts = constructors.stream().<Norm>map(Norm.Count::new).toList();
    Stream<List<Norm>> simple =
        Stream.of(
                lastFields.stream(),
                Stream.concat(otherFields.stream().limit(2), lastFields.stream()),
                counts.stream())
            .map(
                norms ->
                    norms.limit(MOST_NORMS).sorted(Comparator.comparing(Norms::order)).toList())
            .filter(norms -> !norms.isEmpty())
            .distinct();
    return Stream.concat(simple, visited(group, types).stream().map(List::of)).toList();
  }

  /**
   * The records that the group builds for a container, and that no value can have below itself,
   * such as a node with its depth. A work list of these may gain more of them than it loses.
   */
  static Set<Name> wrappers(List<Declaration.Function> group, Types types, Effects effects) {
    Set<Name> built = new HashSet<>();
    Set<Name> elements = new HashSet<>();
    for (Declaration.Function function : group) {
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Construct construct && types.counts(construct.constructor())) {
              built.add(construct.constructor());
            } else if (term instanceof Term.Call call) {
              call.arguments().forEach(type -> elements.addAll(types.constructors(type)));
            }
          });
    }
    built.retainAll(elements);
    built.removeIf(
        constructor ->
            types.program().constructor(constructor).fields().stream()
                .flatMap(field -> effects.reachedFrom(field.type()).stream())
                .anyMatch(part -> types.constructors(part).contains(constructor)));
    return built;
  }

  /**
   * The fields that the group recurses into. The others may grow without harm, as in a lazy list.
   */
  private static Optional<Norm> visited(List<Declaration.Function> group, Types types) {
    Set<Name> members = group.stream().map(Declaration::name).collect(Collectors.toSet());
    Map<Term, Probe.Step> origins = new HashMap<>();
    Set<Probe.Step> visited = new HashSet<>();
    for (Declaration.Function function : group) {
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Match match) {
              for (Term.Branch branch : match.branches()) {
                types
                    .recursiveFields(branch.constructor())
                    .forEach(
                        i ->
                            origins.put(
                                branch.fields().get(i).use(),
                                new Probe.Step(branch.constructor(), i)));
              }
            } else if (term instanceof Term.Let let
                && Terms.unconverted(let.value()) instanceof Term.Local local
                && origins.containsKey(local)) {
              origins.put(let.binder().use(), origins.get(local));
            } else if (term instanceof Term.Call call && members.contains(call.function())) {
              call.arguments().stream()
                  .map(Terms::unconverted)
                  .filter(each -> each instanceof Term.Local && origins.containsKey(each))
                  .map(origins::get)
                  .forEach(visited::add);
            }
          });
    }
    return visited.isEmpty() || visited.containsAll(origins.values())
        ? Optional.empty()
        : Optional.of(new Norm.Along(visited));
  }

  /** Equal sets of norms make equal lists, so that groups share their summaries. */
  private static String order(Norm norm) {
    return norm instanceof Norm.Spine spine
        ? spine.constructor().id() + spine.index()
        : ((Norm.Count) norm).constructor().id();
  }

  private static void scan(Term body, Map<Name, Integer> uses, int weight, Set<Name> callees) {
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Match match) {
            match
                .branches()
                .forEach(branch -> uses.merge(branch.constructor(), weight, Integer::sum));
          } else if (term instanceof Term.Field field) {
            uses.merge(field.constructor(), weight, Integer::sum);
          } else if (term instanceof Term.Call call) {
            callees.add(call.function());
          }
        });
  }
}
