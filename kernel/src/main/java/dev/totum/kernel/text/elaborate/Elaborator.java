package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.text.Explanations;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Elaborates a file, block by block. A faulty definition is left out, with what depends on it. */
public final class Elaborator {
  /** An error, which may only follow from a fault in one of the functions that were unfolded. */
  public record Fault(TextError error, Set<Name> unfolded) {}

  public record Result(Program program, List<Fault> faults) {}

  private final Limits limits;
  private final Signature signature = new Signature();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<Name> current = new HashSet<>();

  private Elaborator(Limits limits) {
    this.limits = limits;
  }

  public static Result elaborate(List<List<Definition>> blocks, Limits limits) {
    Elaborator elaborator = new Elaborator(limits);
    blocks.forEach(elaborator::block);
    return new Result(elaborator.signature.program(), elaborator.faults);
  }

  private void block(List<Definition> block) {
    current.clear();
    block.forEach(definition -> current.add(Name.of(definition.name())));
    Set<String> taken = new HashSet<>();
    Map<Definition, Optional<Global>> declared = new LinkedHashMap<>();
    for (Definition definition : block) {
      if (isNew(definition, taken)
          && !attempt(
              definition,
              expressions -> declared.put(definition, declare(definition, expressions)))) {
        names(definition).forEach(signature::fail);
      }
    }
    declared.forEach(this::define);
  }

  private boolean isNew(Definition definition, Set<String> taken) {
    for (String name : names(definition)) {
      if (signature.isTaken(name) || !taken.add(name)) {
        faults.add(
            new Fault(TextError.type(definition.span(), name + " is defined twice"), Set.of()));
        return false;
      }
    }
    return true;
  }

  /** Gives the name of a let, which comes into scope only after its value. */
  private Optional<Global> declare(Definition definition, Expressions expressions) {
    switch (definition) {
      case Definition.Data data -> new DataTypes(expressions, data).declare();
      case Definition.Function function -> {
        Global global = new Functions(expressions, function).declare();
        if (function.kind() != Definition.Kind.RECURSIVE) {
          return Optional.of(global);
        }
        signature.name(global);
      }
    }
    return Optional.empty();
  }

  private void define(Definition definition, Optional<Global> later) {
    switch (definition) {
      case Definition.Data data -> {
        if (!attempt(data, expressions -> new DataTypes(expressions, data).define(current))) {
          names(data).forEach(signature::fail);
        }
      }
      case Definition.Function function ->
          attempt(
              function,
              expressions -> signature.put(new Functions(expressions, function).define()));
    }
    later.ifPresent(signature::name);
  }

  private boolean attempt(Definition definition, Consumer<Expressions> step) {
    Set<Name> unfolded = new HashSet<>();
    Evaluator evaluator =
        new Evaluator(name -> unfold(name, unfolded), limits.budget(Limit.EVALUATION_STEPS));
    try {
      step.accept(new Expressions(signature, evaluator));
      return true;
    } catch (TextError error) {
      faults.add(new Fault(error, unfolded));
    } catch (Budget.Exhausted exhausted) {
      faults.add(
          new Fault(
              Explanations.of(
                  new Problem.LimitReached(
                      definition.span(),
                      Name.of(definition.name()),
                      exhausted.limit(),
                      exhausted.allowed())),
              unfolded));
    } catch (StackOverflowError overflow) {
      faults.add(
          new Fault(
              Explanations.of(new Problem.TooDeep(definition.span(), Name.of(definition.name()))),
              unfolded));
    } catch (Signature.FollowsFromError followOn) {
      return false;
    }
    return false;
  }

  private Optional<Declaration.Function> unfold(Name name, Set<Name> unfolded) {
    if (current.contains(name) || name.equals(Sizes.INFINITY)) {
      return Optional.empty();
    }
    unfolded.add(name);
    return signature.declaration(name) instanceof Declaration.Function function
        ? Optional.of(function)
        : Optional.empty();
  }

  private static List<String> names(Definition definition) {
    Stream<String> constructors =
        definition instanceof Definition.Data data
            ? data.constructors().stream().map(Definition.Case::name)
            : Stream.of();
    return Stream.concat(Stream.of(definition.name()), constructors).toList();
  }
}
