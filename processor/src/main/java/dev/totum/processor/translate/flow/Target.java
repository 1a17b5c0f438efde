package dev.totum.processor.translate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where jumps meet. The locals that differ between them become the parameters of a join. */
public final class Target {
  private record Edge(Point from, Span span) {}

  private final Label label;
  private final Point anchor;
  private final Liveness liveness;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Object, Binder> parameters = new LinkedHashMap<>();
  private @Nullable Hole joined;

  Target(String name, Point anchor, Liveness liveness) {
    this.label = new Label(name);
    this.anchor = anchor;
    this.liveness = liveness;
  }

  Label label() {
    return label;
  }

  /** Wraps all the code that can jump here. */
  Term around(Term body) {
    return joined == null ? body : new Term.Join(label, liveParameters(), joined.build(), body);
  }

  void addJump(Point from, Span span) {
    if (from.hole().isReachable()) {
      edges.add(new Edge(from, span));
      from.hole().fill(() -> new Term.Jump(label, arguments(from), span));
      parameters.forEach((key, binder) -> liveness.flows(value(from, key), binder.variable()));
    }
  }

  /** Call once, after the last jump. */
  Point enter() {
    if (edges.isEmpty()) {
      return anchor.at(new Hole(false));
    }
    Point first = edges.getFirst().from();
    if (edges.size() == 1 && first.depth() == anchor.depth()) {
      return first;
    }
    Map<Object, Atom> locals = new LinkedHashMap<>();
    first
        .locals()
        .forEach(
            (key, value) -> {
              Atom before = anchor.locals().get(key);
              if (edges.stream().allMatch(edge -> edge.from().locals().containsKey(key))) {
                boolean unchanged =
                    edges.stream().allMatch(edge -> value(edge.from(), key).equals(before));
                locals.put(key, unchanged ? value : addParameter(key, value));
              }
            });
    joined = new Hole(true);
    return new Point(joined, locals, anchor.depth());
  }

  /** Makes this the head of a loop, and gives the locals as each round finds them. */
  Map<Object, Atom> repeat(Collection<?> changing) {
    edges.add(new Edge(anchor, Span.NONE));
    Map<Object, Atom> locals = new LinkedHashMap<>(anchor.locals());
    locals.replaceAll((key, value) -> changing.contains(key) ? addParameter(key, value) : value);
    return locals;
  }

  private Atom addParameter(Object key, Atom example) {
    String name = example.term() instanceof Term.Local(Variable named) ? named.name() : "";
    Binder binder = Binder.of(key instanceof Flow.Slot ? "" : name, example.type());
    parameters.put(key, binder);
    edges.forEach(edge -> liveness.flows(value(edge.from(), key), binder.variable()));
    return Atom.of(binder);
  }

  List<Binder> liveParameters() {
    return parameters.values().stream().filter(p -> liveness.isLive(p.variable())).toList();
  }

  List<Term> arguments(Point from) {
    return parameters.entrySet().stream()
        .filter(parameter -> liveness.isLive(parameter.getValue().variable()))
        .map(parameter -> value(from, parameter.getKey()).term())
        .toList();
  }

  private static Atom value(Point point, Object key) {
    return Objects.requireNonNull(point.locals().get(key));
  }
}
