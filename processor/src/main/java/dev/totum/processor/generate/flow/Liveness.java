package dev.totum.processor.generate.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the locals that the rest of a routine still needs, in the order of their first use. */
public final class Liveness {
  private final Map<Point, Statement> targets = new HashMap<>();
  private final Map<Point, List<Local>> neededAt = new HashMap<>();

  /** Answers questions about the statements in this body. */
  public Liveness(Statement body) {
    body.forEach(
        statement -> {
          if (statement instanceof Statement.Block block) {
            targets.put(block.point(), block.target());
          }
        });
  }

  public Statement target(Point point) {
    return Objects.requireNonNull(targets.get(point));
  }

  public List<Local> before(Statement statement) {
    return needs(statement, new HashSet<>());
  }

  /** What the target of the point needs, apart from the point's parameters. */
  public List<Local> at(Point point) {
    List<Local> known = neededAt.get(point);
    if (known == null) {
      Set<Object> bound = new HashSet<>(point.parameters());
      bound.add(point);
      known = needs(target(point), bound);
      neededAt.put(point, known);
    }
    return known;
  }

  /** Nothing is bound twice and binders are visited first, so one set serves all scopes. */
  private List<Local> needs(Statement root, Set<Object> bound) {
    Set<Local> needed = new LinkedHashSet<>();
    root.forEach(
        statement -> {
          for (Expression expression : statement.expressions()) {
            expression.forEach(
                part -> {
                  if (part instanceof Local local) {
                    needed.add(local);
                  }
                });
          }
          bound.addAll(statement.binds());
          if (statement instanceof Statement.Block block) {
            bound.add(block.point());
          } else if (statement instanceof Statement.Goto jump && !bound.contains(jump.point())) {
            needed.addAll(at(jump.point()));
          }
        });
    needed.removeIf(bound::contains);
    return List.copyOf(needed);
  }
}
