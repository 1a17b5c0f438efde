package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows the paths through the body of a function or a lambda, one by one. A loop is entered once,
 * knowing nothing of the variables that it changes.
 */
final class Paths {
  /** Beyond this, the paths to a join are followed as one, which knows less. */
  private static final int MOST_ARRIVALS = 64;

  private static final int JOINS_IN_A_LARGE_BODY = 64;
  private static final int LAST_JOINS = 8;

  private final Walk walk;
  private final Logic logic;
  private final Nodes nodes;
  private final Steps steps;
  private final Families families;
  private final boolean inLambda;
  private final Map<Label, Term.Join> joins = new HashMap<>();
  private final Map<Label, Integer> arrivals = new HashMap<>();
  private final Map<Label, Boolean> mattering = new HashMap<>();
  private final IdentityHashMap<Term, Integer> joinCounts = new IdentityHashMap<>();
  private final Set<Label> crowded = new HashSet<>();

  Paths(Walk walk, boolean inLambda) {
    this.walk = walk;
    this.logic = walk.logic;
    this.nodes = logic.nodes();
    this.steps = new Steps(walk);
    this.families = new Families(logic);
    this.inLambda = inLambda;
  }

  /** Takes over the path. */
  void follow(Term body, Path path) {
    logic.budget().spend(1 + path.facts.size());
    Term term = body;
    while (term instanceof Term.Let let) {
      let(let, path);
      term = let.body();
    }
    switch (term) {
      case Term.If test -> {
        Node condition = steps.run(test.condition(), "", path);
        branch(condition, test.then(), path.fork());
        branch(nodes.not(condition), test.otherwise(), path);
      }
      case Term.Match match -> match(match, path);
      case Term.Join join -> join(join, path);
      case Term.Jump jump -> jump(jump, path);
      case Term.Loop loop -> {
        loop.initial().forEach(value -> steps.run(value, "", path));
        forget(loop.parameters());
        walk.forgetWritesOf(loop.body(), path);
        follow(loop.body(), path);
      }
      case Term.Each each -> {
        steps.run(each.collection(), "", path);
        each.initial().forEach(value -> steps.run(value, "", path));
        forget(each.parameters());
        walk.forgetWritesOf(each.body(), path);
        forget(List.of(each.element()));
        follow(each.body(), path.fork());
        follow(each.done(), path);
      }
      case Term.Try attempt -> {
        follow(attempt.body(), path.fork());
        walk.forgetWritesOf(attempt.body(), path);
        for (Term.Catch handler : attempt.catches()) {
          forget(List.of(handler.exception()));
          follow(handler.body(), path.fork());
        }
      }
      case Term.Throw thrown -> {
        steps.run(thrown.exception(), "", path);
        walk.fails(thrown, thrown.span(), path);
      }
      case Term.Unmatched unmatched -> walk.fails(unmatched, unmatched.span(), path);
      default -> {
        Node value = steps.run(term, "", path);
        if (!inLambda) {
          walk.returns(term, value, path);
        }
      }
    }
  }

  /** Binds variables to values of which nothing is known. */
  void forget(List<Binder> binders) {
    for (Binder binder : binders) {
      walk.meanings.bind(
          binder.variable(), nodes.unknown(binder.variable().name(), Nodes.scalar(binder.type())));
    }
  }

  private void let(Term.Let let, Path path) {
    if (let.value() instanceof Term.Call call) {
      if (call.function().equals(Proofs.HERE)) {
        path.place = call.span();
      } else if (call.function().equals(Proofs.BEFORE_CAST)) {
        path.erasures++;
      } else if (call.function().equals(Proofs.CAST)) {
        path.erasures = Math.max(path.erasures - 1, Proofs.isLemma(walk.function) ? 1 : 0);
      }
    }
    walk.meanings.bind(
        let.binder().variable(), steps.run(let.value(), let.binder().variable().name(), path));
  }

  private void branch(Node condition, Term body, Path path) {
    if (!condition.is(false)) {
      path.assume(condition, condition);
      follow(body, path);
    }
  }

  private void match(Term.Match match, Path path) {
    Node value = steps.run(match.scrutinee(), "", path);
    for (Term.Branch branch : match.branches()) {
      if (families.mayBe(path, value, branch.constructor())) {
        Path taken = path.fork();
        walk.meanings.bind(
            branch.fields(), families.open(taken, value, branch.constructor(), branch.fields()));
        follow(branch.body(), taken);
        if (path.shapes.getOrDefault(value, value).isForm()) {
          return;
        }
      }
    }
    List<Name> tested = match.branches().stream().map(Term.Branch::constructor).toList();
    families.exclude(path, value, tested);
    if (!(match.otherwise() instanceof Term.Match next
        && next.scrutinee().equals(match.scrutinee()))) {
      logic
          .types()
          .constructors(logic.types().of(match.scrutinee()))
          .ifPresent(all -> families.exhaust(path, value, all));
    }
    if (!path.facts.contains(nodes.constant(false))) {
      follow(
          match.otherwise() == null ? new Term.Unmatched(match.span()) : match.otherwise(), path);
    }
  }

  private void join(Term.Join join, Path path) {
    joins.put(join.label(), join);
    follow(join.body(), path.fork());
    if (crowded.remove(join.label())) {
      forget(join.parameters());
      walk.forgetWritesOf(join.body(), path);
      if (logic.isStrict() && path.isErased()) {
        path.returned = nodes.constant(false);
      }
      follow(join.target(), path);
    }
  }

  /** In a large body, paths are kept apart only towards the end. */
  private boolean isEarly(Term.Join join) {
    return joinsIn(walk.function.body()) > JOINS_IN_A_LARGE_BODY
        && joinsIn(join.target()) > LAST_JOINS;
  }

  private int joinsIn(Term term) {
    Integer count = joinCounts.get(term);
    if (count == null) {
      count =
          Terms.children(term).stream().mapToInt(this::joinsIn).sum()
              + (term instanceof Term.Join ? 1 : 0);
      joinCounts.put(term, count);
    }
    return count;
  }

  /** Whether anything is left to show from a join on. */
  private boolean matters(Term.Join join) {
    Boolean known = mattering.get(join.label());
    if (known == null) {
      known =
          walk.hasGoalAtEachEnd()
              || Terms.any(
                  join.target(),
                  term ->
                      term instanceof Term.Jump jump
                          ? Optional.ofNullable(joins.get(jump.label()))
                              .filter(this::matters)
                              .isPresent()
                          : walk.hasGoalAt(term));
      mattering.put(join.label(), known);
    }
    return known;
  }

  /** A jump back to a loop leads nowhere new. */
  private void jump(Term.Jump jump, Path path) {
    List<Node> arguments = jump.arguments().stream().map(a -> steps.run(a, "", path)).toList();
    Term.Join join = joins.get(jump.label());
    if (join == null || !(path.isErased() || matters(join))) {
      return;
    }
    if (arrivals.merge(jump.label(), 1, Integer::sum) > (isEarly(join) ? 0 : MOST_ARRIVALS)) {
      crowded.add(jump.label());
    } else {
      walk.meanings.bind(join.parameters(), arguments);
      follow(join.target(), path);
    }
  }
}
