package dev.totum.kernel.productivity;

import static dev.totum.kernel.productivity.Depth.ENDLESS;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.problem.DepthProblem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Works back from the depth that a result must have to the depths that its parts must have.
 *
 * <p>Inside g delays the depth being shown is known to be at least g, so -g can stand for depth 0
 * there. That is the <em>floor</em>. Whatever is computed is needed at the floor at least; only a
 * function that is merely built can be needed below it, and then it is not run at depth 0.
 */
final class DemandWalk {
  private final Inference inference;
  private final Program program;
  private final Laziness laziness;
  private final Lookaheads lookaheads;
  private final Demands demands;
  private final Map<Label, List<Binder>> labels = new HashMap<>();

  DemandWalk(Inference inference, Lookaheads lookaheads, Demands demands) {
    this.inference = inference;
    this.program = inference.program;
    this.laziness = inference.laziness;
    this.lookaheads = lookaheads;
    this.demands = demands;
  }

  void walk(Term body, Term result) {
    body(body, needed(result, 0, 0), 0);
  }

  private void body(Term body, int depth, int floor) {
    Deque<Term.Let> lets = new ArrayDeque<>();
    Term rest = body;
    while (rest instanceof Term.Let let) {
      lets.push(let);
      rest = let.body();
    }
    if (rest instanceof Term.Control control) {
      control(control, depth, floor);
    } else {
      value(rest, depth, floor);
    }
    lets.forEach(let -> value(let.value(), needed(let.binder(), floor), floor));
  }

  private void control(Term.Control control, int depth, int floor) {
    switch (control) {
      case Term.Let let -> body(let, depth, floor);
      case Term.If test -> {
        body(test.then(), depth, floor);
        body(test.otherwise(), depth, floor);
        value(test.condition(), floor, floor);
      }
      case Term.Match match -> {
        int deepest = floor;
        for (Term.Branch branch : match.branches()) {
          body(branch.body(), depth, floor);
          for (Binder field : branch.fields()) {
            deepest = Math.max(deepest, needed(field, floor));
          }
        }
        if (match.otherwise() != null) {
          body(match.otherwise(), depth, floor);
        }
        value(match.scrutinee(), deepest, floor);
      }
      case Term.Join join -> {
        labels.put(join.label(), join.parameters());
        body(join.target(), depth, floor);
        body(join.body(), depth, floor);
      }
      case Term.Loop loop -> {
        labels.put(loop.label(), loop.parameters());
        body(loop.body(), depth, floor);
        pass(loop.label(), loop.initial(), floor);
      }
      case Term.Each each -> {
        labels.put(each.label(), each.parameters());
        body(each.done(), depth, floor);
        body(each.body(), depth, floor);
        pass(each.label(), each.initial(), floor);
        value(each.collection(), Math.max(floor, needed(each.element(), floor)), floor);
      }
      case Term.Try attempt -> {
        attempt.catches().forEach(handler -> body(handler.body(), depth, floor));
        body(attempt.body(), depth, floor);
      }
      case Term.Jump jump -> pass(jump.label(), jump.arguments(), floor);
      case Term.Throw thrown -> value(thrown.exception(), ENDLESS, floor);
      case Term.Unmatched unmatched -> {}
    }
  }

  private void pass(Label label, List<Term> arguments, int floor) {
    List<Binder> parameters = Objects.requireNonNull(labels.get(label));
    for (int i = 0; i < arguments.size(); i++) {
      value(arguments.get(i), needed(parameters.get(i), floor), floor);
    }
  }

  private void value(Term term, int wanted, int floor) {
    int depth = Math.max(wanted, floor);
    switch (term) {
      case Term.Local local -> demands.raise(local.variable(), wanted);
      case Term.Convert convert -> value(convert.value(), wanted, floor);
      case Term.Downcast cast -> value(cast.value(), depth, floor);
      case Term.TypeTest test -> value(test.value(), floor, floor);
      case Term.Field field -> value(field.value(), depth, floor);
      case Term.Construct construct -> construct(construct, depth, floor);
      case Term.Operate operate -> operate(operate, depth, floor);
      case Term.Lambda lambda -> {
        int result = needed(lambda.result(), Math.max(wanted, floor - 1), floor);
        body(lambda.body(), result, Math.min(floor, result));
      }
      case Term.Apply apply -> {
        value(apply.function(), depth, floor);
        values(apply.arguments(), Depth.add(depth, lookaheads.of(apply.function())), floor);
      }
      case Term.Implied implied -> call(implied.call(), floor, floor);
      case Term.Call call when onlyPassesOn(call) ->
          value(call.arguments().getLast(), wanted, floor);
      case Term.Call call -> call(call, depth, floor);
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
      case Term.Literal literal -> {}
      case Term.Null nothing -> {}
      case Term.Universe universe -> {}
      case Term.ScalarType scalar -> {}
      case Term.NamedType type -> {}
      case Term.Pi pi -> {}
    }
  }

