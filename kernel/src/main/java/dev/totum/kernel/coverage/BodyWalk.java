package dev.totum.kernel.coverage;

import static dev.totum.kernel.coverage.Circuit.not;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.NullUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Visits each term of a body once, with the condition under which it is reached. The condition of a
 * join is the disjunction of those of its jumps, so no path is ever copied or forgotten.
 */
final class BodyWalk {
  private record Arrival(int path, List<Symbol> arguments) {}

  /** What is left to walk, which is done in a loop so that long bodies need little stack. */
  private record Rest(Term body, int path) {}

  private final Scope scope;
  private final Circuit circuit;
  private final Knowledge knowledge;
  private final Map<Label, List<Arrival>> arrivals;

  BodyWalk(Scope scope) {
    this(scope, new HashMap<>());
  }

  private BodyWalk(Scope scope, Map<Label, List<Arrival>> arrivals) {
    this.arrivals = arrivals;
    this.scope = scope;
    this.circuit = scope.circuit();
    this.knowledge = scope.knowledge();
  }

  void walk(Term body, int path) {
    Rest rest = new Rest(body, path);
    while (rest != null
        && rest.path() != Circuit.FALSE
        && !scope.findings().isExcluded(rest.body())) {
      rest = enter(rest.body(), new ValueWalk(scope, rest.path()));
    }
  }

  private @Nullable Rest enter(Term term, ValueWalk values) {
    if (!(term instanceof Term.Control control)) {
      values.use(term, new NullUse.Returned());
      return null;
    }
    return switch (control) {
      case Term.Let let -> {
        scope.bind(let.binder(), values.symbol(let.value()));
        yield new Rest(let.body(), values.path());
      }
      case Term.If test -> {
        int condition = knowledge.isTrue(values.symbol(test.condition()));
        walk(test.then(), circuit.and(values.path(), condition));
        yield new Rest(test.otherwise(), circuit.and(values.path(), not(condition)));
      }
      case Term.Match match -> enterMatch(match, values);
      case Term.Join join -> enterJoin(join, values.path());
      case Term.Jump jump -> {
        List<Symbol> arguments = jump.arguments().stream().map(values::symbol).toList();
        Objects.requireNonNull(arrivals.get(jump.label()))
            .add(new Arrival(values.path(), arguments));
        yield null;
      }
      case Term.Throw thrown -> {
        checkThrow(thrown, values);
        yield null;
      }
      case Term.Unmatched unmatched -> {
        scope.hazards().forbidMissingCase(values.path(), unmatched);
        yield null;
      }
      case Term.Loop loop -> {
        int path = enterLoop(loop.parameters(), loop.initial(), values);
        walkLoop(loop.label(), loop.parameters(), loop.body(), path);
        yield null;
      }
      case Term.Each each -> enterEach(each, values);
      case Term.Try attempt -> enterTry(attempt, values.path());
    };
  }

  private @Nullable Rest enterMatch(Term.Match match, ValueWalk values) {
    Term otherwise = match.otherwise();
    Symbol value =
        otherwise == null
            ? values.use(match.scrutinee(), new NullUse.Dereferenced())
            : values.symbol(match.scrutinee());
    int path = values.path();
    Optional<List<Name>> possible = scope.findings().possible(match);
    if (possible.isPresent() && knowledge.writtenNulls(value).isEmpty()) {
      path = circuit.and(path, knowledge.isAnyOf(value, possible.get()));
    }
    int matched = Circuit.FALSE;
    for (Term.Branch branch : match.branches()) {
      int taken = knowledge.is(value, branch.constructor());
      for (int i = 0; i < branch.fields().size(); i++) {
        scope.bind(branch.fields().get(i), knowledge.field(value, branch.constructor(), i));
      }
      walk(branch.body(), circuit.and(path, taken));
      matched = circuit.or(matched, taken);
    }
    int typed = knowledge.isOfType(value, scope.findings().type(match));
    int unmatched = circuit.and(circuit.and(path, not(matched)), typed);
    return new Rest(otherwise == null ? new Term.Unmatched(match.span()) : otherwise, unmatched);
  }

