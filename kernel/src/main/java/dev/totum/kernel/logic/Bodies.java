package dev.totum.kernel.logic;

import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.logic.Head.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a body without loops or handlers into one conditional node. */
final class Bodies {
  /** A join, with what it has come to for the arguments seen so far. */
  private record Target(Term.Join join, Map<List<Node>, Optional<Node>> results) {}

  private final Logic logic;
  private final Nodes nodes;
  private final Meanings meanings;
  private final Node unspecified;
  private final Map<Label, Target> targets = new HashMap<>();

  /** A path that gives no value stands for {@code unspecified}, which is the call itself. */
  Bodies(Logic logic, Meanings meanings, Node unspecified) {
    this.unspecified = unspecified;
    this.logic = logic;
    this.nodes = logic.nodes();
    this.meanings = meanings;
  }

  /** What it gives if it returns. Empty if no path does. */
  Optional<Node> value(Term body) {
    return of(null, body);
  }

  Node defined(Outcome outcome, Term body) {
    return of(outcome, body).orElseThrow();
  }

  /** Without an outcome, the value. */
  private Optional<Node> of(@Nullable Outcome outcome, Term term) {
    logic.budget().spend();
    return switch (Behaviours.end(term) instanceof Term.Throw thrown ? thrown : term) {
      case Term.Let let -> {
        meanings.bind(let.binder().variable(), meanings.value(let.value()));
        yield after(outcome, let.value(), of(outcome, let.body()));
      }
      case Term.If test -> {
        Node condition = meanings.value(test.condition());
        Optional<Node> then = condition.is(false) ? Optional.empty() : of(outcome, test.then());
        yield after(
            outcome,
            test.condition(),
            condition.is(true) ? then : choose(condition, then, of(outcome, test.otherwise())));
      }
      case Term.Match match -> after(outcome, match.scrutinee(), match(outcome, match, 0));
      case Term.Join join -> {
        targets.put(join.label(), new Target(join, new HashMap<>()));
        yield of(outcome, join.body());
      }
      case Term.Jump jump -> {
        Optional<Node> result = jump(outcome, jump);
        for (Term argument : jump.arguments().reversed()) {
          result = after(outcome, argument, result);
        }
        yield result;
      }
      case Term.Throw thrown -> Optional.ofNullable(outcome).map(any -> nodes.constant(false));
      case Term.Unmatched unmatched -> unmatched(outcome);
      case Term.Control control -> throw new IllegalArgumentException("this does not unfold");
      default ->
          Optional.of(outcome == null ? meanings.value(term) : meanings.defined(outcome, term));
    };
  }

  private Optional<Node> jump(@Nullable Outcome outcome, Term.Jump jump) {
    Target target = Objects.requireNonNull(targets.get(jump.label()));
    List<Node> arguments = meanings.values(jump.arguments());
    if (!target.results.containsKey(arguments)) {
      meanings.bind(target.join.parameters(), arguments);
      target.results.put(arguments, of(outcome, target.join.target()));
    }
    return Objects.requireNonNull(target.results.get(arguments));
  }

  private Optional<Node> match(@Nullable Outcome outcome, Term.Match match, int index) {
    if (index == match.branches().size()) {
      return match.otherwise() == null ? unmatched(outcome) : of(outcome, match.otherwise());
    }
    Term.Branch branch = match.branches().get(index);
    Node scrutinee = meanings.value(match.scrutinee());
    Node test = nodes.is(branch.constructor(), scrutinee);
    if (test.is(false)) {
      return match(outcome, match, index + 1);
    }
    for (int i = 0; i < branch.fields().size(); i++) {
      meanings.bind(
          branch.fields().get(i).variable(), nodes.field(branch.constructor(), i, scrutinee));
    }
    Optional<Node> then = of(outcome, branch.body());
    return test.is(true) ? then : choose(test, then, match(outcome, match, index + 1));
  }

  /** Only a null gets here, or a value that breaks a precondition, and then Java throws. */
  private Optional<Node> unmatched(@Nullable Outcome outcome) {
    return Optional.ofNullable(outcome)
        .map(wanted -> nodes.constant(logic.isStrict() && wanted == Outcome.ENDS));
  }

  private Optional<Node> after(@Nullable Outcome outcome, Term first, Optional<Node> rest) {
    return outcome == null ? rest : rest.map(node -> meanings.before(outcome, first, node));
  }

  private Optional<Node> choose(Node test, Optional<Node> then, Optional<Node> otherwise) {
    if (test.is(false) || (then.isEmpty() && otherwise.isEmpty())) {
      return otherwise;
    }
    return Optional.of(nodes.choice(test, then.orElse(unspecified), otherwise.orElse(unspecified)));
  }
}
