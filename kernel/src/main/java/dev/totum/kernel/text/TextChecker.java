package dev.totum.kernel.text;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.Kernel;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Quotation;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.positivity.Polarities;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.text.elaborate.Elaborator;
import dev.totum.kernel.text.explicit.CoreParser;
import dev.totum.kernel.text.syntax.Definition;
import dev.totum.kernel.text.syntax.Parser;
import dev.totum.kernel.text.syntax.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a text, and evaluates what it asks for. Deep texts need a thread with a large stack. */
public final class TextChecker {
  /**
   * The lines for each {@code eval let} that passed, and the errors in the order of their places.
   */
  public record Report(List<String> values, List<TextError> errors) {}

  private final Limits limits;
  private final List<String> values = new ArrayList<>();
  private final List<TextError> errors = new ArrayList<>();

  private TextChecker(Limits limits) {
    this.limits = limits;
  }

  public static Report check(Source source, Limits limits) {
    TextChecker checker = new TextChecker(limits);
    try {
      Tokens tokens = new Tokens(source, limits);
      if (CoreParser.recognises(tokens)) {
        Program program = CoreParser.parse(tokens);
        List<Problem> undeclared = Kernel.undeclared(program);
        (undeclared.isEmpty() ? Kernel.check(program, limits).problems() : undeclared)
            .forEach(problem -> checker.errors.add(Explanations.of(problem)));
      } else {
        checker.check(Parser.parse(tokens));
      }
    } catch (TextError syntax) {
      checker.errors.add(syntax);
    }
    // A clause is checked once for each leaf that it applies at.
    Map<String, TextError> distinct = new LinkedHashMap<>();
    checker.errors.stream()
        .sorted(Comparator.comparingInt(TextError::offset))
        .forEach(error -> distinct.putIfAbsent(error.offset() + error.code(), error));
    return new Report(List.copyOf(checker.values), List.copyOf(distinct.values()));
  }

  private void check(List<List<Definition>> blocks) {
    Elaborator.Result elaborated = Elaborator.elaborate(blocks, limits);
    Verdict verdict = Kernel.check(elaborated.program(), limits);
    verdict.problems().forEach(problem -> errors.add(Explanations.of(problem)));
    elaborated.faults().stream()
        .filter(fault -> fault.unfolded().stream().allMatch(verdict.checked()::contains))
        .forEach(fault -> errors.add(fault.error()));
    if (errors.isEmpty() && !elaborated.faults().isEmpty()) {
      errors.add(elaborated.faults().getFirst().error());
    }
    List<Definition> definitions = blocks.stream().flatMap(List::stream).toList();
    checkPromises(definitions, elaborated.program());
    for (Definition definition : definitions) {
      if (errors.isEmpty()
          && definition instanceof Definition.Function function
          && function.kind() == Definition.Kind.EVAL) {
        evaluate(function, verdict.checked());
      }
    }
  }

  /** The kernel infers polarities, so a {@code +} is only a promise to hold the text to. */
  private void checkPromises(List<Definition> definitions, Program program) {
    Polarities polarities = new Polarities(program);
    Set<Span> declared =
        program.types().stream()
            .flatMap(
                type ->
                    type instanceof Declaration.DataType data
                        ? Stream.of(data.span())
                        : Stream.of())
            .collect(Collectors.toSet());
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Data data && declared.contains(data.span())) {
        for (int i = 0; i < data.parameters().size(); i++) {
          Definition.Parameter parameter = data.parameters().get(i);
          if (parameter.positive()
              && polarities.of(Name.of(data.name()), i) != Position.STRICTLY_POSITIVE) {
            errors.add(
                new TextError(
                    "positivity",
                    parameter.span(),
                    parameter.name()
                        + " is marked +, but is not strictly positive in "
                        + data.name()
                        + "\nRemove the +, or keep it right of every arrow."));
          }
        }
      }
    }
  }

  private void evaluate(Definition.Function definition, CheckedProgram checked) {
    Name name = Name.of(definition.name());
    Evaluator evaluator =
        new Evaluator(
            callee ->
                checked.contains(callee)
                    ? Optional.of((Declaration.Function) checked.program().callable(callee))
                    : Optional.empty(),
            limits.budget(Limit.RUNNING_STEPS));
    try {
      Value value =
          evaluator.eval(new Term.Call(name, List.of(), definition.span()), new Environment());
      values.add(name + " evaluates to " + Notation.enclosed(Quotation.normal(value, evaluator)));
    } catch (Budget.Exhausted exhausted) {
      errors.add(
          Explanations.of(
              new Problem.LimitReached(
                  definition.span(), name, exhausted.limit(), exhausted.allowed())));
    } catch (StackOverflowError | OutOfMemoryError overflow) {
      errors.add(Explanations.of(new Problem.TooDeep(definition.span(), name)));
    }
  }
}