  private Rest enterJoin(Term.Join join, int path) {
    List<Arrival> jumps = new ArrayList<>();
    arrivals.put(join.label(), jumps);
    walk(join.body(), path);
    for (int i = 0; i < join.parameters().size(); i++) {
      List<Symbol.Option> options = new ArrayList<>();
      for (Arrival jump : jumps) {
        options.add(new Symbol.Option(jump.path(), jump.arguments().get(i)));
      }
      scope.bind(
          join.parameters().get(i),
          options.size() == 1 ? options.getFirst().value() : new Symbol.Choice(options));
    }
    return new Rest(
        join.target(), jumps.stream().mapToInt(Arrival::path).reduce(Circuit.FALSE, circuit::or));
  }

  /** The first round is kept apart from the rest, because a flag often tells which it is. */
  private int enterLoop(List<Binder> parameters, List<Term> initial, ValueWalk values) {
    int isFirst = circuit.input();
    for (int i = 0; i < parameters.size(); i++) {
      Binder parameter = parameters.get(i);
      scope.bind(
          parameter,
          Symbol.Choice.between(
              isFirst, values.symbol(initial.get(i)), scope.carried().later(parameter, circuit)));
    }
    return values.path();
  }

  private void walkLoop(Label label, List<Binder> parameters, Term body, int path) {
    List<Arrival> jumps = new ArrayList<>();
    arrivals.put(label, jumps);
    walk(body, path);
    for (Arrival jump : jumps) {
      for (int i = 0; i < parameters.size(); i++) {
        scope.carried().give(parameters.get(i), jump.arguments().get(i), jump.path(), scope);
      }
    }
  }

  private Rest enterEach(Term.Each each, ValueWalk values) {
    values.use(each.collection(), new NullUse.Dereferenced());
    int path = enterLoop(each.parameters(), each.initial(), values);
    int hasNext = circuit.input();
    scope.bindUnknown(List.of(each.element()));
    walkLoop(each.label(), each.parameters(), each.body(), circuit.and(path, hasNext));
    return new Rest(each.done(), circuit.and(path, not(hasNext)));
  }

  /** The host's own operations throw too, so every handler can be reached. */
  private @Nullable Rest enterTry(Term.Try attempt, int path) {
    List<Raising.Handler> handlers =
        attempt.catches().stream()
            .map(each -> new Raising.Handler(each.types(), new ArrayList<>()))
            .toList();
    int taken = circuit.input();
    new BodyWalk(scope.with(scope.raising().inside(handlers)), arrivals)
        .walk(attempt.body(), circuit.and(path, taken));
    int left = path;
    for (int i = 0; i < handlers.size(); i++) {
      Term.Catch handler = attempt.catches().get(i);
      left = circuit.and(left, not(taken));
      taken = circuit.input();
      scope.bindUnknown(List.of(handler.exception()));
      scope.caught().put(scope.find(handler.exception().variable()).value(), handlers.get(i));
      walk(handler.body(), circuit.and(left, taken));
    }
    return null;
  }

  /** To throw what was caught is to let the first throw go on, and that one gets the blame. */
  private void checkThrow(Term.Throw thrown, ValueWalk values) {
    Raising.Handler handler =
        scope.caught().get(values.use(thrown.exception(), new NullUse.Dereferenced()));
    if (handler == null) {
      CoverageProblem.Owner owner = scope.raising().owner();
      scope.raise(
          new Raising.Raise(
              List.of(scope.findings().exception(thrown)),
              values.path(),
              (uncaught, examples) ->
                  new CoverageProblem.UndeclaredThrow(
                      thrown.span(), owner, uncaught.getFirst(), examples)));
    } else if (scope.hazards().canHold(values.path())) {
      handler.caught().forEach(scope::raise);
    }
  }
}
