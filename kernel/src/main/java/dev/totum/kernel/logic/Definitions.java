package dev.totum.kernel.logic;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.logic.Behaviour.Trait;
import dev.totum.kernel.logic.Head.Outcome;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The equations of functions. A call equals its body only where it returns, and where it returns is
 * the least predicate that its body allows. So the equations have a solution whether or not a
 * function is total, and unfolding one cannot lead to a contradiction.
 */
public final class Definitions {
  private record Captured(Term.Lambda lambda, List<Variable> variables) {}

  private final Logic logic;
  private final Map<Name, Boolean> unfolding = new HashMap<>();
  private final IdentityHashMap<Term.Lambda, Head.Closure> closures = new IdentityHashMap<>();
  private final Map<Head.Closure, Captured> lambdas = new HashMap<>();

  Definitions(Logic logic) {
    this.logic = logic;
  }

  /** That a call of a checked function goes so well. */
  Node defined(Head.Call call, Outcome outcome, List<Node> arguments) {
    Nodes nodes = logic.nodes();
    var function = (Declaration.Function) logic.program().callable(call.function());
    boolean mayThrow = logic.isStrict() || logic.behaviours().of(call.function()).has(Trait.THROWS);
    if (function.partial()) {
      Node ends = nodes.of(new Head.Defined(call, Outcome.ENDS), arguments);
      Node returns = mayThrow ? nodes.of(new Head.Defined(call, Outcome.RETURNS), arguments) : ends;
      return outcome == Outcome.RETURNS || !mayThrow ? returns : nodes.or(ends, returns);
    }
    if (outcome == Outcome.ENDS) {
      return nodes.constant(true);
    }
    Node returns = nodes.of(new Head.Defined(call, Outcome.RETURNS), arguments);
    return mayThrow || !logic.setting().passed().test(call.function())
        ? returns
        : precondition(function, arguments).map(met -> nodes.or(met, returns)).orElse(returns);
  }

  /** Empty if the function needs something of its arguments that the logic cannot say. */
  private Optional<Node> precondition(Declaration.Function function, List<Node> arguments) {
    Contract contract = Contract.of(function);
    if (!contract.implicits().isEmpty()
        || contract.requires().stream().anyMatch(Contract.Clause::isIndex)
        || logic.behaviours().reliance().onOtherClaims(function)
        || needsUnsteady(function)
        || logic.behaviours().reliance().onComponents(function)) {
      return Optional.empty();
    }
    return Optional.of(all(contract.requires(), on(function, arguments)));
  }

  /** Whether it requires something that can hold at one call and fail at the next. */
  public boolean needsUnsteady(Declaration.Function function) {
    logic.types().declare(function);
    return Contract.of(function).requires().stream().anyMatch(this::isUnsteady);
  }

  /** The length of a container means something only at a place in a body. */
  private boolean isUnsteady(Contract.Clause clause) {
    return clause
        .proposition()
        .terms()
        .anyMatch(
            term ->
                Terms.any(
                    term,
                    part ->
                        part instanceof Term.Operate operate
                            && operate.operator() == Operator.LENGTH
                            && !new Operations(logic).isSteadyLength(operate)));
  }

  /** What the contract of a function that has passed says of a call, if it says anything. */
  public Optional<Node> promise(Node call) {
    if (logic.isStrict()
        || !(call.head() instanceof Head.Call head)
        || !(logic.program().callable(head.function()) instanceof Declaration.Function function)
        || !logic.setting().passed().test(function.name())) {
      return Optional.empty();
    }
    Nodes nodes = logic.nodes();
    Contract contract = Contract.of(function);
    Meanings meanings = on(function, call.arguments());
    meanings.bind(contract.result(), call);
    List<Contract.Clause> ensures =
        contract.ensures().stream().filter(c -> !c.isIndex() && !isUnsteady(c)).toList();
    return (ensures.isEmpty() ? Optional.<Node>empty() : precondition(function, call.arguments()))
        .map(met -> nodes.and(met, defined(head, Outcome.RETURNS, call.arguments())))
        .map(returns -> nodes.implies(returns, all(ensures, meanings)));
  }

