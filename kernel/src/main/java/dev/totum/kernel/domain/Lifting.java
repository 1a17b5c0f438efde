package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.FreeVariables;
import dev.totum.kernel.partial.PartialityChecker;
import dev.totum.kernel.problem.DomainProblem.Obstacle;
import dev.totum.kernel.problem.DomainProblem.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives the loops, lambdas and type tests of one partial function declarations of their own. A
 * value that is a call by name is the same in the predicate and in the version, without unfolding.
 */
final class Lifting {
  /** Ends the derivation for one function. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Obstacle obstacle;

    private Stopped(Obstacle obstacle) {
      super(null, null, false, false);
      this.obstacle = obstacle;
    }
  }

  final Program program;
  final Declaration.Function function;

  /** The function itself, and then each loop and partial lambda that has been reached. */
  final List<Routine> routines = new ArrayList<>();

  final List<Declaration.Function> helpers = new ArrayList<>();

  /** The premises that the predicate has, and that no proof can supply. */
  final List<Obstacle> unprovable = new ArrayList<>();

  /** Outer ones first. */
  private final Map<Variable, Binder> binders = new LinkedHashMap<>();

  private final Map<Label, Term.Control> targets = new HashMap<>();
  private final Map<Label, Routine> loops = new HashMap<>();
  private final IdentityHashMap<Term, Declaration.Function> lifted = new IdentityHashMap<>();

  Lifting(Program program, Declaration.Function function) {
    this.program = program;
    this.function = function;
    routines.add(Routine.of(function));
    note(function.parameters());
    Terms.forEach(
        function.body(),
        term -> {
          note(FreeVariables.boundBy(term));
          if (term instanceof Term.Join join) {
            targets.put(join.label(), join);
          } else if (term instanceof Term.Loop loop) {
            targets.put(loop.label(), loop);
          }
        });
  }

  Stopped obstacle(Span span, Reason reason) {
    return new Stopped(new Obstacle(span, function.name(), reason));
  }

  Term.Control target(Label label) {
    return Objects.requireNonNull(targets.get(label));
  }

  /** Empty unless it is partial. */
  Optional<Declaration.Callable> callee(Term.Call call) {
    return Optional.of(program.callable(call.function()))
        .filter(callee -> PartialityChecker.isPartial(program, callee.name()));
  }

  boolean mayLoop(Term.Lambda lambda) {
    List<Term> parts = new ArrayList<>();
    Terms.forEach(lambda, parts::add);
    return parts.stream()
        .anyMatch(
            part ->
                part instanceof Term.Loop
                    || (part instanceof Term.Call call && callee(call).isPresent()));
  }

  Term.NamedType typeOf(Term.Match match) {
    Term type =
        switch (match.scrutinee()) {
          case Term.Local local -> Objects.requireNonNull(binders.get(local.variable())).type();
          case Term.Convert convert -> convert.type();
          default -> match.scrutinee();
        };
    if (type instanceof Term.NamedType named) {
      return named;
    }
    throw obstacle(match.span(), Reason.UNCHECKED);
  }

  List<Term> fieldTypes(Name name, List<Term> parameters) {
    Declaration.Constructor constructor = program.constructor(name);
    return TypeSubstitution.of(constructor.parameters(), parameters)
        .apply(Terms.types(constructor.fields()));
  }

  /** One round of a loop and all that follows it, with the result of the routine around it. */
  Routine routine(Term.Loop loop, Routine around) {
    if (!loops.containsKey(loop.label())) {
      Set<Variable> used = new HashSet<>();
      collect(loop.label(), used, new HashSet<>());
      Set<Variable> inside = new HashSet<>();
      Terms.forEach(
          loop,
          term -> FreeVariables.boundBy(term).forEach(binder -> inside.add(binder.variable())));
      used.removeAll(inside);
      loops.put(
          loop.label(),
          add(
              "Loop",
              captured(used),
              loop.parameters(),
              around.result(),
              around.raises(),
              loop.body(),
              loop.span()));
      unprovable.add(new Obstacle(loop.span(), function.name(), Reason.LOOP));
    }
    return Objects.requireNonNull(loops.get(loop.label()));
  }

