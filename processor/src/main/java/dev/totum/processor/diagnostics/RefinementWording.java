package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Sort;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.problem.RefinementProblem;
import dev.totum.kernel.problem.RefinementProblem.Use;
import java.util.List;
import java.util.stream.Collectors;

/** Explains a faulty refinement, overload or extension, with a small value that shows the fault. */
record RefinementWording(SourceText source) {
  Refusal of(RefinementProblem problem) {
    String message =
        switch (problem) {
          case RefinementProblem.Ambiguous(var span, var refinement, var constructor) ->
              "@%s has several cases for %s, and none includes the others\nA match must learn one thing about the components. Merge the cases into one, with a refinement for each component that differs."
                  .formatted(refinement, constructor);
          case RefinementProblem.Widens(var span, var refinement, var bound, var example) ->
              "@%s allows %s where only %s can stand\nA refinement can only leave values out. Narrow that case."
                  .formatted(refinement, JavaSyntax.pattern(example), sort(bound));
          case RefinementProblem.Empty empty ->
              "no value is @%s\nAdd a case that can be built without another such value."
                  .formatted(empty.refinement());
          case RefinementProblem.Circular circular ->
              "a case of @%s narrows a refinement that it is part of\nPut the recursion inside a record's pattern."
                  .formatted(circular.refinement());
          case RefinementProblem.Outside outside -> outside(outside) + "\n" + advice(outside);
          case RefinementProblem.Inherited(var span, var cause) ->
              "an inherited equation fails on the new arguments\nAt %s, %s.\nExtend that function in this class too, or widen the refinement."
                  .formatted(source.quote(cause.span()), outside(cause));
          case RefinementProblem.Overlap(var span, var function, var arguments) ->
              "this equation overlaps an inherited one: both apply to %s%s\nAn extension only adds cases. Leave this one to the function that it extends."
                  .formatted(function, arguments(arguments));
          case RefinementProblem.Incomplete(var span, var function, var arguments) ->
              "no equation, new or inherited, applies to %s%s\nAdd a case for it before this call."
                  .formatted(function, arguments(arguments));
        };
    boolean isCoverage =
        problem instanceof RefinementProblem.Overlap
            || problem instanceof RefinementProblem.Incomplete;
    return new Refusal(isCoverage ? Code.COVERAGE : Code.TYPE, problem.span(), message);
  }

  private static String outside(RefinementProblem.Outside outside) {
    String subject =
        switch (outside.use()) {
          case Use.Returned(var function) -> "the result of " + function;
          case Use.Stored(var constructor, var field) -> constructor + "." + field;
          case Use.Assigned(var variable) -> variable;
          case Use.Passed passed ->
              "the argument " + passed.parameter() + " of " + passed.function();
        };
    return "%s%s must be %s, but can be %s"
        .formatted(
            outside.overload().isEmpty() ? "" : "under the signature " + outside.overload() + ", ",
            subject,
            sort(outside.expected()),
            outside.example() instanceof Pattern.Any
                ? "any value"
                : JavaSyntax.pattern(outside.example()));
  }

  private static String advice(RefinementProblem.Outside outside) {
    if (outside.use() instanceof Use.Passed passed && passed.overloaded()) {
      return "No @Overload of " + passed.function() + " fits either. Add one, or narrow the value.";
    }
    return outside.overload().isEmpty()
        ? "Rule that out with a pattern, or write a refinement where the value comes from."
        : "A call knows only the signatures that are written. Add those that this one needs.";
  }

  private static String arguments(List<Pattern> arguments) {
    return arguments.stream().map(JavaSyntax::pattern).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String sort(Sort sort) {
    return switch (sort) {
      case Sort.Any any -> "_";
      case Sort.Refused refused -> "_";
      case Sort.Named named -> "@" + named.refinement();
      case Sort.Data(var type, var arguments) ->
          arguments.isEmpty() ? type.display() : type + "<" + sorts(arguments, ", ") + ">";
      case Sort.Built(var constructor, var fields) ->
          fields.isEmpty() ? constructor.display() : constructor + "(" + sorts(fields, ", ") + ")";
      case Sort.Both both -> sorts(both.parts(), " ");
    };
  }

  private static String sorts(List<Sort> sorts, String separator) {
    return sorts.stream().map(RefinementWording::sort).collect(Collectors.joining(separator));
  }
}
