package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what may decide what a group does next. Working out the rest is costly and tells next to
 * nothing, and to leave a value unknown is always sound.
 *
 * @param deciding the functions whose results may
 * @param idle the operations, by identity, whose results only go into what the group returns
 */
record Relevance(Set<Name> deciding, Set<Term> idle) {
  static Relevance of(List<Declaration.Function> group, Effects effects) {
    Set<Name> deciding = new HashSet<>();
    Map<Variable, Term> values = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>();
    for (Declaration.Function function : group) {
      Terms.forEach(
          function.body(),
          term -> {
            switch (term) {
              case Term.Let let -> values.put(let.binder().variable(), let.value());
              case Term.If test -> pending.add(test.condition());
              case Term.Match match -> pending.add(match.scrutinee());
              case Term.Jump jump -> pending.addAll(jump.arguments());
              case Term.Loop loop -> pending.addAll(loop.initial());
              case Term.Each each -> {
                pending.add(each.collection());
                pending.addAll(each.initial());
              }
              case Term.Call call ->
                  pending.addAll(effects.at(call).isEmpty() ? call.arguments() : List.of(call));
              case Term.Apply apply -> pending.addAll(apply.arguments());
              case Term.Operate write when write.operator() == Operator.WRITE_CELL ->
                  pending.add(write);
              default -> {}
            }
          });
    }
    while (!pending.isEmpty()) {
      Terms.forEach(
          pending.pop(),
          term -> {
            if (term instanceof Term.Call call) {
              deciding.add(call.function());
            } else if (term instanceof Term.Local local && values.containsKey(local.variable())) {
              pending.add(values.remove(local.variable()));
            }
          });
    }

    Set<Term> idle = Collections.newSetFromMap(new IdentityHashMap<>());
    values.values().stream().filter(Term.Operate.class::isInstance).forEach(idle::add);
    return new Relevance(deciding, idle);
  }
}
