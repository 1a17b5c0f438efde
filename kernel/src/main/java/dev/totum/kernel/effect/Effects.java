package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The writes of a whole program. They are found before types are checked, from those written. */
public final class Effects {
  private final Program program;
  private final Limits limits;
  private final Containers containers;
  private final Reach reach;
  private final Map<Name, Ownership> owners = new LinkedHashMap<>();
  private final Map<Name, Summary> summaries = new LinkedHashMap<>();
  private final Map<Name, Set<Name>> neighbours = new HashMap<>();
  private final Map<Name, Throwable> failures = new HashMap<>();
  private final WriteTable writes;
  private @Nullable Set<Term> lateLambdas;

  private Effects(Program program, Limits limits, List<Declaration.External> externals) {
    this.program = program;
    this.limits = limits;
    containers = new Containers(program, externals);
    reach = new Reach(program, containers, externals);
    writes = new WriteTable(containers, reach);
  }

  public static Effects of(Program program, Limits limits) {
    List<Declaration.External> externals = externals(program);
    Effects effects = new Effects(program, limits, externals);
    if (externals.stream().anyMatch(effects::mayWrite)) {
      effects.analyse();
    }
    return effects;
  }

  /** What a call or an application may write, its callees and callbacks included. */
  public Writes at(Term call) {
    return call instanceof Term.Lambda ? Writes.NONE : writes.at(call);
  }

  /** What the function values that a call may run may write. */
  public Writes ofCallbacks(Term.Call call) {
    return writes.ofCallbacks(call);
  }

  /** What the methods of data that a call of the host runs may write. */
  public Writes ofOverrides(Term.Call call) {
    return writes.ofOverrides(call);
  }

  /** What all the calls in a term may write. */
  public Writes within(Term term) {
    List<Writes.Part> parts = new ArrayList<>();
    if (!writes.isEmpty()) {
      Terms.forEach(term, part -> parts.addAll(at(part).parts()));
    }
    return new Writes(parts);
  }

  /**
   * All that may be written between the start of a body and any step of it, or of a lambda in it.
   */
  public List<Writes> during(Term body) {
    List<Writes> all = new ArrayList<>(List.of(within(body)));
    Terms.all(body, Term.Lambda.class).forEach(lambda -> all.add(before(lambda)));
    return all;
  }

  public boolean writesNothing(Term body) {
    return during(body).stream().allMatch(Writes::isEmpty);
  }

  /** What may be written between the building of a lambda and any run of it. */
  public Writes before(Term.Lambda lambda) {
    return writes.at(lambda);
  }

  /** Whether a value of the type may be, or hold, a function. */
  public boolean holdsFunction(Term type) {
    return reach.holdsFunction(type);
  }

  /** Whether a lambda must do without what was known of containers when it was built. */
  public boolean mayRunAfterHostWrites(Term.Lambda lambda) {
    if (lateLambdas == null) {
      lateLambdas = new LateLambdas(program, reach).all();
    }
    return lateLambdas.contains(lambda);
  }

  /** Whether a value of the type may be a container whose length, or else contents, can change. */
  public boolean canChange(Term type, boolean length) {
    return containers.hasFixedLength(type)
        ? !length
        : type instanceof Term.Local || holdsContainer(type);
  }

  /** The unsafe writes of a function. If its analysis broke down, this fails as that did. */
  public List<Problem> check(Declaration.Function function) {
    switch (failures.get(function.name())) {
      case RuntimeException failure -> throw failure;
      case Error failure -> throw failure;
      case null, default -> {}
    }
    Summary summary = summaries.get(function.name());
    return summary == null ? List.of() : List.copyOf(summary.problems.values());
  }

  /**
   * Whether a test or cast to this type gets hold of a function. Positivity answers for those in
   * data types, but a bare function found in an Object could be applied to itself.
   */
  public boolean revealsFunction(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.OpaqueType
        && (reach.isFunction(type) || named.arguments().stream().anyMatch(this::revealsFunction));
  }

  /** The type itself, and the types of all that its values can hold. */
  public Set<Term> reachedFrom(Term type) {
    return reach.from(type);
  }

  /** Whether a value of the type may be, or hold, a collection, an array or a builder. */
  public boolean holdsContainer(Term type) {
    return reach.from(type).stream()
        .anyMatch(part -> containers.isContainer(part) || containers.hasFixedLength(part));
  }

  /** Whether a call of an external function may run a function that it is given. */
  public boolean takesCallback(Term.Call call) {
    return Summary.takesCallback(
        (Declaration.External) program.callable(call.function()), call, reach);
  }

