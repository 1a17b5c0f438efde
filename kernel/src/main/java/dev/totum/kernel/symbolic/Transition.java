package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One path from a head to a head, by a call or a jump, with what is known at its end.
 *
 * @param previous if not null, the path goes on from that call, with its arguments as parameters
 * @param route the calls around this one, and itself, that the state takes into account
 */
public record Transition(
    Head source,
    Head target,
    List<Value> arguments,
    State state,
    Span span,
    @Nullable Transition previous,
    List<Site> route) {
  /** A call or a jump, whatever the path to it. */
  public record Site(Name caller, Span span) {}

  /** A node of the call graph: a head, as it is visited amid some calls. */
  public record Node(Head head, List<Site> context) {}

  public Transition(Head source, Head target, List<Value> arguments, State state, Span span) {
    this(source, target, arguments, state, span, null, List.of(new Site(source.name(), span)));
  }

  /** One path that covers several from the same head to the same call site. */
  public static Transition merge(List<Transition> calls) {
    State state = Merger.merge(calls.stream().map(Transition::entering).toList());
    Transition first = calls.getFirst();
    List<Value> arguments = state.scope.after(0).stream().map(State.Binding::value).toList();
    return new Transition(first.source, first.target, arguments, state, first.span);
  }

  /** What is known at its end, with only the target's parameters in scope. */
  State entering() {
    State inside = state.fork();
    inside.scope = Trail.empty();
    inside.bind(target.binders(), arguments);
    return inside;
  }

  public Site site() {
    return new Site(source.name(), span);
  }

  public Node from() {
    return new Node(source, route.subList(0, route.size() - 1));
  }

  public Node to() {
    return new Node(target, route.subList(1, route.size()));
  }

  /** This call, as made by the callee of another. */
  public Transition following(Transition earlier) {
    return new Transition(
        source,
        target,
        arguments,
        state,
        span,
        earlier,
        Stream.concat(earlier.route.stream(), route.stream()).toList());
  }

  /** The previous call, with what is known once it has led to this one. */
  public Transition hindsight() {
    Transition earlier = Objects.requireNonNull(previous);
    return new Transition(
        earlier.source,
        earlier.target,
        earlier.arguments,
        state,
        earlier.span,
        earlier.previous,
        route);
  }

  /** The same path, in a copy of the state that may learn more. */
  public Transition fork() {
    return new Transition(source, target, arguments, state.fork(), span, previous, route);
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
