package dev.totum.kernel.typing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.eval.Assumptions;
import dev.totum.kernel.eval.Conversion;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Quotation;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables in scope while one declaration is checked, with their types and values. */
final class Context {
  private record Entry(Variable variable, @Nullable Value hidden) {}

  final Program program;
  final Evaluator evaluator;
  final Findings findings = new Findings();

  private final Map<Variable, Value> types = new HashMap<>();
  private final Deque<Entry> entries = new ArrayDeque<>();
  private Environment environment = new Environment();

  /** Not every term has a span, so an error takes that of the nearest one that does. */
  private Span span;

  Context(Program program, Evaluator evaluator, Span span) {
    this.program = program;
    this.evaluator = evaluator;
    this.span = span;
  }

  Environment environment() {
    return environment;
  }

  Value eval(Term term) {
    return evaluator.eval(term, environment);
  }

  Value typeOf(Variable variable) {
    Value type = types.get(variable);
    if (type == null) {
      throw malformed(Flaw.OUT_OF_SCOPE, variable);
    }
    return type;
  }

  void define(Binder binder, Value type, Value value) {
    if (!environment.bind(binder, value)) {
      throw malformed(Flaw.BOUND_TWICE, binder.variable());
    }
    entries.push(new Entry(binder.variable(), types.put(binder.variable(), type)));
  }

  /** Binds a variable, whose type has been checked, to an unknown. */
  void declare(Binder binder) {
    define(binder, eval(binder.type()), new Value.Unknown(binder.variable()));
  }

  /** Runs a check, and then forgets the variables and assumptions that it added. */
  void inBranch(Runnable check) {
    int depth = entries.size();
    Assumptions.Stage stage = evaluator.assumptions().current();
    check.run();
    evaluator.assumptions().returnTo(stage);
    while (entries.size() > depth) {
      Entry entry = entries.pop();
      types.compute(entry.variable(), (variable, type) -> entry.hidden());
    }
  }

  /** The same for an arrow or a lambda, which types share, so that it may be met again. */
  void inClosure(Runnable check) {
    Environment outer = environment;
    environment = outer.inner();
    inBranch(check);
    environment = outer;
  }

  Span span() {
    return span;
  }

  void moveTo(Span place) {
    if (!place.equals(Span.NONE)) {
      span = place;
    }
  }

  void requireEqual(Value expected, Value actual) {
    require(new Conversion(evaluator).equal(expected, actual), expected, actual);
  }

  void requireSubtype(Value expected, Value actual) {
    require(new Subtyping(program, evaluator).holds(actual, expected), expected, actual);
  }

  private void require(boolean fits, Value expected, Value actual) {
    if (!fits) {
      throw new IllTyped(
          new TypeProblem.Mismatch(
              span, Quotation.folded(expected, evaluator), Quotation.folded(actual, evaluator)));
    }
  }

  void require(boolean holds, Flaw flaw, Object subject) {
    if (!holds) {
      throw malformed(flaw, subject);
    }
  }

  IllTyped malformed(Flaw flaw, Object subject) {
    return new IllTyped(new TypeProblem.Malformed(span, flaw, subject.toString()));
  }
}
