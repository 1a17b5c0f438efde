package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.DelayedInductionProblem;
import dev.totum.kernel.problem.DepthProblem;
import dev.totum.kernel.problem.ProductivityProblem;
import java.util.OptionalInt;

/** Explains why codata may never yield its next constructor. */
record CodataWording(SourceText source) {
  Refusal of(ProductivityProblem problem) {
    String call = source.quote(problem.span());
    String why;
    if (!problem.delayed()) {
      why =
          call
              + " is not delayed by a Lazy, and no argument gets smaller\n"
              + "Put the call inside Lazy.of(() -> ...) under a constructor, or recurse on a part"
              + " of an argument.";
    } else if (problem.depth().isEmpty()) {
      why =
          call
              + " is delayed, but its result is read further and further ahead of what has been"
              + " built\n"
              + "Pass it only to functions that read at most one element for each that they yield.";
    } else {
      int missing = problem.depth().getAsInt() + 1;
      why =
          call
              + " is delayed, but its result is forced as deep as it has been built, or deeper\n"
              + (missing > 1
                  ? "Yield " + missing + " more constructors"
                  : "Yield one more constructor")
              + " before it, or call get() less often.";
    }
    return new Refusal(
        Code.PRODUCTIVITY,
        problem.span(),
        problem.function() + " may never yield its next constructor\n" + why);
  }

  static Refusal of(DelayedInductionProblem problem) {
    return new Refusal(
        Code.DATA,
        problem.span(),
        "%s.%s makes a @Data type recur through a Lazy, so its values need not be finite\n"
                .formatted(problem.constructor(), problem.field())
            + "Mark the type @Codata, or hold the value without Lazy.");
  }

  static Refusal of(DepthProblem problem) {
    String message =
        switch (problem) {
          case DepthProblem.OnFunction function ->
              "this depth is too far inside a function type to be checked\n"
                  + "Write it on a whole argument of the function, or on what a Lazy there holds.";
          case DepthProblem.PassesLookahead(var span, var callee, var parameter, var lookahead) ->
              "the function passed to %s as %s is not known to keep the depths that @Sized asks for\n"
                      .formatted(callee, parameter)
                  + inferred(lookahead);
          case DepthProblem.ReturnsLookahead(var span, var function, var lookahead) ->
              "the function that %s returns reads deeper than this\n".formatted(function)
                  + inferred(lookahead);
          case DepthProblem.ReadsDeeper(
                  var span,
                  var function,
                  var parameter,
                  var variable,
                  var needed) ->
              "%s reads %s deeper than this\n".formatted(function, parameter)
                  + (needed.isPresent()
                      ? "The inferred depth is %s+%s. Write that, or remove the annotation."
                          .formatted(variable, needed.getAsInt())
                      : "No bound in terms of %s was inferred. Remove the annotation."
                          .formatted(variable));
        };
    return new Refusal(Code.SIZE, problem.span(), message);
  }

  private static String inferred(OptionalInt lookahead) {
    return lookahead.isPresent()
        ? "For a result of depth i it needs arguments of depth i%s."
            .formatted(lookahead.getAsInt() == 0 ? "" : "%+d".formatted(lookahead.getAsInt()))
        : "No bound was inferred on how deep it reads. Use a lambda, a method reference, or a"
            + " parameter with the same @Sized.";
  }
}
