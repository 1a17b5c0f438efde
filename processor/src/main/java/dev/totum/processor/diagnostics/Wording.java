package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.problem.AdmissibilityProblem;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.DelayedInductionProblem;
import dev.totum.kernel.problem.DepthProblem;
import dev.totum.kernel.problem.DomainProblem;
import dev.totum.kernel.problem.EffectProblem;
import dev.totum.kernel.problem.PartialityProblem;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProductivityProblem;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.problem.RefinementProblem;
import dev.totum.kernel.problem.SizeProblem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TypeProblem;
import java.util.Locale;

/** Puts the kernel's problems in the user's Java. */
public final class Wording {
  private Wording() {}

  public static Refusal of(Problem problem, SourceText source) {
    return switch (problem) {
      case TerminationProblem termination -> TerminationWording.of(termination, source);
      case CoverageProblem coverage -> new CoverageWording(source).of(coverage);
      case RefinementProblem refinement -> new RefinementWording(source).of(refinement);
      case ProofProblem proof -> ProofWording.of(proof);
      case EffectProblem effect -> new EffectWording(source).of(effect);
      case ProductivityProblem productivity -> new CodataWording(source).of(productivity);
      case DomainProblem domain -> new DomainWording(source).of(domain);
      case SizeProblem size -> SizeWording.of(size);
      case DepthProblem depth -> CodataWording.of(depth);
      case DelayedInductionProblem delayed -> CodataWording.of(delayed);
      case AdmissibilityProblem sizes ->
          internal(sizes.span(), "Totum gave " + sizes.declaration() + " explicit sizes");
      case PartialityProblem partiality -> PartialityWording.of(partiality);
      case PositivityProblem positivity -> PositivityWording.of(positivity);
      case TypeProblem type ->
          internal(type.span(), "Totum translated this wrongly: " + describe(type));
      case Problem.Crashed crashed ->
          internal(
              crashed.span(),
              "Totum failed while checking " + crashed.declaration() + ": " + crashed.cause());
      case Problem.LimitReached reached ->
          limitReached(reached.span(), reached.declaration(), reached.limit(), reached.allowed());
      case Problem.TooDeep deep ->
          limit(deep.span(), deep.declaration() + " is nested too deeply to check");
    };
  }

  /** javac has checked the types of the source, so a fault in the core is the translator's. */
  private static String describe(TypeProblem problem) {
    return switch (problem) {
      case TypeProblem.Mismatch mismatch ->
          JavaSyntax.type(mismatch.actual()) + " is not " + JavaSyntax.type(mismatch.expected());
      case TypeProblem.TooLarge large -> JavaSyntax.type(large.type()) + " ranges over all types";
      case TypeProblem.Malformed malformed ->
          (malformed.flaw().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                  + " "
                  + malformed.subject())
              .strip();
    };
  }

  public static Refusal limitReached(Span span, Name declaration, Limit limit, long allowed) {
    String unit = limit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String what =
        String.format(
            Locale.ROOT, "checking %s takes more than %,d %s", declaration, allowed, unit);
    return limit == Limit.EVALUATION_STEPS
        ? new Refusal(
            Code.LIMIT,
            span,
            what
                + "\n"
                + "Prove a lemma for all values in place of computing one, or allow more with"
                + " -Atotum.steps=N.")
        : limit(span, what);
  }

  private static Refusal limit(Span span, String what) {
    return new Refusal(Code.LIMIT, span, what + "\nSplit it into smaller methods.");
  }

  private static Refusal internal(Span span, String what) {
    return new Refusal(
        Code.INTERNAL,
        span,
        what + "\nThis is a bug in Totum. Please report it, with this source.");
  }
}
