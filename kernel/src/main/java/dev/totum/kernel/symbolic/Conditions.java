package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a contract that are about integers and lengths, in one state. Any other part may be
 * true or false, so it adds nothing to an assumption, and a goal that needs it fails.
 */
public final class Conditions {
  private final State state;
  private final Contract contract;
  private final Specification specification;

  Conditions(
      State state,
      Declaration.Callable callee,
      List<? extends Value> arguments,
      @Nullable Value result) {
    this.state = state;
    this.contract = Contract.of(callee);
    List<Binder> binders = new ArrayList<>(callee.parameters());
    List<Value> values = new ArrayList<>(arguments);
    if (result != null) {
      binders.add(new Binder(contract.result(), callee.result()));
      values.add(result);
    }
    this.specification = new Specification(state, binders, values);
  }

  /** Sound because each checked call is shown to meet them, and the others are assumed to. */
  static void assumeRequired(State state, Declaration.Function function, List<Symbol> parameters) {
    for (Contract.Clause clause : Contract.of(function).requires()) {
      new Conditions(state, function, parameters, null).assume(clause);
    }
  }

  /** Sound also for a recursive call, since it is used only once that call has returned. */
  static void assumeEnsured(
      State state, Declaration.Callable callee, List<Value> arguments, Value result) {
    for (Contract.Clause clause : Contract.of(callee).ensures()) {
      new Conditions(state, callee, arguments, result).assume(clause);
    }
  }

  /** Keeps the state before a call, if something must hold there. */
  static void note(
      Term.Call call,
      Declaration.Callable callee,
      List<Value> arguments,
      State state,
      Trace trace) {
    if (!Contract.of(callee).requires().isEmpty()) {
      trace.add(trace.obliged, new Trace.Call(call, arguments, state.fork()));
    }
  }

  /** Whether a clause can tell the termination check anything. */
  public static boolean reads(Contract.Clause clause, Contract contract) {
    return clause.proposition().atoms().anyMatch(atom -> test(atom, contract).isPresent());
  }

  private void assume(Contract.Clause clause) {
    // As a guard, it suggests measures.
    state.pass(formula(clause.proposition(), true));
  }

  boolean hold(Contract.Clause clause) {
    return state.implies(formula(clause.proposition(), false));
  }

  /**
   * Gives a formula for a proposition.
   *
   * @param weaker whether it must follow from the proposition, or else imply it
   */
  private Formula formula(Proposition proposition, boolean weaker) {
    return switch (proposition) {
      case Proposition.Not(var operand) -> formula(operand, !weaker).not();
      case Proposition.And(var left, var right) ->
          Formula.all(formula(left, weaker), formula(right, weaker));
      case Proposition.Or(var left, var right) ->
          Formula.any(formula(left, weaker), formula(right, weaker));
      default -> test(proposition, contract).map(specification::truth).orElse(Formula.of(weaker));
    };
  }

  private static Optional<Term> test(Proposition atom, Contract contract) {
    Term test =
        switch (atom) {
          case Proposition.Holds(var term) -> term;
          case Proposition.Same(Term.Operate left, var right)
              when left.type().equals(Scalar.EXACT.type()) ->
              new Term.Operate(Operator.EQUAL, List.of(left, right), Scalar.BOOLEAN.type());
          case Proposition.Same(var left, Term.Operate right)
              when right.type().equals(Scalar.EXACT.type()) ->
              new Term.Operate(Operator.EQUAL, List.of(left, right), Scalar.BOOLEAN.type());
          default -> null;
        };
    return Optional.ofNullable(test).filter(term -> isPlain(term, contract));
  }

  /** Whether it has a value wherever it stands, from the parameters and the result alone. */
  private static boolean isPlain(Term term, Contract contract) {
    return switch (term) {
      case Term.Local local -> !Terms.uses(contract.implicits()).contains(local);
      case Term.Literal literal -> true;
      case Term.Convert convert -> isPlain(convert.value(), contract);
      case Term.Field field -> isPlain(field.value(), contract);
      case Term.Operate operate ->
          (operate.type().equals(Scalar.EXACT.type())
                  || operate.type().equals(Scalar.BOOLEAN.type()))
              && operate.operands().stream().allMatch(operand -> isPlain(operand, contract));
      default -> false;
    };
  }
}
