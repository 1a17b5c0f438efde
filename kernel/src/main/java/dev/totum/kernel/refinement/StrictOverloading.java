package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.RefinementProblem;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks the declaration of a refinement (Frade 7.1.2). Each constructor has a principal case, so a
 * match learns one thing about its fields; and the cases are monotonic, so what a match on the
 * supertype learns is true of the subtype's values too.
 */
record StrictOverloading(Domain domain, Refinement refinement) {
  Optional<Problem> check() {
    Shape shape = domain.shapes().of(new Sort.Named(refinement.name()));
    for (Sort each : refinement.cases()) {
      Optional<Problem> problem = checkFields(each).or(() -> checkWithin(each, refinement.of()));
      if (problem.isPresent()) {
        return problem;
      }
    }
    for (Case each : shape.cases()) {
      if (domain.inclusion().principal(shape.cases(each.constructor())).isEmpty()) {
        return Optional.of(
            new RefinementProblem.Ambiguous(
                refinement.span(), refinement.name(), each.constructor()));
      }
    }
    return domain.isEmpty(shape)
        ? Optional.of(new RefinementProblem.Empty(refinement.span(), refinement.name()))
        : Optional.empty();
  }

  private Optional<Problem> checkFields(Sort sort) {
    if (!(sort instanceof Sort.Built(Name constructor, List<Sort> fields))) {
      return Optional.empty();
    }
    List<Binder> declared = domain.program().constructor(constructor).fields();
    return IntStream.range(0, fields.size())
        .mapToObj(i -> checkField(fields.get(i), declared.get(i).type()))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Problem> checkField(Sort field, Term type) {
    return checkFields(field)
        .or(
            () ->
                type instanceof Term.NamedType named && !field.equals(Sort.ANY)
                    ? checkWithin(field, new Sort.Data(named.name(), List.of()))
                    : Optional.empty());
  }

  private Optional<Problem> checkWithin(Sort sort, Sort bound) {
    return domain
        .inclusion()
        .outside(domain.shapes().of(sort), domain.shapes().of(bound))
        .map(
            example ->
                new RefinementProblem.Widens(refinement.span(), refinement.name(), bound, example));
  }
}
