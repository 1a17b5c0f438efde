package dev.totum.kernel.typing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Forms;
import dev.totum.kernel.eval.Unifier;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the body of one function or lambda. A branch is checked knowing that it was taken. */
final class BodyChecker {
  private static final Value BOOLEAN = new Value.ScalarType(Scalar.BOOLEAN);

  private final TermChecker terms;
  private final Context context;
  private final Value result;
  private final Map<Label, List<Binder>> labels = new HashMap<>();

  BodyChecker(TermChecker terms, Value result) {
    this.terms = terms;
    this.context = terms.context();
    this.result = result;
  }

  void check(Term body) {
    Term rest = body;
    while (rest instanceof Term.Control control) {
      rest = enter(control);
    }
    if (rest != null) {
      terms.check(rest, result);
    }
  }

  /** Gives what is left to check in the same scope, so that long bodies need little stack. */
  private @Nullable Term enter(Term.Control control) {
    return switch (control) {
      case Term.Let let -> {
        Value type = terms.checkType(let.binder().type());
        context.define(let.binder(), type, terms.check(let.value(), type));
        yield let.body();
      }
      case Term.If test -> enterIf(test);
      case Term.Match match -> enterMatch(match);
      case Term.Join join -> enterJoin(join);
      case Term.Jump jump -> {
        checkJump(jump);
        yield null;
      }
      case Term.Throw thrown -> {
        checkThrow(thrown);
        yield null;
      }
      case Term.Unmatched unmatched -> null;
      case Term.Loop loop -> {
        checkLoop(
            loop.label(), loop.parameters(), loop.initial(), loop.span(), () -> check(loop.body()));
        yield null;
      }
      case Term.Each each -> enterEach(each);
      case Term.Try attempt -> {
        checkTry(attempt);
        yield null;
      }
    };
  }

  private Term enterIf(Term.If test) {
    Value condition = terms.check(test.condition(), BOOLEAN);
    context.inBranch(
        () -> {
          refine(condition, Value.Literal.of(true));
          check(test.then());
        });
    refine(condition, Value.Literal.of(false));
    return test.otherwise();
  }

  private Term enterJoin(Term.Join join) {
    context.inClosure(() -> terms.declare(join.parameters()));
    context.require(
        labels.put(join.label(), join.parameters()) == null, Flaw.BOUND_TWICE, join.label());
    context.inBranch(() -> check(join.body()));
    labels.remove(join.label());
    join.parameters().forEach(context::declare);
    return join.target();
  }

  /** Leaves the parameters in scope, but not the label. */
  private void checkLoop(
      Label label, List<Binder> parameters, List<Term> initial, Span span, Runnable body) {
    context.moveTo(span);
    context.inClosure(() -> terms.declare(parameters));
    terms.checkArguments(initial, parameters, context.environment().inner(), label);
    parameters.forEach(context::declare);
    context.require(labels.put(label, parameters) == null, Flaw.BOUND_TWICE, label);
    context.inBranch(body);
    labels.remove(label);
  }

  /** The host vouches for the type of the elements. */
  private Term enterEach(Term.Each each) {
    terms.infer(each.collection());
    checkLoop(
        each.label(),
        each.parameters(),
        each.initial(),
        each.span(),
        () -> {
          terms.declareSmall(List.of(each.element()));
          check(each.body());
        });
    return each.done();
  }

  private void checkTry(Term.Try attempt) {
    context.inBranch(() -> check(attempt.body()));
    for (Term.Catch handler : attempt.catches()) {
      context.inBranch(
          () -> {
            terms.declareSmall(List.of(handler.exception()));
            check(handler.body());
          });
    }
  }

  private void checkJump(Term.Jump jump) {
    context.moveTo(jump.span());
    List<Binder> parameters = labels.get(jump.label());
    if (parameters == null) {
      throw context.malformed(Flaw.OUT_OF_SCOPE, jump.label());
    }
    terms.checkArguments(jump.arguments(), parameters, context.environment().inner(), jump.label());
  }

  private void checkThrow(Term.Throw thrown) {
    context.moveTo(thrown.span());
    if (!(terms.inferForced(thrown.exception()) instanceof Value.NamedType exception)) {
      throw context.malformed(Flaw.NOT_AN_EXCEPTION, "");
    }
    context.findings.throwsType(thrown, exception.name());
  }

  private @Nullable Term enterMatch(Term.Match match) {
    context.moveTo(match.span());
    DataInstance data = DataInstance.of(terms.inferForced(match.scrutinee()), context);
    context.findings.matches(match, data.declaration().name());
    Value scrutinee = context.eval(match.scrutinee());
    if (!data.declaration().indices().isEmpty() || match.otherwise() == null) {
      context.findings.allows(match, data.possibleConstructors(scrutinee));
    }
    if (data.declaration().name().equals(Sizes.SIZE)
        && Forms.predecessor(context.evaluator.force(scrutinee)) == null) {
      context.findings.splitsSize(match);
    }
    Set<Name> seen = new HashSet<>();
    for (Term.Branch branch : match.branches()) {
      context.moveTo(match.span());
      context.require(
          seen.add(branch.constructor()), Flaw.REPEATED_CONSTRUCTOR, branch.constructor());
      context.inBranch(() -> checkBranch(branch, scrutinee, data));
    }
    return match.otherwise();
  }

  private void checkBranch(Term.Branch branch, Value scrutinee, DataInstance data) {
    Environment inner = data.parametersOf(data.alternative(branch.constructor()));
    Constructor constructor = context.program.constructor(branch.constructor());
    context.require(
        branch.fields().size() == constructor.fields().size(),
        Flaw.WRONG_NUMBER_OF_ARGUMENTS,
        constructor.name());
    List<Value> fields =
        branch.fields().stream().<Value>map(field -> new Value.Unknown(field.variable())).toList();
    for (int i = 0; i < fields.size(); i++) {
      inner.bind(constructor.fields().get(i), fields.get(i));
    }
    List<Value> parameters = context.evaluator.eval(Terms.uses(constructor.parameters()), inner);
    refine(scrutinee, new Value.Constructed(constructor.name(), parameters, fields));
    // A branch that the indices rule out is checked all the same, since later passes read it.
    data.assumeBuiltBy(constructor, inner);
    for (int i = 0; i < fields.size(); i++) {
      Binder field = branch.fields().get(i);
      Value type = context.evaluator.eval(constructor.fields().get(i).type(), inner);
      context.requireEqual(type, terms.checkType(field.type()));
      context.define(field, type, fields.get(i));
    }
    check(branch.body());
  }

  private void refine(Value tested, Value shape) {
    new Unifier(context.evaluator).refine(tested, shape);
  }
}