  private Node all(List<Contract.Clause> clauses, Meanings meanings) {
    return clauses.stream()
        .map(clause -> meanings.proposition(clause.proposition()))
        .reduce(logic.nodes().constant(true), logic.nodes()::and);
  }

  /** What a call, or its accessibility predicate, equals. */
  Optional<Node> unfold(Node node) {
    Head.Call call = node.head() instanceof Head.Defined at ? at.call() : (Head.Call) node.head();
    if (!(logic.program().callable(call.function()) instanceof Declaration.Function function)
        || !unfolding.computeIfAbsent(function.name(), name -> unfolds(function))) {
      return Optional.empty();
    }
    Bodies bodies = new Bodies(logic, on(function, node.arguments()), node);
    if (node.head() instanceof Head.Defined at) {
      return Optional.of(bodies.defined(at.outcome(), function.body()));
    }
    Node returns = defined(call, Outcome.RETURNS, node.arguments());
    return bodies.value(function.body()).map(value -> logic.nodes().choice(returns, value, node));
  }

  private boolean unfolds(Declaration.Function function) {
    return !logic.behaviours().of(function.name()).has(Trait.OPAQUE)
        && !(logic.isStrict() && Proofs.isAbridged(function, logic.program()))
        && !Behaviours.mayBeUnset(function)
        && !Terms.any(
            function.body(),
            term -> isBeyond(term) || (term instanceof Term.Lambda lambda && !isTame(lambda)));
  }

  private static boolean isBeyond(Term term) {
    return term instanceof Term.Loop || term instanceof Term.Each || term instanceof Term.Try;
  }

  /** Whoever applies a function value is taken to get a result. */
  private boolean isTame(Term.Lambda lambda) {
    Behaviour behaviour = logic.behaviours().within(lambda);
    return Set.of(Trait.READS).containsAll(behaviour.traits());
  }

  Node closure(Term.Lambda lambda, Meanings outside) {
    Head.Closure head =
        closures.computeIfAbsent(lambda, key -> new Head.Closure(Variable.temporary()));
    Captured captured = lambdas.computeIfAbsent(head, key -> capture(lambda, outside));
    return logic
        .nodes()
        .of(head, captured.variables.stream().map(v -> outside.value(new Term.Local(v))).toList());
  }

  private static Captured capture(Term.Lambda lambda, Meanings outside) {
    Set<Variable> used = new LinkedHashSet<>();
    Terms.forEach(
        lambda.body(),
        term -> {
          if (term instanceof Term.Local(var variable) && outside.binds(variable)) {
            used.add(variable);
          }
        });
    return new Captured(lambda, List.copyOf(used));
  }

  /** What the application of a closure equals. */
  Optional<Node> apply(Node application) {
    Node closure = application.argument(0);
    Captured captured = lambdas.get(closure.head());
    if (captured == null
        || Terms.any(captured.lambda, Definitions::isBeyond)
        || !isTame(captured.lambda)
        || captured.lambda.parameters().size() != application.arguments().size() - 1) {
      return Optional.empty();
    }
    Meanings meanings = new Meanings(logic);
    for (int i = 0; i < captured.variables.size(); i++) {
      meanings.bind(captured.variables.get(i), closure.argument(i));
    }
    List<Node> arguments = application.arguments();
    meanings.bind(captured.lambda.parameters(), arguments.subList(1, arguments.size()));
    Bodies bodies = new Bodies(logic, meanings, application);
    Node returns = bodies.defined(Outcome.RETURNS, captured.lambda.body());
    return bodies
        .value(captured.lambda.body())
        .map(value -> logic.nodes().choice(returns, value, application));
  }

  private Meanings on(Declaration.Function function, List<Node> arguments) {
    logic.types().declare(function);
    Meanings meanings = new Meanings(logic);
    meanings.bind(function.parameters(), arguments);
    return meanings;
  }
}
