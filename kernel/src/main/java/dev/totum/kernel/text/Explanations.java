package dev.totum.kernel.text;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.AdmissibilityProblem;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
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
import java.util.stream.Collectors;

/** Puts the kernel's problems in the words of the thesis. */
public final class Explanations {
  private Explanations() {}

  public static TextError of(Problem problem) {
    Span span = problem.span();
    return switch (problem) {
      case TypeProblem.Mismatch mismatch ->
          TextError.type(
              span,
              "this has type "
                  + Notation.of(mismatch.actual())
                  + "\nbut it must have type "
                  + Notation.of(mismatch.expected()));
      case TypeProblem.TooLarge large ->
          new TextError(
              "positivity",
              span,
              Notation.of(large.type())
                  + " is too large to be in Set\n"
                  + "Fields, indices and arguments of type Set may not range over Set or Size.");
      case TypeProblem.Malformed malformed ->
          TextError.type(
              span, (words(malformed.flaw()) + ": " + malformed.subject()).replaceAll(": $", ""));
      case PositivityProblem positivity ->
          new TextError("positivity", span, positivity(positivity));
      case AdmissibilityProblem inadmissible ->
          new TextError(
              "size",
              span,
              inadmissible.declaration() + " is not admissible: " + reason(inadmissible.reason()));
      case CoverageProblem coverage -> new TextError("coverage", span, coverage(coverage));
      case RefinementProblem refinement -> refinement(refinement);
      case ProofProblem proof -> TextError.type(span, proof(proof));
      case EffectProblem effect ->
          new TextError("effect", span, "this write or cast may tie a knot");
      case PartialityProblem partiality ->
          new TextError("effect", span, "total code meets partial code here");
      case TerminationProblem termination ->
          new TextError(
              "termination",
              span,
              "this may never end: no argument gets smaller in a cycle of calls through it\n"
                  + "Recurse on a part of an argument, or on a smaller size.");
      case ProductivityProblem productivity ->
          new TextError(
              "productivity",
              span,
              productivity.function()
                  + " may never yield its next constructor\n"
                  + "Put this call under a constructor, or make it at a smaller size.");
      case DomainProblem domain ->
          TextError.type(
              span,
              "no proof can show that " + domain.function() + " ends: " + of(domain.obstacle()));
      case SizeProblem size -> new TextError("size", span, "this height does not hold");
      case DepthProblem depth -> new TextError("size", span, "this depth does not hold");
      case DelayedInductionProblem delayed ->
          new TextError("data", span, delayed.constructor() + " makes data recur through a delay");
      case Problem.LimitReached reached ->
          new TextError(
              "limit",
              span,
              reached.declaration()
                  + " takes more than "
                  + reached.allowed()
                  + " "
                  + words(reached.limit()));
      case Problem.TooDeep deep ->
          new TextError("limit", span, deep.declaration() + " is nested too deeply");
      case Problem.Crashed crashed ->
          new TextError(
              "internal",
              span,
              "Totum failed on "
                  + crashed.declaration()
                  + ", which is a bug in Totum: "
                  + crashed.cause());
    };
  }

  static String of(DomainProblem.Obstacle obstacle) {
    return obstacle.function()
        + switch (obstacle.reason()) {
          case UNRESTRICTED_TYPE -> " uses an unrestricted type";
          case WRITE -> " writes to a container";
          case HANDLER -> " catches an exception";
          case ITERATION -> " walks a collection of the host";
          case LOOP -> " has a loop";
          case PARTIAL_LAMBDA -> " has a lambda that runs partial code";
          case TOO_MANY_PATHS -> " has too many paths";
          case UNCHECKED -> " gives a predicate that does not check";
        };
  }

  private static String proof(ProofProblem problem) {
    return switch (problem) {
      case ProofProblem.Unproved unproved ->
          switch (unproved.purpose()) {
            case CAST -> "nothing shows that this call of " + unproved.subject() + " ends";
            case IMPOSSIBLE -> "nothing shows that this place cannot be reached";
            default ->
                "nothing shows " + unproved.text() + ", which " + unproved.subject() + " needs";
          };
      case ProofProblem.Unusable unusable ->
          "a proof cannot rest on " + unusable.subject() + " here: " + words(unusable.reason());
    };
  }

  private static String positivity(PositivityProblem problem) {
    PositivityProblem.Holds first = (PositivityProblem.Holds) problem.path().getFirst();
    return "%s is not strictly positive in %s, a field of %s\nThat allows a loop without recursion. Keep it right of every arrow, and out of indices."
        .formatted(first.to(), Notation.of(first.type()), problem.culprit());
  }

  private static String reason(AdmissibilityProblem.Reason reason) {
    return switch (reason) {
      case CONSTRUCTOR ->
          "it must take a size i first, build its type at $ i, and use i only as the size of that"
              + " type";
      case PARAMETER -> "a size may occur in a parameter only as the height of sized data";
      case RESULT -> "its result must not get smaller as a size grows";
      case SIZE_PATTERN -> "only a function that builds codata of depth i may match on the size i";
      case CODATA_PATTERN -> "it matches on codata whose depth may be zero";
    };
  }

  private static String coverage(CoverageProblem problem) {
    return switch (problem) {
      case CoverageProblem.MissingCase missing ->
          "no clause applies"
              + (missing.examples().isEmpty()
                  ? ""
                  : missing.examples().stream()
                      .map(example -> example.name() + " is " + pattern(example.pattern()))
                      .collect(Collectors.joining(" and ", " when ", "")))
              + "\nAdd a clause for it.";
      case CoverageProblem.UndeclaredThrow thrown -> thrown.exception() + " is not declared";
      case CoverageProblem.UndeclaredCall call ->
          call.callee() + " raises " + call.exceptions() + ", which is not declared";
      case CoverageProblem.NullEscapes escape -> "this null is used";
    };
  }

  private static TextError refinement(RefinementProblem problem) {
    Span span = problem.span();
    return switch (problem) {
      case RefinementProblem.Ambiguous twice ->
          TextError.type(
              span, twice.constructor() + " has no principal case in " + twice.refinement());
      case RefinementProblem.Widens wide ->
          TextError.type(span, wide.refinement() + " may not allow " + pattern(wide.example()));
      case RefinementProblem.Empty empty -> TextError.type(span, empty.refinement() + " is empty");
      case RefinementProblem.Circular circular ->
          TextError.type(span, circular.refinement() + " narrows itself");
      case RefinementProblem.Outside outside ->
          TextError.type(span, pattern(outside.example()) + " is outside the refinement");
      case RefinementProblem.Inherited inherited -> refinement(inherited.cause());
      case RefinementProblem.Overlap overlap ->
          new TextError("coverage", span, "this overlaps an equation of " + overlap.function());
      case RefinementProblem.Incomplete gap ->
          new TextError("coverage", span, "the equations of " + gap.function() + " leave a gap");
    };
  }

  private static String pattern(Pattern pattern) {
    if (!(pattern instanceof Pattern.Of(var constructor, var fields))) {
      return "_";
    }
    String arguments =
        " _".repeat(constructor.parameters().size())
            + fields.stream().map(field -> " " + pattern(field)).collect(Collectors.joining());
    return arguments.isEmpty()
        ? constructor.name().display()
        : "(" + constructor.name() + arguments + ")";
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
