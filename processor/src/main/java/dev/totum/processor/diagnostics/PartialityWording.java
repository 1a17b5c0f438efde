package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.PartialityProblem;

/** Words the meetings of total and partial code. */
final class PartialityWording {
  private PartialityWording() {}

  static Refusal of(PartialityProblem problem) {
    String message =
        switch (problem) {
          case PartialityProblem.CallsPartial call ->
              "%s is @Partial, so it may never end, and %s is total\n"
                      .formatted(call.callee(), call.caller())
                  + "Mark %s @Partial too, or prove that this call ends and use Proof.cast."
                      .formatted(call.caller());
          case PartialityProblem.UsesUnrestricted use ->
              "%s belongs to a @Partial type, whose values can loop with no recursion in sight\n"
                      .formatted(use.constructor())
                  + "Total code may only pass such values on. Mark %s @Partial."
                      .formatted(use.caller());
          case PartialityProblem.PassesPartial pass ->
              "%s is total, but its argument %s may run @Partial code\n"
                      .formatted(pass.callee(), pass.parameter())
                  + "Pass a function that is total, or use a @Partial method or a stream instead of %s."
                      .formatted(pass.callee());
          case PartialityProblem.PassesToLambda pass ->
              "a lambda in %s is total, but may be given a function here that runs @Partial code\n"
                      .formatted(pass.maker())
                  + "Pass a function that is total, or mark %s @Partial.".formatted(pass.maker());
        };
    return new Refusal(Code.EFFECT, problem.span(), message);
  }
}
