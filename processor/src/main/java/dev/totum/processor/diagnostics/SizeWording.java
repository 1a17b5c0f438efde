package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.SizeProblem;

/** Explains why a written height was not accepted. */
final class SizeWording {
  private SizeWording() {}

  static Refusal of(SizeProblem problem) {
    String message =
        switch (problem) {
          case SizeProblem.Exceeded exceeded -> exceeded(exceeded);
          case SizeProblem.Inadmissible inadmissible ->
              switch (inadmissible.place()) {
                case UNDER_ARROW ->
                    "a size is not admissible on the argument of a function that is returned or"
                        + " kept\n"
                        + "Remove the annotation, or only call the function.";
                case FROM_NOWHERE ->
                    "a size that is only on the result of a function stands for every size, and no"
                        + " value is below all of them\n"
                        + "Use the variable on an argument too, or remove the annotation.";
                case AMONG_OTHERS ->
                    "a size is not admissible in a container that holds other values of the same"
                        + " type\n"
                        + "Remove the annotation; sizes are inferred.";
              };
        };
    return new Refusal(Code.SIZE, problem.span(), message);
  }

  private static String exceeded(SizeProblem.Exceeded problem) {
    String subject =
        switch (problem.subject()) {
          case RESULT -> "the result of " + problem.function();
          case PASSED -> "what %s passes to %s".formatted(problem.function(), problem.parameter());
          case CALLBACK ->
              "the result of the function passed to %s as %s"
                  .formatted(problem.function(), problem.parameter());
        };
    String found =
        problem
            .inferred()
            .map(size -> "The inferred bound is " + size + ".")
            .orElse(
                "No bound of the form %s+n was inferred.".formatted(problem.written().variable()));
    String advice =
        problem.subject() == SizeProblem.Subject.CALLBACK
            ? "Pass a lambda that keeps the bound, or a parameter with the same @Sized."
            : problem.inferred().isPresent()
                ? "Write that, or remove the annotation."
                : "Remove the annotation, or correct the function.";
    return "%s may be higher than %s\n%s %s".formatted(subject, problem.written(), found, advice);
  }
}
