package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the functions whose results may decide what a group does next. The summaries of its other
 * members are costly and tell next to nothing.
 */
final class Relevance {
  private Relevance() {}

  static Set<Name> deciding(List<Declaration.Function> group, Effects effects) {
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

    return deciding;
  }
}
