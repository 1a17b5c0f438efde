package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Summary.Footprint;
import dev.totum.kernel.graph.Components;
import dev.totum.kernel.problem.EffectProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Refuses an initialiser that may change what another class has made. It runs at the first use of
 * its own class, in the middle of some function, where no call shows the write.
 */
record Initialisers(
    Program program, Containers containers, Reach reach, Map<Name, Summary> summaries) {
  /** Takes what the function values that it applies may write. */
  void check(Summary summary, Set<Write> byLambdas) {
    Declaration.Function function = summary.owner.function;
    if (!function.traits().contains(Declaration.Trait.INITIALISER)) {
      return;
    }
    for (Footprint footprint : summary.footprints) {
      List<Write> writes = new ArrayList<>(footprint.shared());
      writes.addAll(footprint.applies() ? byLambdas : Set.of());
      // What a trusted function does is assumed to be harmless.
      writes.removeIf(write -> write.kind() == Write.Kind.UNKNOWN || write.advances());
      Set<Term> foreign = writes.isEmpty() ? Set.of() : foreignContainers(function.name());
      Span span =
          footprint.step().span().equals(Span.NONE) ? function.span() : footprint.step().span();
      writes.stream()
          .filter(
              write ->
                  foreign.stream().anyMatch(type -> containers.aliasing().mayShare(write, type)))
          .findFirst()
          .ifPresent(
              write ->
                  summary.problems.putIfAbsent(
                      span, new EffectProblem.WritesAtFirstUse(span, write.container())));
    }
  }

  /**
   * Having no parameters, it can get hold of such a value only from a constant or a trusted
   * function.
   */
  private Set<Term> foreignContainers(Name initialiser) {
    List<Term> types = new ArrayList<>();
    List<Name> others = new ArrayList<>();
    for (Name name : reachable(List.of(initialiser))) {
      Declaration.Callable callee = program.callable(name);
      if (callee instanceof Declaration.External external && !external.model().known()) {
        types.add(external.result());
      } else if (callee instanceof Declaration.Function other
          && other.traits().contains(Declaration.Trait.INITIALISER)
          && !classOf(name).equals(classOf(initialiser))) {
        others.add(name);
      }
    }
    for (Name name : reachable(others)) {
      types.add(program.callable(name).result());
    }
    return types.stream()
        .flatMap(type -> reach.from(type).stream())
        .filter(type -> containers.isContainer(type) || type.equals(Containers.ANY))
        .collect(Collectors.toSet());
  }

  private List<Name> reachable(List<Name> roots) {
    return Components.of(roots, this::callees).stream().flatMap(List::stream).toList();
  }

  private List<Name> callees(Name name) {
    Summary summary = summaries.get(name);
    List<Name> callees = new ArrayList<>();
    if (summary != null) {
      for (Step step : summary.owner.steps) {
        if (step.term() instanceof Term.Call call) {
          callees.add(call.function());
        }
      }
    }
    return callees;
  }

  private static String classOf(Name member) {
    return member.id().split("#", -1)[0];
  }
}
