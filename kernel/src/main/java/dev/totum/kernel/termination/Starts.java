package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Types;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters of private helpers that are never negative, such as the lower bound of a
 * search: each call from outside the group passes a constant that is not, and each call within it
 * keeps that so.
 */
final class Starts {
  private Starts() {}

  /** Those that pass the first test. */
  static Set<Variable> candidates(
      List<Declaration.Function> group, Program program, Effects effects) {
    Map<Name, Declaration.Function> helpers = new HashMap<>();
    Set<Variable> candidates = new HashSet<>();
    for (Declaration.Function function : group) {
      if (function.internal()) {
        helpers.put(function.name(), function);
        function.parameters().stream()
            .filter(each -> Types.isIntegral(each.type()))
            .forEach(each -> candidates.add(each.variable()));
      }
    }
    if (candidates.isEmpty()) {
      return Set.of();
    }
    Set<Name> members = group.stream().map(Declaration::name).collect(Collectors.toSet());
    Set<Name> entered = new HashSet<>();
    if (program.declarations().stream()
        .anyMatch(each -> isNamedInSignature(each, helpers.keySet()))) {
      return Set.of();
    }
    for (Declaration.Function caller : program.functions()) {
      if (!members.contains(caller.name())) {
        Terms.forEach(
            caller.body(),
            term -> {
              if (term instanceof Term.Call call && members.contains(call.function())) {
                entered.add(call.function());
                dropUnlessNatural(call, helpers.get(call.function()), candidates);
              }
            });
      }
    }
    // What a returned lambda knew of a container may no longer hold when it makes its calls.
    for (Declaration.Function caller : group) {
      if (effects.holdsFunction(caller.result())) {
        Terms.all(caller.body(), Term.Lambda.class).stream()
            .flatMap(lambda -> Terms.all(lambda.body(), Term.Call.class).stream())
            .forEach(call -> dropUnlessNatural(call, helpers.get(call.function()), candidates));
      }
    }
    // A helper that nobody calls yet is judged on all inputs.
    return entered.isEmpty() && helpers.size() == group.size() ? Set.of() : candidates;
  }

  private static void dropUnlessNatural(
      Term.Call call, Declaration.@Nullable Function helper, Set<Variable> candidates) {
    for (int i = 0; helper != null && i < helper.parameters().size(); i++) {
      if (!(i < call.arguments().size()
          && call.arguments().get(i) instanceof Term.Literal(Long number, var type)
          && number >= 0)) {
        candidates.remove(helper.parameters().get(i).variable());
      }
    }
  }

  /** A proposition or an index may apply a helper to anything, and takes it to end. */
  private static boolean isNamedInSignature(Declaration declaration, Set<Name> helpers) {
    return Stream.concat(
            Contract.of(declaration).terms().stream(),
            switch (declaration) {
              case Declaration.Callable callable ->
                  Stream.of(new Term.Pi(callable.parameters(), callable.result()));
              case Declaration.Constructor constructor ->
                  Stream.of(new Term.Pi(constructor.fields(), constructor.result()));
              case Declaration.TypeDeclaration type -> Stream.<Term>empty();
            })
        .anyMatch(
            part ->
                Terms.any(
                    part,
                    term -> term instanceof Term.Call call && helpers.contains(call.function())));
  }

  /** The parameters for which some of the calls may pass a negative number. */
  static Set<Variable> broken(List<Transition> calls) {
    Set<Variable> broken = new HashSet<>();
    for (Transition call : calls) {
      State state = call.state().fork();
      for (int i = 0; i < call.arguments().size(); i++) {
        Binder parameter = call.target().binders().get(i);
        if (Types.isIntegral(parameter.type())
            && !state.implies(
                Formula.atMost(Linear.ZERO, state.quantity(call.arguments().get(i), Norm.VALUE)))) {
          broken.add(parameter.variable());
        }
      }
    }
    return broken;
  }
}
