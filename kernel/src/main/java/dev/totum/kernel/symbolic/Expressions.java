package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Evaluates a term in several states at once, giving one value for each. That splits no state. */
record Expressions(Executor executor) {
  /** For each state, the values of all the terms. */
  List<List<Value>> evaluate(List<Term> terms, List<State> states, Flow flow) {
    List<List<Value>> byTerm = terms.stream().map(term -> evaluate(term, states, flow)).toList();
    return each(states, i -> byTerm.stream().map(values -> values.get(i)).toList());
  }

  List<Value> evaluate(Term term, List<State> states, Flow flow) {
    Symbols symbols = executor.symbols;
    symbols.budget().spend(states.size());
    return switch (term) {
      case Term.Local local ->
          each(states, i -> states.get(i).find(local.variable()).orElseThrow());
      case Term.Convert convert -> evaluate(convert.value(), states, flow);
      case Term.Null nothing -> same(new Value.Null(), states);
      case Term.Literal literal -> {
        Symbol unknown = symbols.fresh(literal.type());
        executor.constants.note(literal, unknown);
        yield each(states, i -> Operations.literal(literal, unknown, states.get(i)));
      }
      case Term.Construct construct -> construct(construct, states, flow);
      case Term.Field field -> field(field, states, flow);
      case Term.Call call ->
          new Calls(executor, flow).call(call, evaluate(call.arguments(), states, flow), states);
      case Term.Implied(var call) -> {
        new Calls(executor, flow).imply(call, evaluate(call.arguments(), states, flow), states);
        yield same(new Value.Null(), states);
      }
      case Term.Apply apply -> {
        List<Value> functions = evaluate(apply.function(), states, flow);
        yield new Calls(executor, flow)
            .apply(apply, functions, evaluate(apply.arguments(), states, flow), states);
      }
      case Term.Lambda lambda -> new Calls(executor, flow).build(lambda, states);
      case Term.Operate operate -> operate(operate, states, flow);
      case Term.Downcast cast -> {
        List<Value> values = evaluate(cast.value(), states, flow);
        flow.mayThrow(states);
        Symbol unknown = symbols.fresh(cast.type());
        yield values.stream()
            .map(value -> isSideways(value, cast.type()) ? unknown : value)
            .toList();
      }
      case Term.TypeTest test -> {
        evaluate(test.value(), states, flow);
        yield same(symbols.fresh(Scalar.BOOLEAN.type()), states);
      }
      case Term.Universe type -> same(new Value.Null(), states);
      case Term.Pi type -> same(new Value.Null(), states);
      case Term.ScalarType type -> same(new Value.Null(), states);
      case Term.NamedType type -> same(new Value.Null(), states);
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
    };
  }

  /**
   * States that cover the given ones, and in which a comparison with an enum constant is decided.
   */
  List<State> splitBy(Term term, List<State> states) {
    if (!(term instanceof Term.Operate(var operator, var operands, var type)
        && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)
        && Terms.unconverted(operands.getFirst()) instanceof Term.Local(var one)
        && Terms.unconverted(operands.getLast()) instanceof Term.Local(var other))) {
      return states;
    }
    return states.stream()
        .flatMap(
            state ->
                new Folding(executor.constants, state)
                        .byIdentity(state.find(one).orElseThrow(), state.find(other).orElseThrow())
                        .stream())
        .toList();
  }

  /** A symbol's type tells which writes reach it, and would miss those to an unrelated type. */
  private boolean isSideways(Value value, Term target) {
    return value instanceof Symbol symbol
        && executor.symbols.types().areUnrelatedOpaque(symbol.type(), target);
  }

  private List<Value> construct(Term.Construct construct, List<State> states, Flow flow) {
    List<List<Value>> fields = evaluate(construct.fields(), states, flow);
    flow.mayThrow(states);
    Map<List<Value>, Value> shared = new HashMap<>();
    return each(
        states,
        i ->
            shared.computeIfAbsent(
                fields.get(i), key -> new Value.Built(construct.constructor(), key)));
  }

  private List<Value> field(Term.Field field, List<State> states, Flow flow) {
    List<Value> owners = evaluate(field.value(), states, flow);
    flow.mayThrow(states);
    return each(
        states,
        i -> {
          State state = states.get(i);
          if (!state.mayBe(owners.get(i), field.constructor())) {
            state.assume(Formula.of(false));
            return executor.symbols.fresh(Types.ANY);
          }
          return state.open(owners.get(i), field.constructor()).get(field.index());
        });
  }

  private List<Value> operate(Term.Operate operate, List<State> states, Flow flow) {
    List<List<Value>> operands = evaluate(operate.operands(), states, flow);
    Operator operator = operate.operator();
    boolean divides =
        (operator == Operator.DIVIDE || operator == Operator.REMAINDER)
            && Types.isIntegral(operate.type());
    if (divides
        || operator == Operator.BOX
        || operator == Operator.UNBOX
        || operator == Operator.DELAY) {
      flow.mayThrow(states);
    } else if (operator == Operator.FORCE) {
      new Calls(executor, flow).force(operate, states);
    }
    Symbol unknown = executor.symbols.fresh(operate.type());
    boolean isSkipped = Types.isIntegral(operate.type()) && executor.skipped.contains(operate);
    Map<Symbol, Write> cellWrites = new HashMap<>();
    return each(
        states,
        i -> {
          State state = states.get(i);
          List<Value> values = operands.get(i);
          if (divides) {
            state.pass(
                Formula.equal(state.quantity(values.getLast(), Norm.VALUE), Linear.ZERO).not());
          } else if (operator == Operator.WRITE_CELL) {
            Symbol cell = (Symbol) values.getFirst();
            state.writes =
                state.writes.with(
                    cellWrites.computeIfAbsent(cell, key -> Write.toCell(executor.symbols, key)));
            new Operations(state).copy(values.getLast(), cell);
          } else if (isGivenByStream(operate, values)) {
            state.assume(Formula.less(Linear.ZERO, state.quantity(values.getLast(), Norm.LENGTH)));
          }
          if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            Optional<Boolean> same =
                new Folding(executor.constants, state)
                    .identical(values.getFirst(), values.getLast());
            if (same.isPresent()) {
              return Folding.truth(same.get() == (operator == Operator.EQUAL));
            }
          }
          return isSkipped ? unknown : new Operations(state).apply(operator, values, unknown);
        });
  }

  /** A callback that is given an element knows that the stream has one. */
  private static boolean isGivenByStream(Term.Operate operate, List<Value> values) {
    return operate.operator() == Operator.WITHIN
        && operate.operands().getFirst() instanceof Term.Local part
        && !part.equals(operate.operands().getLast())
        && values.getLast() instanceof Symbol symbol
        && symbol.type() instanceof Term.NamedType type
        && type.name().id().equals("java.util.stream.Stream");
  }

  static List<Value> same(Value value, List<State> states) {
    return Collections.nCopies(states.size(), value);
  }

  private static <T> List<T> each(List<State> states, IntFunction<T> result) {
    return IntStream.range(0, states.size()).mapToObj(result).toList();
  }
}
