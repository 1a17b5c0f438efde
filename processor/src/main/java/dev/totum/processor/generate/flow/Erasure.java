package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.logic.Behaviours;
import dev.totum.kernel.proof.Uniformity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what an evaluator leaves out: proofs, and what is computed for proofs alone. */
final class Erasure {
  private final Program program;
  private final Behaviours behaviours;
  private final Set<Variable> unneeded = new HashSet<>();

  Erasure(Program program) {
    this.program = program;
    this.behaviours = new Behaviours(program);
  }

  boolean isProof(Term term) {
    return term instanceof Term.Call call && Proofs.isLemma(program.callable(call.function()));
  }

  /** Whether a let of a function that has been scanned can go. */
  boolean drops(Term.Let let) {
    return unneeded.contains(let.binder().variable());
  }

  /** Gives the body to run. That of a lemma is a proof, like any call of one. */
  Term scan(Declaration.Function function) {
    if (Proofs.isLemma(function)) {
      return new Term.Call(function.name(), List.of(), function.span());
    }
    findUnneeded(function);
    return function.body();
  }

  private void findUnneeded(Declaration.Function function) {
    List<Term.Let> lets = new ArrayList<>();
    Terms.forEach(
        function.body(),
        term -> {
          if (term instanceof Term.Let let) {
            lets.add(let);
          }
        });
    if (lets.stream().noneMatch(let -> isProof(let.value()))) {
      return;
    }
    behaviours.types().declare(function);
    Map<Variable, Integer> uses = new HashMap<>();
    variables(function.body(), variable -> uses.merge(variable, 1, Integer::sum));
    Set<Variable> fed = new HashSet<>();
    // A step that would throw on a null may be what keeps the null out of a loop.
    boolean mayDropSteps =
        Proofs.isAbridged(function, program) && Uniformity.holds(function, program, behaviours);
    for (Term.Let let : lets.reversed()) {
      Variable bound = let.binder().variable();
      boolean unused = uses.getOrDefault(bound, 0) == 0;
      boolean drops =
          unused
              && (isProof(let.value()) || (mayDropSteps && fed.contains(bound) && isSilent(let)));
      if (drops) {
        unneeded.add(bound);
      }
      if (drops || isProof(let.value())) {
        variables(let.value(), variable -> uses.merge(variable, -1, Integer::sum));
        variables(let.value(), fed::add);
      }
    }
  }

  private boolean isSilent(Term.Let let) {
    return behaviours.ofStep(let.value()).traits().isEmpty()
        || Terms.unconverted(let.value()) instanceof Term.Lambda;
  }

  private static void variables(Term term, Consumer<Variable> action) {
    Terms.forEach(
        term,
        part -> {
          if (part instanceof Term.Local local) {
            action.accept(local.variable());
          }
        });
  }
}
