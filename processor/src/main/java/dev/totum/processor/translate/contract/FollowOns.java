package dev.totum.processor.translate.contract;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.Translation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Finds the proofs that may fail only because the kernel never saw something that was refused. */
public record FollowOns(Translation translation) {
  public boolean includes(Problem problem) {
    if (!(problem instanceof ProofProblem) || translation.refusals().isEmpty()) {
      return false;
    }
    List<Declaration> pending = new ArrayList<>();
    translation.program().functions().stream()
        .filter(function -> function.span().contains(problem.span()))
        .forEach(pending::add);
    Set<Declaration> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Declaration next = pending.removeLast();
      if (!seen.add(next)) {
        continue;
      }
      if (wasRefused(next)) {
        return true;
      }
      List<Term> terms = new ArrayList<>(Contract.of(next).terms());
      if (next instanceof Declaration.Function function) {
        terms.add(function.body());
      }
      terms.forEach(term -> Terms.forEach(term, part -> pending.addAll(named(part))));
    }
    return false;
  }

  private List<? extends Declaration> named(Term term) {
    Program program = translation.program();
    return switch (term) {
      case Term.Call call -> List.of(program.callable(call.function()));
      case Term.Construct built -> List.of(program.constructor(built.constructor()));
      case Term.Match match ->
          match.branches().stream().map(each -> program.constructor(each.constructor())).toList();
      default -> List.of();
    };
  }

  private boolean wasRefused(Declaration declaration) {
    if (declaration instanceof Declaration.Constructor constructor) {
      return translation.refusals().stream().anyMatch(r -> constructor.span().contains(r.span()));
    }
    return declaration instanceof Declaration.External
        && translation.origins().element(declaration).orElse(null)
            instanceof ExecutableElement method
        && Mark.isChecked(method);
  }
}