  private void values(List<Term> terms, int depth, int floor) {
    terms.forEach(term -> value(term, depth, floor));
  }

  private void construct(Term.Construct construct, int depth, int floor) {
    Declaration.Constructor constructor = program.constructor(construct.constructor());
    TypeSubstitution types = TypeSubstitution.of(constructor.parameters(), construct.parameters());
    for (int i = 0; i < construct.fields().size(); i++) {
      Term declared = constructor.fields().get(i).type();
      value(construct.fields().get(i), needed(types.apply(declared), depth, floor), floor);
    }
  }

  private void operate(Term.Operate operate, int depth, int floor) {
    int operands =
        switch (operate.operator()) {
          case DELAY -> Depth.add(depth, -1);
          case FORCE -> Depth.add(needed(operate.type(), depth, floor), 1);
          case CELL, WRITE_CELL -> ENDLESS;
          case WITHIN, ANY -> depth;
          default -> floor;
        };
    values(operate.operands(), operands, floor);
  }

  /** A described function from any type to itself, as a null check is, cannot run its argument. */
  private boolean onlyPassesOn(Term.Call call) {
    return program.callable(call.function()) instanceof Declaration.External callee
        && callee.model().known()
        && Terms.types(callee.parameters()).equals(List.of(new Term.Universe(), callee.result()))
        && callee.result() instanceof Term.Local
        && !laziness.effects().takesCallback(call);
  }

  private void call(Term.Call call, int wanted, int floor) {
    Declaration.Callable callee = program.callable(call.function());
    int depth =
        needed(
            TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result()),
            wanted,
            floor);
    switch (callee) {
      case Declaration.External external -> callExternal(call, external, depth, floor);
      case Declaration.Function function -> callFunction(call, function, depth, floor);
    }
  }

  private void callFunction(Term.Call call, Declaration.Function function, int depth, int floor) {
    Demands callee = lookaheads.callee(call).orElse(null);
    if (callee != null) {
      Demands.Need earlier = demands.calls.get(call);
      demands.calls.put(
          call,
          new Demands.Need(callee, earlier == null ? depth : Math.max(depth, earlier.depth())));
    }
    List<Integer> allowed = inference.written(function).assumed().lookaheads();
    for (int i = 0; i < call.arguments().size(); i++) {
      Binder parameter = function.parameters().get(i);
      Term argument = call.arguments().get(i);
      if (allowed.get(i) != ENDLESS
          && (callee == null || lookaheads.of(argument) > allowed.get(i))) {
        demands.breaches.add(
            new DepthProblem.PassesLookahead(
                call.span(),
                function.name(),
                parameter.variable(),
                Depth.bound(lookaheads.of(argument))));
      }
      value(
          argument,
          callee == null ? ENDLESS : Depth.add(depth, laziness.offset(parameter, callee)),
          floor);
    }
  }

  /**
   * A described function forces nothing by itself. It only moves values, to its result or into what
   * it writes. A lambda that is taken by itself does not show how deep others read what it writes.
   */
  private void callExternal(Term.Call call, Declaration.External callee, int depth, int floor) {
    Effects effects = laziness.effects();
    if (!callee.model().known() || effects.takesCallback(call)) {
      values(call.arguments(), ENDLESS, floor);
      return;
    }
    int stored =
        effects
            .holdersOfWritten(call)
            .filter(holders -> holders.isEmpty() || lookaheads.isOwner(demands))
            .map(holders -> holders.stream().mapToInt(demands::on).reduce(depth, Math::max))
            .orElse(ENDLESS);
    for (int i = 0; i < call.arguments().size(); i++) {
      Set<Model.Use> uses = callee.model().usesOf(callee.parameters().get(i).variable());
      value(
          call.arguments().get(i),
          uses.contains(Model.Use.KEEP) || uses.contains(Model.Use.ELEMENTS) ? stored : depth,
          floor);
    }
  }

  private int needed(Binder binder, int floor) {
    return needed(binder.type(), demands.on(binder.variable()), floor);
  }

  private int needed(Term type, int depth, int floor) {
    return laziness.needed(type, depth, floor, demands);
  }
}
