package dev.totum.kernel.proof;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.StaticTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Whether all that a function can run either throws on a null, or takes it the way of one fixed
 * constructor, which no test asks for. A run with nulls is then the start of a run without.
 */
final class Uniformity {
  private final Logic.Setting setting;
  private final StaticTypes types;
  private final Map<Label, Term> targets = new HashMap<>();

  /** The constructors that a null is told apart from, without a throw. */
  private final Set<Name> tested = new HashSet<>();

  private final Set<List<Name>> inspected = new HashSet<>();
  private boolean asksForNull;

  Uniformity(Logic.Setting setting) {
    this.setting = setting;
    this.types = setting.behaviours().types();
  }

  boolean holds(Declaration.Function start) {
    List<Declaration.Function> all = new ArrayList<>(List.of(start));
    Set<Name> called = new HashSet<>();
    Terms.forEach(
        start.body(),
        term -> {
          if (term instanceof Term.Call call && called.add(call.function())) {
            all.addAll(setting.behaviours().reach(call.function()));
          }
        });
    for (Declaration.Function function : all) {
      types.declare(function);
      scan(function.body(), Set.of());
    }
    return !asksForNull && inspected.stream().allMatch(this::hasStandIn);
  }

  /** One value may be matched at two types, and then its stand-in must be of both. */
  private boolean hasStandIn(List<Name> type) {
    return inspected.stream()
        .map(other -> type.stream().filter(other::contains).toList())
        .allMatch(both -> both.isEmpty() || !tested.containsAll(both));
  }

  /** Scans a term, in which some values are known not to be null. */
  private void scan(Term term, Set<Term> present) {
    switch (term) {
      case Term.Join join -> targets.put(join.label(), join.target());
      case Term.Let(var binder, Term.Call call, var body)
          when setting.behaviours().rejectsNull(call) -> {
        Set<Term> more = new HashSet<>(present);
        more.add(Terms.unconverted(call.arguments().getLast()));
        scan(body, more);
        return;
      }
      case Term.Match match
          when !present.contains(Terms.unconverted(match.scrutinee()))
              && !throwsOnNull(match, match.scrutinee()) -> {
        match.branches().forEach(branch -> tested.add(branch.constructor()));
        types.constructors(types.of(match.scrutinee())).ifPresent(inspected::add);
      }
      case Term.TypeTest test ->
          types
              .constructors(test.type())
              .ifPresent(
                  constructors -> {
                    tested.addAll(constructors);
                    asksForNull = true;
                  });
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
      case Term.Jump jump ->
          targets.get(jump.label()) instanceof Term target && throwsOnNull(target, value);
      default -> false;
    };
  }
}
