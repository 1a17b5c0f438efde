package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One path from a head to a head, by a call or a jump, with what is known at its end.
 *
 * @param previous if not null, the path goes on from that call, with its arguments as parameters
 */
public record Transition(
    Head source,
    Head target,
    List<Value> arguments,
    State state,
    Span span,
    @Nullable Transition previous) {
  /** A node of the call graph: a head, or a head as reached from one call site. */
  public record Node(Head head, @Nullable Span site) {}

  public Transition(Head source, Head target, List<Value> arguments, State state, Span span) {
    this(source, target, arguments, state, span, null);
  }

  public Node from() {
    return new Node(source, previous == null ? null : previous.span);
  }

  public Node to() {
    return new Node(target, previous == null ? null : span);
  }

  /** The same path, in a copy of the state that may learn more. */
  public Transition fork() {
    return new Transition(source, target, arguments, state.fork(), span, previous);
  }

  /** The value of an expression over the source at the start. Chained paths write nothing. */
  public Linear before(Linear expression) {
    return previous == null
        ? source.atStart(expression, state)
        : source.at(expression, previous.arguments, state);
  }

  /** The value of an expression over the target at the end. */
  public Linear after(Linear expression) {
    return target.at(expression, arguments, state);
  }
}
