package dev.totum.processor.proofs;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.eval.Assumptions;
import dev.totum.kernel.eval.Computation;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Unifier;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Builds a closed derivation from the constructors of the derived domain predicates alone. */
final class Inhabitants {
  private static final int DEEPEST = 60;

  private final Program program;
  private final Evaluator evaluator;
  private int size;

  private Inhabitants(Program program) {
    this.program = program;
    this.evaluator =
        new Evaluator(
            name ->
                program.callable(name) instanceof Declaration.Function function
                        && !function.partial()
                    ? Optional.of(function)
                    : Optional.empty(),
            Limits.STANDARD.budget(Limit.EVALUATION_STEPS));
  }

  /**
   * How many constructors show that a function ends on what a function without parameters gives.
   */
  static OptionalInt size(Program program, String function, String input) {
    Inhabitants search = new Inhabitants(program);
    Value argument = new Value.Suspended(new Computation.Call(search.named(input), List.of()));
    Value.NamedType goal =
        new Value.NamedType(search.named(function + "Domain"), List.of(argument));
    return search.derive(goal, 0).isPresent() ? OptionalInt.of(search.size) : OptionalInt.empty();
  }

  private Name named(String simple) {
    return program.declarations().stream()
        .map(Declaration::name)
        .filter(name -> name.display().equals(simple))
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing is called " + simple));
  }

  private Optional<Value> derive(Value.NamedType goal, int depth) {
    if (depth > DEEPEST) {
      return Optional.empty();
    }
    for (var alternative : ((Declaration.DataType) program.type(goal.name())).alternatives()) {
      Assumptions.Stage before = evaluator.assumptions().current();
      int sizeBefore = size++;
      Optional<Value> built = build(program.constructor(alternative.constructor()), goal, depth);
      if (built.isPresent()) {
        return built;
      }
      evaluator.assumptions().returnTo(before);
      size = sizeBefore;
    }
    return Optional.empty();
  }

  private Optional<Value> build(
      Declaration.Constructor constructor, Value.NamedType goal, int depth) {
    List<Binder> binders = constructor.fields();
    List<Value> fields =
        binders.stream().<Value>map(each -> new Value.Unknown(Variable.temporary())).toList();
    Environment environment = new Environment().with(binders, fields);
    if (!matches(evaluator.eval(constructor.result().arguments(), environment), goal.arguments())) {
      return Optional.empty();
    }
    for (int i = 0; i < fields.size(); i++) {
      if (!(evaluator.eval(binders.get(i).type(), environment) instanceof Value.NamedType type)) {
        continue;
      }
      List<Value> arguments = type.arguments();
      if (type.name().display().equals("Same")) {
        if (!matches(List.of(arguments.get(2)), List.of(arguments.get(1)))) {
          return Optional.empty();
        }
      } else if (type.name().display().endsWith("Domain")) {
        Optional<Value> premise = derive(type, depth + 1);
        if (premise.isEmpty()) {
          return premise;
        }
        evaluator.assumptions().assume((Value.Unknown) fields.get(i), premise.get());
      }
    }
    return Optional.of(new Value.Constructed(constructor.name(), List.of(), fields));
  }

  /** Unification lets a stuck value pass, which would make up a derivation. */
  private boolean matches(List<Value> patterns, List<Value> values) {
    values.forEach(this::requireClosed);
    return new Unifier(evaluator).unify(patterns, values);
  }

  private void requireClosed(Value value) {
    switch (evaluator.force(value)) {
      case Value.Literal literal -> {}
      case Value.Constructed built -> built.fields().forEach(this::requireClosed);
      case Value stuck -> throw new AssertionError("does not compute: " + stuck);
    }
  }
}
