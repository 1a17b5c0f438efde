package dev.totum.processor.generate.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the points that need a state of their own on the heap. What follows a suspending call is
 * another state, and a Java {@code break} or {@code continue} cannot leave that.
 */
public final class SharedPoints {
  private final Predicate<Expression> suspends;
  private final Set<Point> shared = new LinkedHashSet<>();

  /** A state is identified by the local or the point with which it starts. */
  private final Map<Point, Object> declaredIn = new HashMap<>();

  private SharedPoints(Predicate<Expression> suspends) {
    this.suspends = suspends;
  }

  public static Set<Point> of(Statement body, Predicate<Expression> suspends) {
    var finder = new SharedPoints(suspends);
    int known;
    do {
      known = finder.shared.size();
      finder.visit(body, finder);
    } while (finder.shared.size() > known);
    return finder.shared;
  }

  private void visit(Statement statement, Object state) {
    switch (statement) {
      case Statement.Bind bind when suspends.test(bind.value()) -> visit(bind.next(), bind.local());
      case Statement.Block(var point, var body, var target) -> {
        declaredIn.put(point, state);
        visit(body, state);
        visit(target, shared.contains(point) ? point : state);
      }
      case Statement.Try(var body, var exception, var handler) when body.evaluates(suspends) -> {
        visit(body, state);
        visit(handler, exception);
      }
      case Statement.Goto jump when !state.equals(declaredIn.get(jump.point())) ->
          shared.add(jump.point());
      default -> statement.children().forEach(child -> visit(child, state));
    }
  }
}
