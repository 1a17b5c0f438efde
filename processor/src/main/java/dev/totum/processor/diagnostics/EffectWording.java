package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.EffectProblem;
import dev.totum.kernel.problem.EffectProblem.Sharing;

/** Explains how a write or a cast could tie a knot. */
record EffectWording(SourceText source) {
  Refusal of(EffectProblem problem) {
    return switch (problem) {
      case EffectProblem.MayTieCycle(var span, var container, var stored, var sharing) ->
          write(
              span,
              "may put a value inside itself: the %s that it stores can hold the %s that it changes"
                  .formatted(JavaSyntax.type(stored), JavaSyntax.type(container)),
              sharing,
              sharing instanceof Sharing.Parameter
                  ? "\n"
                      + "If a record holds it, have the record's constructor make an unmodifiable"
                      + " copy with copyOf."
                  : "");
      case EffectProblem.StoresFunction(var span, var container, var stored, var sharing) ->
          write(
              span,
              "may let a function call itself: the %s that it stores can have captured the %s that it changes"
                  .formatted(JavaSyntax.type(stored), JavaSyntax.type(container)),
              sharing);

      case EffectProblem.Pollutes(var span, var container, var stored, var sharing) ->
          write(
              span,
              "may make types lie: the %s that it changes can be an array of a narrower type, and does not check the type arguments of a %s"
                  .formatted(JavaSyntax.type(container), JavaSyntax.type(stored)),
              sharing);
      case EffectProblem.GrowsUnderStream(var span, var container) ->
          new Refusal(
              Code.EFFECT,
              span,
              "a callback of this stream may change some %s, which could grow for as long as the stream walks it\n"
                      .formatted(JavaSyntax.type(container))
                  + "Write the pipeline as one expression, from its collection to its result, or"
                  + " use a loop.");
      case EffectProblem.GrowsWhileWalked(var span, var container) ->
          new Refusal(
              Code.EFFECT,
              span,
              "%s runs code that may add to the %s that it goes through, and so may never end\n"
                      .formatted(source.quote(span), JavaSyntax.type(container))
                  + "Gather the additions in a new collection, and make them afterwards.");
      case EffectProblem.WritesAtFirstUse(var span, var container) ->
          new Refusal(
              Code.EFFECT,
              span,
              "%s may change another class's %s, and runs at the first use of this class, in the middle of any function\n"
                      .formatted(source.quote(span), JavaSyntax.type(container))
                  + "Fill a new one, or move the constant to that class.");
      case EffectProblem.RecoversFunction(var span, var type) ->
          new Refusal(
              Code.POSITIVITY,
              span,
              "a function that is found by testing for %s could be applied to itself, which allows a loop without recursion\n"
                      .formatted(JavaSyntax.type(type))
                  + "Keep the function at its own type, or in a record of a sealed interface.");
    };
  }

  private Refusal write(Span span, String danger, Sharing sharing) {
    return write(span, danger, sharing, "");
  }

  private Refusal write(Span span, String danger, Sharing sharing, String more) {
    return new Refusal(
        Code.EFFECT, span, source.quote(span) + " " + danger + "\n" + advice(sharing) + more);
  }

  private String advice(Sharing sharing) {
    return switch (sharing) {
      case Sharing.Kept(var span) ->
          (span.equals(Span.NONE)
                  ? "It is no longer held by one local variable alone."
                  : "It has been shared since " + source.quote(span))
              + "\nFill it before it is shared, or fill a copy.";
      case Sharing.Parameter(var function, var parameter) ->
          function.internal()
              ? "Some call of %s passes a shared value for %s.\nPass a new one in every call."
                  .formatted(function.name(), parameter)
              : "A caller may pass a shared value for %s.\nMake %s private and pass it a new one, or return what it adds."
                  .formatted(parameter, function.name());
      case Sharing.Found found ->
          "It was not made here, so other values may hold it.\nFill a new one, or a copy.";
    };
  }
}