  /**
   * The variables through which what a call writes can be read; empty if there may be other ways.
   */
  public Optional<List<Variable>> holdersOfWritten(Term.Call call) {
    List<Variable> holders = new ArrayList<>();
    for (Writes.Part part : at(call).parts()) {
      if (!part.shared().isEmpty()
          || part.sites().stream().anyMatch(site -> part.owner().position(site) >= 0)) {
        return Optional.empty();
      }
      if (!Collections.disjoint(part.sites(), part.owner().nests.values())
          || !Collections.disjoint(part.sites(), part.owner().moved.keySet())) {
        return Optional.empty();
      }
      part.owner()
          .sites
          .forEach(
              (variable, sites) -> {
                if (!Collections.disjoint(sites, part.sites())) {
                  holders.add(variable);
                }
              });
    }
    return Optional.of(holders);
  }

  private static List<Declaration.External> externals(Program program) {
    Set<Name> called = new LinkedHashSet<>();
    for (Declaration.Function function : program.functions()) {
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Call call) {
              called.add(call.function());
            }
          });
    }
    List<Declaration.External> externals = new ArrayList<>();
    for (Name name : called) {
      try {
        if (program.callable(name) instanceof Declaration.External external) {
          externals.add(external);
        }
      } catch (IllegalArgumentException undeclared) {
        // Its caller is refused for that.
      }
    }
    return externals;
  }

  private boolean mayWrite(Declaration.External external) {
    return external.parameters().stream()
        .anyMatch(
            parameter ->
                external.model().known()
                    ? external.model().usesOf(parameter.variable()).contains(Model.Use.WRITE)
                    : !(parameter.type() instanceof Term.ScalarType));
  }

  private void analyse() {
    for (Declaration.Function function : program.functions()) {
      Ownership owner = new Ownership(function);
      owners.put(function.name(), owner);
      summaries.put(function.name(), new Summary(owner, program, containers, reach));
      neighbours.put(function.name(), new LinkedHashSet<>());
    }
    owners.values().forEach(this::link);
    settle(
        name -> AliasWalk.walk(program, containers, reach, owners, owner(name)),
        name -> owner(name).version());
    settle(name -> summary(name).update(summaries), name -> summary(name).version());
    Bystanders bystanders = new Bystanders(summaries.values());
    for (Summary summary : summaries.values()) {
      Name function = summary.owner.function.name();
      Set<Write> byLambdas = bystanders.ofLambdasRunBy(function);
      writes.enter(summary, byLambdas, bystanders.ofAnyoneAfter(function));
      StreamCallbacks callbacks =
          new StreamCallbacks(program, containers, reach, summary, byLambdas);
      callbacks.check();
      new Walks(program, containers, reach, summary, callbacks).check();
      new Initialisers(program, containers, reach, summaries).check(summary, byLambdas);
    }
  }

  private void link(Ownership caller) {
    Terms.forEach(
        caller.function.body(),
        term -> {
          if (term instanceof Term.Call call && owners.containsKey(call.function())) {
            neighbours(caller.function.name()).add(call.function());
            neighbours(call.function()).add(caller.function.name());
          }
        });
  }

  /** Updates functions until none changes. An update can change a function or its neighbours. */
  private void settle(Consumer<Name> update, ToIntFunction<Name> version) {
    Set<Name> pending = new LinkedHashSet<>(owners.keySet());
    Map<Name, Budget> budgets = new HashMap<>();
    while (!pending.isEmpty()) {
      Name next = pending.iterator().next();
      pending.remove(next);
      if (failures.containsKey(next)) {
        continue;
      }
      Map<Name, Integer> before = new LinkedHashMap<>();
      before.put(next, version.applyAsInt(next));
      neighbours(next).forEach(name -> before.put(name, version.applyAsInt(name)));
      try {
        budgets
            .computeIfAbsent(next, name -> limits.budget(Limit.EFFECT_STEPS))
            .spend(1L + owner(next).steps.size() + summary(next).writes.size());
        update.accept(next);
      } catch (RuntimeException | StackOverflowError failure) {
        failures.put(next, failure);
      }
      before.forEach(
          (name, earlier) -> {
            if (version.applyAsInt(name) != earlier) {
              pending.add(name);
              pending.addAll(neighbours(name));
            }
          });
    }
  }

  private Ownership owner(Name function) {
    return Objects.requireNonNull(owners.get(function));
  }

  private Summary summary(Name function) {
    return Objects.requireNonNull(summaries.get(function));
  }

  private Set<Name> neighbours(Name function) {
    return Objects.requireNonNull(neighbours.get(function));
  }
}
