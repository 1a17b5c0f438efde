package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The <em>lookahead</em> of a function value is how much deeper than its result it needs its
 * arguments: 0 for a map over a stream, 1 for its tail. It is endless for a value of unknown
 * origin, which may count on arguments that are fully defined.
 */
final class Lookaheads {
  /** Larger ones are not told apart, so that a function has finitely many settings. */
  private static final int LARGEST = 4;

  private final Inference inference;
  private final Demands owner;
  private final Map<Variable, Term> definitions = new HashMap<>();

  Lookaheads(Inference inference, Demands owner) {
    this.inference = inference;
    this.owner = owner;
    Terms.forEach(
        owner.function.body(),
        term -> {
          if (term instanceof Term.Let let && inference.laziness.isArrow(let.binder().type())) {
            definitions.put(let.binder().variable(), let.value());
          }
        });
  }

  static int rounded(int lookahead) {
    return lookahead > LARGEST ? Depth.ENDLESS : Math.max(lookahead, -LARGEST);
  }

  boolean isOwner(Demands demands) {
    return owner.equals(demands);
  }

  int of(Term function) {
    return switch (Terms.unconverted(function)) {
      case Term.Local local when definitions.containsKey(local.variable()) ->
          of(Objects.requireNonNull(definitions.get(local.variable())));
      case Term.Local local -> {
        int position = Terms.uses(owner.function.parameters()).indexOf(local);
        yield position < 0 ? Depth.ENDLESS : owner.setting.lookaheads().get(position);
      }
      case Term.Lambda lambda -> of(lambda);
      case Term.Call call ->
          callee(call)
              .map(demands -> rounded(demands.on(demands.resultLookahead)))
              .orElse(Depth.ENDLESS);
      default -> Depth.ENDLESS;
    };
  }

  private int of(Term.Lambda lambda) {
    if (lambda.parameters().stream()
        .noneMatch(parameter -> inference.laziness.mayBePartial(parameter.type(), owner))) {
      return Depth.ENDLESS;
    }
    if (!owner.lambdas.containsKey(lambda)) {
      owner.lambdas.put(lambda, new Demands(owner.function, owner.setting));
      walk(lambda);
    }
    Demands alone = Objects.requireNonNull(owner.lambdas.get(lambda));
    return rounded(
        lambda.parameters().stream()
            .mapToInt(each -> inference.laziness.offset(each, alone))
            .max()
            .orElseThrow());
  }

  /** The callee in the setting of this call, unless it may need all of its arguments. */
  Optional<Demands> callee(Term.Call call) {
    if (!(inference.program.callable(call.function()) instanceof Declaration.Function function)) {
      return Optional.empty();
    }
    boolean partly = false;
    List<Integer> lookaheads = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Binder parameter = function.parameters().get(i);
      Term argument = call.arguments().get(i);
      partly |= parameter.bindsType() && inference.laziness.mayBePartial(argument, owner);
      lookaheads.add(inference.laziness.isArrow(parameter.type()) ? of(argument) : Depth.ENDLESS);
    }
    return inference.demands(new Setting(function.name(), partly, lookaheads));
  }

  /** Brings up to date the lookaheads of the owner's lambdas and of its result. */
  void update() {
    List.copyOf(owner.lambdas.keySet()).forEach(this::walk);
    boolean isArrow = inference.laziness.isArrow(owner.function.result());
    Deque<Term> pending = new ArrayDeque<>(isArrow ? List.of(owner.function.body()) : List.of());
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Term.Control control) {
        pending.addAll(bodies(control));
      } else {
        owner.raise(owner.resultLookahead, of(next));
      }
    }
    if (!isArrow) {
      owner.raise(owner.resultLookahead, Depth.ENDLESS);
    }
  }

  private void walk(Term.Lambda lambda) {
    new DemandWalk(inference, this, Objects.requireNonNull(owner.lambdas.get(lambda)))
        .walk(lambda.body(), lambda.result());
  }

  private static List<Term> bodies(Term.Control control) {
    return switch (control) {
      case Term.Let let -> List.of(let.body());
      case Term.If test -> List.of(test.then(), test.otherwise());
      case Term.Match match ->
          Stream.concat(
                  match.branches().stream().map(Term.Branch::body),
                  Stream.ofNullable(match.otherwise()))
              .toList();
      case Term.Join join -> List.of(join.body(), join.target());
      case Term.Loop loop -> List.of(loop.body());
      case Term.Each each -> List.of(each.body(), each.done());
      case Term.Try attempt ->
          Stream.concat(Stream.of(attempt.body()), attempt.catches().stream().map(Term.Catch::body))
              .toList();
      case Term.Jump jump -> List.of();
      case Term.Throw thrown -> List.of();
      case Term.Unmatched unmatched -> List.of();
    };
  }
}
