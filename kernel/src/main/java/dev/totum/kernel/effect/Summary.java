package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.EffectProblem;
import dev.totum.kernel.problem.EffectProblem.Sharing;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a function writes, given what its callees do, and whether that is safe.
 *
 * <p>A write adds a reference from a container to a value, which closes a cycle only if the value
 * reaches the container. Nothing reaches a container that has not escaped. For any other, the types
 * must rule it out, and where they have variables the callers decide.
 */
final class Summary {
  /** What one step writes: sites, containers known only by type, and whatever any lambda may. */
  record Footprint(Step step, Set<Variable> sites, List<Write> shared, Applied applied) {
    boolean applies() {
      return applied != Applied.NONE;
    }
  }

  /** Which function values some code may run. Each includes those before it. */
  enum Applied {
    NONE,
    /** Callbacks of streams, which {@link StreamCallbacks} keeps from growing a collection. */
    BY_STREAMS,
    ANY
  }

  final Ownership owner;
  final Set<Write> writes = new LinkedHashSet<>();
  Applied applied = Applied.NONE;

  /** The types of what it and its callees get from constants, from the host and in lambdas. */
  private final Set<Term> fetched = new LinkedHashSet<>();

  // What the latest update has found.
  final List<Footprint> footprints = new ArrayList<>();
  final Map<Span, Problem> problems = new LinkedHashMap<>();

  private final Program program;
  private final Containers containers;
  private final Reach reach;

  Summary(Ownership owner, Program program, Containers containers, Reach reach) {
    this.owner = owner;
    this.program = program;
    this.containers = containers;
    this.reach = reach;
  }

  /** Grows whenever the summary does. */
  int version() {
    return writes.size()
        + fetched.size()
        + owner.exposed.size()
        + EnumSet.range(Applied.NONE, applied).size();
  }

  void update(Map<Name, Summary> summaries) {
    footprints.clear();
    problems.clear();
    owner.lambdas.values().forEach(lambda -> Terms.types(lambda.parameters()).forEach(this::fetch));
    owner.steps.forEach(step -> update(step, summaries));
  }

  private void update(Step step, Map<Name, Summary> summaries) {
    if (!(step.term() instanceof Term.Call call)) {
      add(step, List.of(), Applied.ANY);
    } else if (program.callable(call.function()) instanceof Declaration.External external) {
      ExternalWrites model = new ExternalWrites(containers, reach, external, call, owner);
      owner.exposed.addAll(model.castTo());
      fetch(external.model().known() ? external.result() : model.result());
      add(
          step,
          model.writes(),
          !takesCallback(external, call, reach)
              ? Applied.NONE
              : containers.runsStream(external) ? Applied.BY_STREAMS : Applied.ANY);
    } else {
      Summary callee = Objects.requireNonNull(summaries.get(call.function()));
      TypeSubstitution types =
          TypeSubstitution.of(callee.owner.function.parameters(), call.arguments());
      List.copyOf(callee.fetched).forEach(type -> fetch(types.apply(type)));
      if (callee.owner.function.parameters().isEmpty()) {
        fetch(callee.owner.function.result());
      }
      owner.exposed.addAll(
          types.apply(List.copyOf(callee.owner.exposed)).stream().map(Reach::shortened).toList());
      add(step, callee.writes.stream().map(write -> write.at(types)).toList(), callee.applied);
    }
  }

  private void fetch(Term type) {
    if (!reach.recursiveContainers(type).isEmpty()) {
      fetched.add(Reach.shortened(type));
    }
  }

  static boolean takesCallback(Declaration.External callee, Term.Call call, Reach reach) {
    TypeSubstitution types = TypeSubstitution.of(callee.parameters(), call.arguments());
    // What it takes at a type variable it cannot run.
    return callee.parameters().stream()
        .anyMatch(
            parameter ->
                !parameter.bindsType()
                    && !(parameter.type() instanceof Term.Local)
                    && reach.isFunction(types.apply(parameter.type())));
  }

