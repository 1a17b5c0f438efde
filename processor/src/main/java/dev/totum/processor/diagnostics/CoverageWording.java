package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.Example;
import dev.totum.kernel.problem.CoverageProblem.NullUse;
import dev.totum.kernel.problem.CoverageProblem.Owner;
import java.util.List;
import java.util.stream.Collectors;

/** Explains how a function can end without a result. */
record CoverageWording(SourceText source) {
  /** The latest tests are the nearest to the fault. */
  private static final int EXAMPLES_SHOWN = 4;

  Refusal of(CoverageProblem problem) {
    String message =
        switch (problem) {
          case CoverageProblem.MissingCase missing ->
              "no case applies" + when(missing.examples()) + "\nAdd a case for it.";
          case CoverageProblem.UndeclaredThrow thrown -> undeclaredThrow(thrown);
          case CoverageProblem.UndeclaredCall call -> undeclaredCall(call);
          case CoverageProblem.NullEscapes escape -> nullEscapes(escape);
        };
    return new Refusal(Code.COVERAGE, problem.span(), message);
  }

  private String undeclaredThrow(CoverageProblem.UndeclaredThrow thrown) {
    return "%s can throw %s%s, but does not declare it\n%s, or %s."
        .formatted(
            subject(thrown.owner()),
            thrown.exception(),
            when(thrown.examples()),
            thrown.examples().isEmpty() ? "Return a result here" : "Return a result for that case",
            declare(thrown.owner(), List.of(thrown.exception())));
  }

  private static String undeclaredCall(CoverageProblem.UndeclaredCall call) {
    return "%s can throw %s, which %s does not declare\nIn checked code every exception is a checked one: %s."
        .formatted(
            call.callee(),
            JavaSyntax.enumeration(call.exceptions()),
            subject(call.owner()),
            declare(call.owner(), call.exceptions()));
  }

  private String nullEscapes(CoverageProblem.NullEscapes escape) {
    String use =
        switch (escape.use()) {
          case NullUse.Returned returned -> "is returned";
          case NullUse.Stored(var constructor, var field) ->
              "is stored in " + constructor + "." + field;
          case NullUse.Passed(var function) -> "is passed to " + function;
          case NullUse.PassedToFunctionValue passed -> "is passed to a function";
          case NullUse.Dereferenced dereferenced -> "is used as a value";
        };
    String advice =
        escape.use() instanceof NullUse.Dereferenced
            ? "Give the variable a value on every path, or test it for null before it is used."
            : "No case matches null. Use an Optional, or a record of its own for \"nothing\".";
    return "this null " + use + when(escape.examples()) + "\n" + advice;
  }

  private static String subject(Owner owner) {
    return (owner.isLambda() ? "a lambda in " : "") + owner.function();
  }

  /** Nothing ties a lambda to those who call it, so no throws clause could speak for it. */
  private static String declare(Owner owner, List<Name> exceptions) {
    String clause = exceptions.stream().map(Name::display).collect(Collectors.joining(", "));
    return owner.isLambda()
        ? "move this out of the lambda, into a method that declares " + clause
        : "add \"throws %s\" to %s".formatted(clause, owner.function());
  }

  private String when(List<Example> examples) {
    List<String> shown =
        examples.stream()
            .skip(Math.max(0, examples.size() - EXAMPLES_SHOWN))
            .map(example -> name(example) + " is " + JavaSyntax.pattern(example.pattern()))
            .toList();
    return shown.isEmpty() ? "" : " when " + JavaSyntax.enumeration(shown);
  }

  private String name(Example example) {
    if (!example.name().isEmpty()) {
      return example.name();
    }
    return example.source().equals(Span.NONE) ? "the value" : source.quote(example.source());
  }
}