  /** A call that gives the value of a total term. */
  Term named(Term term, Term type) {
    Declaration.Function helper =
        lifted.computeIfAbsent(term, key -> helper(captured(FreeVariables.of(term)), type, term));
    return new Term.Call(helper.name(), Terms.uses(helper.parameters()), Span.NONE);
  }

  /**
   * A function that gives a partial lambda as a total one. It takes the variables around the
   * lambda, and last the proof that the lambda ends on every argument.
   */
  Declaration.Function closing(Term.Lambda lambda) {
    return lifted.computeIfAbsent(lambda, key -> close(lambda));
  }

  private Declaration.Function close(Term.Lambda lambda) {
    List<Binder> around = captured(FreeVariables.of(lambda));
    Routine routine =
        add(
            "Lambda",
            around,
            lambda.parameters(),
            lambda.result(),
            lambda.raises(),
            lambda.body(),
            lambda.span());
    unprovable.add(new Obstacle(lambda.span(), function.name(), Reason.PARTIAL_LAMBDA));
    Substitution forAll = new Substitution();
    Binder proof =
        Binder.of(
            "H",
            new Term.Pi(
                forAll.rename(lambda.parameters()),
                routine.ends(forAll.apply(Terms.uses(routine.parameters())))));
    Term body =
        routine.value(
            Terms.uses(routine.parameters()),
            new Term.Apply(proof.use(), Terms.uses(lambda.parameters()), lambda.span()),
            lambda.span());
    return helper(
        Stream.concat(around.stream(), Stream.of(proof)).toList(),
        new Term.Pi(new Substitution().rename(lambda.parameters()), lambda.result()),
        new Term.Lambda(
            lambda.parameters(), lambda.result(), lambda.raises(), body, lambda.span()));
  }

  private Routine add(
      String kind,
      List<Binder> around,
      List<Binder> own,
      Term result,
      List<Name> raises,
      Term body,
      Span span) {
    Name name = Routine.derived(function.name(), kind + routines.size());
    routines.add(
        new Routine(
            name,
            Stream.concat(around.stream(), own.stream()).toList(),
            result,
            raises,
            body,
            span));
    return routines.getLast();
  }

  private Declaration.Function helper(List<Binder> parameters, Term result, Term body) {
    Name name = Routine.derived(function.name(), "Value" + (helpers.size() + 1));
    helpers.add(
        new Declaration.Function(name, parameters, result, List.of(), body, function.span()));
    return helpers.getLast();
  }

  /** Adds the variables from outside that are used after a jump to the label. */
  private void collect(Label label, Set<Variable> used, Set<Label> seen) {
    if (!seen.add(label)) {
      return;
    }
    Term.Control target = target(label);
    Term next = target instanceof Term.Join join ? join.target() : ((Term.Loop) target).body();
    Set<Variable> free = FreeVariables.of(next);
    FreeVariables.boundBy(target).forEach(binder -> free.remove(binder.variable()));
    used.addAll(free);
    List<Label> jumps = new ArrayList<>();
    Set<Label> inner = new HashSet<>();
    Terms.forEach(
        next,
        term -> {
          switch (term) {
            case Term.Jump jump -> jumps.add(jump.label());
            case Term.Join join -> inner.add(join.label());
            case Term.Loop loop -> inner.add(loop.label());
            case Term.Each each -> inner.add(each.label());
            default -> {}
          }
        });
    jumps.stream().filter(jump -> !inner.contains(jump)).forEach(jump -> collect(jump, used, seen));
  }

  private List<Binder> captured(Set<Variable> used) {
    return binders.values().stream()
        .filter(binder -> binder.bindsType() || used.contains(binder.variable()))
        .toList();
  }

  private void note(List<Binder> bound) {
    bound.forEach(binder -> binders.put(binder.variable(), binder));
  }
}