  private void add(Step step, List<Write> made, Applied mayApply) {
    Set<Variable> sites = new HashSet<>();
    List<Write> shared = new ArrayList<>();
    for (Write write : made) {
      Access target = target(write, step);
      sites.addAll(target.sites());
      Sharing sharing =
          target.sharing() != null
              ? target.sharing()
              : target.sites().stream()
                  .filter(owner.lent::contains)
                  .findFirst()
                  .map(site -> new Sharing.Parameter(owner.function, site))
                  .orElse(null);
      Write open =
          write
              .storing(sharing == null ? List.of() : judge(write, step.span(), sharing))
              .covariantIf(owner.function.traits().contains(Declaration.Trait.COVARIANT));
      if (problems.containsKey(step.span())) {
        // The function is refused for this. What it might do to others would only be more errors.
        continue;
      }
      if (sharing != null) {
        shared.add(open);
      }
      if (target.sharing() != null) {
        writes.add(open.to(Write.SHARED));
      } else {
        target.sites().stream()
            .map(owner::position)
            .filter(position -> position >= 0)
            .forEach(position -> writes.add(open.to(position)));
      }
    }
    applied = Collections.max(List.of(applied, mayApply));
    footprints.add(new Footprint(step, sites, shared, mayApply));
  }

  private Access target(Write write, Step step) {
    if (write.parameter() == Write.SHARED) {
      return new Access(Set.of(), new Sharing.Found());
    }
    Access whole = step.arguments().get(write.parameter());
    Set<Variable> cursors =
        whole.sites().stream().filter(owner.cursors::contains).collect(Collectors.toSet());
    // An iterator that is a parameter has no cursor here, and may be one of several that meet.
    boolean known =
        write.advances()
            && !cursors.isEmpty()
            && whole.sites().stream()
                .noneMatch(
                    site ->
                        owner.position(site) >= 0
                            && containers.isIterator(
                                owner.function.parameters().get(owner.position(site)).type()));
    return known
        ? new Access(
            cursors, Collections.disjoint(cursors, step.escaped()) ? null : new Sharing.Found())
        : whole;
  }

  /**
   * Nobody judges a call by the host, which may take any type for a variable. These are the
   * containers in which the function could come upon a cycle that it has tied that way.
   */
  private List<Term> openToHost() {
    return owner.function.internal()
        ? List.of()
        : Stream.concat(Terms.types(owner.function.parameters()).stream(), fetched.stream())
            .flatMap(type -> reach.recursiveContainers(type).stream())
            .toList();
  }

  /** Reports an unsafe write, and gives the stored types that the callers have yet to judge. */
  private List<Term> judge(Write write, Span span, Sharing sharing) {
    List<Term> open = new ArrayList<>();
    for (Term stored : write.stored()) {
      Set<Term> reached = new LinkedHashSet<>(reach.from(stored));
      if (reached.stream().anyMatch(Term.Local.class::isInstance)) {
        open.add(stored);
        owner.exposed.forEach(type -> reached.addAll(reach.from(type)));
        reached.addAll(openToHost());
      } else if (reached.stream().anyMatch(containers::mayHideCollection)) {
        open.add(stored);
        containers
            .collectionsAmong(owner.exposed)
            .forEach(type -> reached.addAll(reach.from(type)));
      }
      if (reached.stream()
          .anyMatch(
              type ->
                  type instanceof Term.NamedType named
                      && containers.aliasing().mayShow(write.container(), stored, named))) {
        problems.putIfAbsent(
            span, new EffectProblem.MayTieCycle(span, write.container(), stored, sharing));
        return List.of();
      }
      if (reached.stream().anyMatch(reach::isFunction)) {
        problems.putIfAbsent(
            span, new EffectProblem.StoresFunction(span, write.container(), stored, sharing));
        return List.of();
      }
      if (containers.mayPollute(write.container(), stored)) {
        problems.putIfAbsent(
            span, new EffectProblem.Pollutes(span, write.container(), stored, sharing));
        return List.of();
      }
    }
    return open;
  }
}
