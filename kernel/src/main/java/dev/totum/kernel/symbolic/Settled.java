package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The conditions on integers and lengths that symbolic execution shows in one function. Unlike the
 * logic, it knows loop invariants, the JDK's models and what is written when.
 */
public final class Settled {
  private final Declaration.Function function;
  private final Supplier<Executor> executors;
  private final IdentityHashMap<Contract.Clause, Boolean> atEveryEnd = new IdentityHashMap<>();
  private @Nullable Run run;

  private record Run(Symbols symbols, Head head, Trace trace) {}

  /** Executes nothing until it is asked about a condition that it can read. */
  public Settled(Declaration.Function function, Supplier<Executor> executors) {
    this.function = function;
    this.executors = executors;
  }

  /** Whether a clause that the callee requires holds on every path to a call. */
  public boolean holdsAt(Term use, Contract.Clause clause, Declaration source) {
    if (!(source instanceof Declaration.Callable callee)
        || !Conditions.reads(clause, Contract.of(callee))) {
      return false;
    }
    Run done = run();
    return all(
        done.trace.obliged.stream()
            .filter(call -> done.symbols.place(call.call()) == done.symbols.place(use))
            .map(call -> new Conditions(call.state().fork(), callee, call.arguments(), null)),
        clause);
  }

  /** Whether a clause that the function ensures holds on every path that ends in a term. */
  public boolean holdsAfter(Term last, Contract.Clause clause) {
    return Conditions.reads(clause, Contract.of(function))
        && all(ends(end -> end.place() == run().symbols.place(last)), clause);
  }

  public boolean holdsAtEveryEnd(Contract.Clause clause) {
    return Conditions.reads(clause, Contract.of(function))
        && atEveryEnd.computeIfAbsent(clause, key -> all(ends(end -> true), clause));
  }

  private Stream<Conditions> ends(Predicate<Trace.Return> wanted) {
    return run().trace.returns().stream()
        .filter(wanted)
        .map(
            end ->
                new Conditions(end.state().fork(), function, run().head.parameters(), end.value()));
  }

  /** A place that the executor never came to is left to the logic. */
  private static boolean all(Stream<Conditions> arrivals, Contract.Clause clause) {
    List<Conditions> states = arrivals.toList();
    return !states.isEmpty() && states.stream().allMatch(state -> state.hold(clause));
  }

  private Run run() {
    if (run == null) {
      Executor executor = executors.get();
      Head head = executor.head(function);
      run = new Run(executor.symbols, head, executor.run(function.body(), head, true));
    }
    return run;
  }
}
