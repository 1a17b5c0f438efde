package dev.totum.kernel.proof;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.logic.Behaviours;
import dev.totum.kernel.logic.StaticTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether all that a function can run either throws on a null, or takes it the way of one fixed
 * value, whose constructor no test asks for. A run with nulls is then the start of a run without.
 */
public final class Uniformity {
  private final Program program;
  private final Behaviours behaviours;
  private final StaticTypes types;
  private final Map<Label, Term> targets = new HashMap<>();

  /** The constructors that a null is told apart from, without a throw. */
  private final Set<Name> tested = new HashSet<>();

  /** The constructors of each type that a null may come in at, or be tested at. */
  private final Set<List<Name>> inspected = new HashSet<>();

  private boolean asksForNull;

  private Uniformity(Program program, Behaviours behaviours) {
    this.program = program;
    this.behaviours = behaviours;
    this.types = behaviours.types();
  }

  public static boolean holds(Declaration.Function start, Program program, Behaviours behaviours) {
    return new Uniformity(program, behaviours).holds(start);
  }

  private boolean holds(Declaration.Function start) {
    Set<Name> running = new HashSet<>(Set.of(start.name()));
    List<Declaration.Function> all = new ArrayList<>(List.of(start));
    Set<Name> seen = new HashSet<>(running);
    for (Term.Call call : Terms.all(start.body(), Term.Call.class)) {
      behaviours.reach(call.function()).forEach(function -> running.add(function.name()));
    }
    for (int i = 0; i < all.size(); i++) {
      Declaration.Function function = all.get(i);
      types.declare(function);
      function.parameters().forEach(parameter -> inspect(parameter.type()));
      Terms.forEach(function.body(), term -> sources(term).forEach(this::inspect));
      asksForNull |=
          Contract.of(function).terms().stream()
              .anyMatch(
                  term ->
                      Terms.any(
                          term,
                          part ->
                              part instanceof Term.Operate test
                                  && test.operator() == Operator.IS_NULL));
      if (running.contains(function.name())) {
        scan(function.body(), Set.of());
      }
      for (Term.Call call : Terms.all(function.body(), Term.Call.class)) {
        if (program.callable(call.function()) instanceof Declaration.Function callee
            && seen.add(callee.name())) {
          all.add(callee);
        }
      }
    }
    return !asksForNull && inspected.stream().allMatch(this::hasStandIn);
  }

  /** The types of the values that a term takes from elsewhere. */
  private static List<Term> sources(Term term) {
    return switch (term) {
      case Term.Let let ->
          Terms.unconverted(let.value()) instanceof Term.Local
                  || let.value() instanceof Term.Construct
              ? List.of()
              : List.of(let.binder().type());
      case Term.Match match ->
          match.branches().stream().flatMap(each -> Terms.types(each.fields()).stream()).toList();
      case Term.Each each -> List.of(each.element().type());
      case Term.Lambda lambda -> Terms.types(lambda.parameters());
      default -> List.of();
    };
  }

  private void inspect(@Nullable Term type) {
    types.constructors(type).ifPresent(inspected::add);
  }

  /** One value may be seen at several types, so those that a test concerns must agree on it. */
  private boolean hasStandIn(List<Name> type) {
    List<Name> candidates = new ArrayList<>(type);
    for (List<Name> other : inspected) {
      if (!Collections.disjoint(type, tested) && !Collections.disjoint(type, other)) {
        candidates.retainAll(other);
      }
    }
    candidates.removeAll(tested);
    return candidates.stream().anyMatch(constructor -> hasValue(constructor, new HashSet<>()));
  }

  /** Of a type without values anything can be proved, and yet a null has that type. */
  private boolean hasValue(Name name, Set<Name> tried) {
    Declaration.Constructor constructor = program.constructor(name);
    if (!Contract.of(constructor).requires().isEmpty() || !tried.add(name)) {
      return false;
    }
    boolean filled =
        constructor.fields().stream()
            .flatMap(field -> types.constructors(field.type()).stream())
            .allMatch(choices -> choices.stream().anyMatch(each -> hasValue(each, tried)));
    if (filled) {
      tried.remove(name);
    }
    return filled;
  }

  /** Scans a term, in which some values are known not to be null. */
  private void scan(Term term, Set<Term> present) {
    switch (term) {
      case Term.Join join -> targets.put(join.label(), join.target());
      case Term.Let(var binder, Term.Call call, var body) when behaviours.rejectsNull(call) -> {
        Set<Term> more = new HashSet<>(present);
        more.add(Terms.unconverted(call.arguments().getLast()));
        scan(body, more);
        return;
      }
      case Term.Match match
          when !present.contains(Terms.unconverted(match.scrutinee()))
              && !throwsOnNull(match, match.scrutinee()) -> {
        match.branches().forEach(branch -> tested.add(branch.constructor()));
        inspect(types.of(match.scrutinee()));
      }
      case Term.Call call -> asksForNull |= behaviours.comparesData(call);
      case Term.TypeTest test -> asksForNull |= types.constructors(test.type()).isPresent();
      case Term.Operate operate
          when operate.operator() == Operator.IS_NULL
              || operate.operator() == Operator.EQUAL
              || operate.operator() == Operator.NOT_EQUAL ->
          asksForNull |=
              operate.operands().stream()
                  .anyMatch(o -> types.constructors(types.of(Terms.unconverted(o))).isPresent());
      default -> {}
    }
    Terms.children(term).forEach(child -> scan(child, present));
  }

  private boolean throwsOnNull(Term term, Term value) {
    return switch (term) {
      case Term.Unmatched unmatched -> true;
      case Term.Match match when match.scrutinee().equals(value) ->
          match.otherwise() == null || throwsOnNull(match.otherwise(), value);
      case Term.Jump jump -> {
        Term target = targets.get(jump.label());
        yield target != null && throwsOnNull(target, value);
      }
      default -> false;
    };
  }
}
