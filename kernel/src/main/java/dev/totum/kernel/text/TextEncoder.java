package dev.totum.kernel.text;

import dev.totum.kernel.calculus.CalculusChecker;
import dev.totum.kernel.calculus.CalculusPrinter;
import dev.totum.kernel.calculus.Encoder;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.text.elaborate.Elaborator;
import dev.totum.kernel.text.syntax.Definition;
import dev.totum.kernel.text.syntax.Parser;
import dev.totum.kernel.text.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Translates a text to the calculus of recursive constructions, and checks the translation. */
final class TextEncoder {
  private TextEncoder() {}

  static TextChecker.Report encode(Source source, Limits limits) {
    try {
      return new TextChecker.Report(
          definitions(source, limits).stream().map(CalculusPrinter::definition).toList(),
          List.of());
    } catch (TextError error) {
      return new TextChecker.Report(List.of(), List.of(error));
    }
  }

  /** Throws the first error. */
  static List<Defined> definitions(Source source, Limits limits) {
    List<List<Definition>> blocks = Parser.parse(new Tokens(source, limits));
    Elaborator.Result elaborated = Elaborator.elaborate(blocks, limits);
    if (!elaborated.faults().isEmpty()) {
      throw elaborated.faults().getFirst().error();
    }
    Budget budget = limits.budget(Limit.RUNNING_STEPS);
    Encoder encoder = new Encoder(elaborated.program(), budget);
    int checked = 0;
    for (List<Definition> block : blocks.stream().filter(each -> !each.isEmpty()).toList()) {
      Definition first = block.getFirst();
      try {
        add(block, elaborated.program(), encoder);
        for (List<Defined> all = encoder.definitions(); checked < all.size(); checked++) {
          new CalculusChecker(budget).check(all.get(checked));
        }
      } catch (CalculusChecker.Untypable untypable) {
        throw TextError.type(
            first.span(),
            "the encoding of " + first.name() + " has no type: " + untypable.getMessage());
      } catch (Budget.Exhausted exhausted) {
        throw Explanations.of(
            new Problem.LimitReached(
                first.span(), Name.of(first.name()), exhausted.limit(), exhausted.allowed()));
      }
    }
    return encoder.definitions();
  }

  private static void add(List<Definition> block, Program program, Encoder encoder) {
    List<Declaration.DataType> types = new ArrayList<>();
    List<Declaration.Function> functions = new ArrayList<>();
    for (Definition definition : block) {
      switch (definition) {
        case Definition.Data data ->
            types.add((Declaration.DataType) program.type(Name.of(data.name())));
        case Definition.Function function ->
            functions.add((Declaration.Function) program.callable(Name.of(function.name())));
      }
    }
    Optional<String> obstacle = encoder.add(types, functions);
    if (obstacle.isPresent()) {
      throw new TextError(
          "unsupported",
          block.getFirst().span(),
          block.getFirst().name()
              + " cannot be encoded: it uses "
              + obstacle.get()
              + "\n"
              + "The encoding covers data with type parameters and hidden types, and functions on"
              + " it.");
    }
  }
}
