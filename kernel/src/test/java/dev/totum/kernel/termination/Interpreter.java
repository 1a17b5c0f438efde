package dev.totum.kernel.termination;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the programs that {@link Rules} builds, with no help from the kernel. */
final class Interpreter {
  private static final int DEEPEST = 150;
  private static final int FUEL = 100_000;

  /** A value. The one with an empty name is null, which matches no constructor. */
  record Data(String constructor, List<Data> fields) {}

  private static final class OutOfFuel extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfFuel() {
      super(null, null, false, false);
    }
  }

  private final Program program;
  private int fuel = FUEL;
  private int depth;

  private Interpreter(Program program) {
    this.program = program;
  }

  static boolean ends(Program program, Name function, List<Data> arguments) {
    try {
      new Interpreter(program).call(function, arguments);
      return true;
    } catch (OutOfFuel e) {
      return false;
    }
  }

  private Data call(Name name, List<Data> arguments) {
    if (--fuel < 0 || ++depth > DEEPEST) {
      throw new OutOfFuel();
    }
    Declaration.Function function = (Declaration.Function) program.callable(name);
    Map<Variable, Data> variables = new HashMap<>();
    bind(function.parameters(), arguments, variables);
    Data result = run(function.body(), variables);
    depth--;
    return result;
  }

  private Data run(Term body, Map<Variable, Data> variables) {
    Map<Label, Term> targets = new HashMap<>();
    Term term = body;
    while (true) {
      switch (term) {
        case Term.Local local -> {
          return variables.get(local.variable());
        }
        case Term.Construct construct -> {
          return new Data(construct.constructor().id(), run(construct.fields(), variables));
        }
        case Term.Call call -> {
          return call(call.function(), run(call.arguments(), variables));
        }
        case Term.Let let -> {
          variables.put(let.binder().variable(), run(let.value(), variables));
          term = let.body();
        }
        case Term.Join join -> {
          targets.put(join.label(), join.target());
          term = join.body();
        }
        case Term.Jump jump -> term = targets.get(jump.label());
        case Term.Match match -> {
          Data value = run(match.scrutinee(), variables);
          term = match.otherwise();
          for (Term.Branch branch : match.branches()) {
            if (branch.constructor().id().equals(value.constructor)) {
              bind(branch.fields(), value.fields, variables);
              term = branch.body();
            }
          }
        }
        default -> throw new IllegalArgumentException("no rule gives " + term);
      }
    }
  }

  private List<Data> run(List<Term> terms, Map<Variable, Data> variables) {
    List<Data> values = new ArrayList<>();
    for (Term term : terms) {
      values.add(run(term, variables));
    }
    return values;
  }

  private static void bind(List<Binder> binders, List<Data> values, Map<Variable, Data> variables) {
    for (int i = 0; i < binders.size(); i++) {
      variables.put(binders.get(i).variable(), values.get(i));
    }
  }
}
