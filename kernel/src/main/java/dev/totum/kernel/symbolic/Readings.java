package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.FreeVariables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same symbol to two calls that must have the same result: those that compute with
 * scalars and data alone, those that test strings, and those that look up a position in one text or
 * container that nobody has written to in between.
 */
final class Readings {
  private static final int MOST_CALLEES = 12;

  private final Symbols symbols;
  private final Constants constants;
  private final Map<List<Object>, Symbol> results = new HashMap<>();
  private final Map<Name, Boolean> repeatable = new HashMap<>();

  /** The functions that read a constant which may be set later, and what they give until then. */
  private final Set<Name> readingLate = new HashSet<>();

  private Map<List<Object>, Symbol> lateResults = new HashMap<>();

  Readings(Symbols symbols, Constants constants) {
    this.symbols = symbols;
    this.constants = constants;
  }

  /** A lambda may be built before a constant is set and run afterwards, so it reads that anew. */
  void later(Runnable execution) {
    Map<List<Object>, Symbol> outside = lateResults;
    lateResults = new HashMap<>();
    try {
      execution.run();
    } finally {
      lateResults = outside;
    }
  }

  Optional<Symbol> result(
      Declaration.Callable callee, List<Value> arguments, Term type, State state) {
    if (callee.constant()) {
      boolean late = callee instanceof Declaration.Function function && function.late();
      return Optional.of(
          (late ? lateResults : results)
              .computeIfAbsent(List.of(callee.name()), absent -> symbols.constant(callee)));
    }
    // A container in the result has to be as young as the variable that effects know it by.
    if (!(isRepeatable(callee) || testsStrings(callee, arguments))
        || (callee instanceof Declaration.Function
            && (symbols.types().isOpaque(type)
                || symbols.types().families().holdsContainers(type)))) {
      return Optional.empty();
    }
    List<Object> key = new ArrayList<>(List.of(callee.name()));
    int time = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      if (Operations.isIntegral(argument)) {
        Linear number = state.quantity(argument, Norm.VALUE);
        key.add(number);
        time = Math.max(time, age(number));
      } else if (callee instanceof Declaration.External && constants.text(argument).isPresent()) {
        key.add(constants.text(argument).orElseThrow());
      } else if (argument instanceof Symbol symbol) {
        int written = new Quantities(state, state.writes).since(symbol, Norm.CONTENTS);
        key.addAll(List.of(symbol, written));
        time = Math.max(time, Math.max(symbol.birth, written));
      } else if (!callee.parameters().get(i).bindsType()) {
        return Optional.empty();
      }
    }
    int youngest = time;
    Map<List<Object>, Symbol> known = readingLate.contains(callee.name()) ? lateResults : results;
    return Optional.of(known.computeIfAbsent(key, absent -> symbols.derived(type, youngest)));
  }

  /** The latest time on which a number depends. */
  private int age(Linear number) {
    int time = 0;
    for (Unknown unknown : number.unknowns()) {
      time =
          Math.max(
              time,
              switch (symbols.meaning(unknown)) {
                case Meaning.Quantity quantity ->
                    Math.max(quantity.symbol().birth, quantity.since());
                case Meaning.Result result ->
                    result.operands().stream().mapToInt(this::age).max().orElseThrow();
              });
    }
    return time;
  }

  private boolean isRepeatable(Declaration.Callable callee) {
    return repeatable.computeIfAbsent(
        callee.name(),
        name ->
            switch (callee) {
              case Declaration.External external -> looksUp(external);
              case Declaration.Function function -> computes(function);
            });
  }

  /** No string changes, so neither does what the host says about some. */
  private static boolean testsStrings(Declaration.Callable callee, List<Value> arguments) {
    return callee instanceof Declaration.External external
        && external.model().known()
        && Types.isBoolean(external.result())
        && arguments.stream().anyMatch(Readings::isString)
        && arguments.stream().allMatch(each -> isString(each) || Operations.isIntegral(each));
  }

  private static boolean isString(Value value) {
    return value instanceof Symbol symbol
        && symbol.type() instanceof Term.NamedType type
        && type.name().id().equals("java.lang.String");
  }

  private boolean looksUp(Declaration.External external) {
    List<Term> types =
        external.parameters().stream()
            .filter(parameter -> !parameter.bindsType())
            .map(Binder::type)
            .toList();
    List<Term> references =
        types.stream().filter(type -> !(type instanceof Term.ScalarType)).toList();
    return external.model().known()
        && external.model().uses().values().stream().allMatch(Set::isEmpty)
        && (external.result() instanceof Term.ScalarType
            || references.stream()
                .anyMatch(type -> Terms.children(type).contains(external.result())))
        && references.size() < Math.min(2, types.size())
        && references.stream().allMatch(this::isContainer);
  }

  private boolean isContainer(Term type) {
    return type instanceof Term.NamedType named
        && symbols.program().type(named.name()) instanceof Declaration.OpaqueType opaque
        && opaque.holds() != null
        && symbols.types().asFunction(type).isEmpty();
  }

  /**
   * Whether neither it nor anything that it calls reads what may change, or runs a function value.
   */
  private boolean computes(Declaration.Function function) {
    boolean onScalars =
        function.parameters().stream()
            .allMatch(parameter -> parameter.type() instanceof Term.ScalarType);
    Set<Name> seen = new HashSet<>(List.of(function.name()));
    Deque<Declaration.Function> pending = new ArrayDeque<>(List.of(function));
    Predicate<Term> mayVary =
        term ->
            switch (term) {
              case Term.Call call ->
                  switch (symbols.program().callable(call.function())) {
                    case Declaration.External external ->
                        !looksUp(external)
                            || Terms.types(external.parameters()).stream()
                                .anyMatch(
                                    type ->
                                        !(type instanceof Term.ScalarType)
                                            && !(onScalars && Terms.children(type).isEmpty()));
                    case Declaration.Function callee -> {
                      if (callee.late()) {
                        readingLate.add(function.name());
                      }
                      if (!callee.constant() && seen.add(callee.name())) {
                        pending.add(callee);
                      }
                      yield seen.size() > MOST_CALLEES;
                    }
                  };
              case Term.Apply apply -> true;
              case Term.Lambda lambda -> true;
              case Term.Each each -> true;
              case Term.Try attempt -> true;
              case Term.Operate operate ->
                  operate.operator() == Operator.FORCE || operate.operator() == Operator.BOX;
              default -> false;
            };
    while (!pending.isEmpty()) {
      Declaration.Function next = pending.pop();
      if (Terms.any(next.body(), mayVary) || comparesIdentities(next)) {
        return false;
      }
    }
    return true;
  }

  /** Two calls that share a symbol give equal data, but not the very same object. */
  private boolean comparesIdentities(Declaration.Function function) {
    Map<Term, Term> types = new HashMap<>();
    function.parameters().forEach(each -> types.put(each.use(), each.type()));
    Terms.forEach(
        function.body(),
        term -> FreeVariables.boundBy(term).forEach(each -> types.put(each.use(), each.type())));
    return Terms.any(
        function.body(),
        term ->
            term instanceof Term.Operate(var operator, var operands, var type)
                && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)
                && operands.stream()
                    .map(Terms::unconverted)
                    .allMatch(each -> each instanceof Term.Local && hasIdentity(types.get(each))));
  }

  private boolean hasIdentity(@Nullable Term type) {
    return !(type instanceof Term.ScalarType) && !symbols.types().isEnum(type);
  }
}
