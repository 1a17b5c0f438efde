package dev.totum.kernel.logic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.logic.Head.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives the nodes for propositions, and for the terms that are not control terms. */
public final class Meanings {
  private final Logic logic;
  private final Nodes nodes;
  private final Map<Variable, Node> values = new HashMap<>();
  private final IdentityHashMap<Term, Node> remembered = new IdentityHashMap<>();

  public Meanings(Logic logic) {
    this.logic = logic;
    this.nodes = logic.nodes();
  }

  public void bind(Variable variable, Node value) {
    values.put(variable, value);
  }

  /** Takes a value for each binder that does not bind a type. */
  public void bind(List<Binder> binders, List<Node> given) {
    int next = 0;
    for (Binder binder : binders) {
      if (!binder.bindsType()) {
        bind(binder.variable(), given.get(next++));
      }
    }
  }

  /** Gives a term the value that a run of it has just had. */
  public void remember(Term term, Node value) {
    remembered.put(term, value);
  }

  boolean binds(Variable variable) {
    return values.containsKey(variable);
  }

  /** The values of those arguments that are not types. */
  public List<Node> arguments(List<Binder> parameters, List<Term> arguments) {
    List<Node> found = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (!parameters.get(i).bindsType()) {
        found.add(value(arguments.get(i)));
      }
    }
    return found;
  }

  /** What it gives if it returns. The term is not opaque. */
  public Node value(Term term) {
    Node known = remembered.get(term);
    return known != null ? known : compute(term);
  }

  /** The same, even if it has been run before. */
  public Node compute(Term term) {
    return switch (term) {
      case Term.Local local -> Objects.requireNonNull(values.get(local.variable()));
      case Term.Literal literal -> nodes.constant(literal.value());
      case Term.Null nothing -> nodes.constant(Head.Token.NULL);
      case Term.Convert convert -> value(convert.value());
      case Term.Downcast cast -> value(cast.value());
      case Term.TypeTest test -> isOf(test.type(), value(test.value()));
      case Term.Field field ->
          nodes.field(field.constructor(), field.index(), value(field.value()));
      case Term.Construct construct ->
          nodes.of(nodes.constructor(construct.constructor()), values(construct.fields()));
      case Term.Call call -> call(call);
      case Term.Lambda lambda -> logic.definitions().closure(lambda, this);
      case Term.Apply apply -> {
        List<Node> all = new ArrayList<>(List.of(value(apply.function())));
        all.addAll(values(apply.arguments()));
        yield nodes.of(new Head.Apply(logic.types().scalarOf(apply)), all);
      }
      case Term.Operate operate -> new Operations(logic).of(operate, values(operate.operands()));
      default -> nodes.constant(Head.Token.NOTHING);
    };
  }

  /**
   * The value of an index, which need not return. A failed cast or generic call would then stand
   * for a value of another type, of which a contract could promise anything, so a new unknown takes
   * its place. The strict logic takes no promises.
   */
  public Node index(Term term) {
    return !logic.isStrict() && Terms.any(term, this::mayChangeType)
        ? nodes.choice(
            defined(Outcome.RETURNS, term),
            value(term),
            nodes.unknown("", logic.types().scalarOf(term)))
        : value(term);
  }

  private boolean mayChangeType(Term term) {
    return term instanceof Term.Downcast
        || (term instanceof Term.Call call
            && logic.program().callable(call.function()).parameters().stream()
                .anyMatch(Binder::bindsType));
  }

  public List<Node> values(List<Term> terms) {
    return terms.stream().map(this::value).toList();
  }

  private Node call(Term.Call call) {
    Declaration.Callable callee = logic.program().callable(call.function());
    if (Proofs.isLemma(callee)) {
      return nodes.constant(Head.Token.NOTHING);
    }
    List<Node> arguments = arguments(callee.parameters(), call.arguments());
    Node general = nodes.of(head(callee), arguments);
    return callee instanceof Declaration.External external
        ? new Operations(logic).of(logic.behaviours().host(external, call), general)
        : general;
  }

  private static Head.Call head(Declaration.Callable callee) {
    return new Head.Call(callee.name(), Nodes.scalar(callee.result()));
  }

  private Node isOf(Term type, Node value) {
    return logic.types().constructors(type).orElseThrow().stream()
        .map(constructor -> nodes.is(constructor, value))
        .reduce(nodes.constant(false), nodes::or);
  }

  /** That running it goes so well. Its parts run first, from left to right. */
  public Node defined(Outcome outcome, Term term) {
    if (term instanceof Term.Lambda || term instanceof Term.Pi) {
      return nodes.constant(true);
    }
    Node rest = own(outcome, term);
    for (Term part : Terms.children(term).reversed()) {
      rest = before(outcome, part, rest);
    }
    return rest;
  }

  /** That a term runs, and that if it returns, what follows goes as {@code rest} says. */
  Node before(Outcome outcome, Term first, Node rest) {
    Node returns = defined(Outcome.RETURNS, first);
    Node ends = outcome == Outcome.ENDS && !returns.is(true) ? defined(outcome, first) : returns;
    return nodes.choice(returns, rest, ends.equals(returns) ? nodes.constant(false) : ends);
  }

  private Node own(Outcome outcome, Term term) {
    if (term instanceof Term.Call call) {
      return own(outcome, call);
    }
    if (outcome == Outcome.ENDS) {
      return nodes.constant(true);
    }
    return switch (term) {
      case Term.Downcast cast ->
          nodes.or(isOf(cast.type(), value(cast.value())), nodes.not(isThere(cast.value())));
      case Term.Field field -> isThere(field.value());
      case Term.Operate unbox when unbox.operator() == Operator.UNBOX ->
          isThere(unbox.operands().getFirst());
      case Term.Operate divide when Behaviours.mayDivideByZero(divide) ->
          nodes.not(nodes.equal(value(divide.operands().getLast()), nodes.constant(0L)));
      default -> nodes.constant(true);
    };
  }

  private Node own(Outcome outcome, Term.Call call) {
    Declaration.Callable callee = logic.program().callable(call.function());
    if (Proofs.isLemma(callee)) {
      return nodes.constant(true);
    }
    List<Node> arguments = arguments(callee.parameters(), call.arguments());
    if (!(callee instanceof Declaration.External external)) {
      return logic.definitions().defined(head(callee), outcome, arguments);
    }
    HostFunction host = logic.behaviours().host(external, call);
    if (outcome == Outcome.ENDS) {
      return nodes.constant(true);
    }
    if (host == HostFunction.IDENTITY) {
      return isThere(call.arguments().getLast());
    }
    boolean meetsNull = logic.isStrict() && arguments.stream().anyMatch(a -> a.scalar() == null);
    return host.mayThrow() || meetsNull
        ? nodes.of(new Head.Defined(head(callee), outcome), arguments)
        : nodes.constant(true);
  }

  /** That a reference is not null. */
  private Node isThere(Term term) {
    Node value = value(term);
    Node nothing = nodes.constant(Head.Token.NULL);
    return logic.isStrict() && !value.isForm()
        ? nodes.not(nodes.equal(value, nothing))
        : nodes.constant(!value.equals(nothing));
  }

  /** Not for {@link Proposition.At}, which the logic does not know. */
  public Node proposition(Proposition proposition) {
    return proposition(proposition, false);
  }

  /** The proposition as the user wrote it. This is only for messages. */
  public Node appearance(Proposition proposition) {
    return proposition(proposition, true);
  }

  private Node proposition(Proposition proposition, boolean shown) {
    return switch (proposition) {
      case Proposition.Not(var operand) -> nodes.not(proposition(operand, shown));
      case Proposition.And(var left, var right) ->
          nodes.and(proposition(left, shown), proposition(right, shown));
      case Proposition.Or(var left, var right) ->
          nodes.or(proposition(left, shown), proposition(right, shown));
      case Proposition.Holds(var test) ->
          shown ? value(test) : nodes.and(defined(Outcome.RETURNS, test), value(test));
      case Proposition.Terminates(var term) ->
          shown
              ? nodes.of(new Head.Terminates(), List.of(value(term)))
              : defined(Outcome.ENDS, term);
      case Proposition.Same(var left, var right) when shown ->
          nodes.of(new Head.Equal(), List.of(value(left), value(right)));
      case Proposition.Same(var left, var right) -> {
        Node second = defined(Outcome.RETURNS, right);
        yield nodes.choice(
            defined(Outcome.RETURNS, left),
            nodes.and(second, nodes.equal(value(left), value(right))),
            nodes.not(second));
      }
      case Proposition.At at -> throw new IllegalArgumentException("an index is inside a formula");
    };
  }
}
