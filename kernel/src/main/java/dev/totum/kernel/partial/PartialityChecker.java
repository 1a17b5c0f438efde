package dev.totum.kernel.partial;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.problem.PartialityProblem;
import dev.totum.kernel.problem.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The total and general effects of Stump, Sjoberg and Weirich. Total code has no general effect
 * anywhere, not even latent in a lambda, and is never handed a function that has one.
 */
public final class PartialityChecker {
  private final Program program;
  private final Effects effects;
  private @Nullable LatentEffects latent;

  public PartialityChecker(Program program, Effects effects) {
    this.program = program;
    this.effects = effects;
  }

  public List<Problem> check(Declaration.Function function) {
    Set<Problem> problems = new LinkedHashSet<>();
    Set<Term.Call> casts = Proofs.casts(function.body());
    Terms.forEach(
        function.body(),
        term ->
            (function.partial() ? passesPartial(term) : hasEffect(function, term))
                .filter(problem -> !(term instanceof Term.Call call && casts.contains(call)))
                .ifPresent(problems::add));
    return List.copyOf(problems);
  }

  public static boolean isPartial(Program program, Name callee) {
    return program.callable(callee) instanceof Declaration.Function function && function.partial();
  }

  static boolean isUnrestricted(Declaration.TypeDeclaration type) {
    return type instanceof DataType data && data.recursion() == Declaration.Recursion.UNRESTRICTED;
  }

  /** The constructor of an unrestricted type that a term applies or takes apart, if any. */
  public static Optional<Name> unrestrictedConstructor(Program program, Term term) {
    List<Name> used =
        switch (term) {
          case Term.Construct construct -> List.of(construct.constructor());
          case Term.Field field -> List.of(field.constructor());
          case Term.Match match -> match.branches().stream().map(Term.Branch::constructor).toList();
          default -> List.of();
        };
    for (Name name : used) {
      if (isUnrestricted(program.type(program.constructor(name).result().name()))) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private Optional<Problem> hasEffect(Declaration.Function function, Term term) {
    if (term instanceof Term.Call call && isPartial(program, call.function())) {
      return Optional.of(
          new PartialityProblem.CallsPartial(call.span(), function.name(), call.function()));
    }
    Span span =
        switch (term) {
          case Term.Construct construct -> construct.span();
          case Term.Match match -> match.span();
          default -> function.span();
        };
    return unrestrictedConstructor(program, term)
        .map(
            constructor ->
                new PartialityProblem.UsesUnrestricted(span, function.name(), constructor));
  }

  private Optional<Problem> passesPartial(Term term) {
    if (!(term instanceof Term.Call || term instanceof Term.Apply)) {
      return Optional.empty();
    }
    if (latent == null) {
      latent = new LatentEffects(program, effects);
    }
    if (term instanceof Term.Call call
        && program.callable(call.function()) instanceof Declaration.Function callee
        && !callee.partial()) {
      for (int i = 0; i < call.arguments().size(); i++) {
        Binder parameter = callee.parameters().get(i);
        if (latent.reaches(call.arguments().get(i), parameter, callee)) {
          return Optional.of(
              new PartialityProblem.PassesPartial(
                  call.span(), callee.name(), parameter.variable().name()));
        }
      }
    }
    Span span = term instanceof Term.Call call ? call.span() : ((Term.Apply) term).span();
    return latent
        .totalLambdaReachedBy(term)
        .map(maker -> new PartialityProblem.PassesToLambda(span, maker));
  }
}
