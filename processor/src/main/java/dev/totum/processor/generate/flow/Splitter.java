package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Goto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a routine that is too large for one method into parts. A statement is all that is left to
 * do, so a tail call can stand for it, once the points that it goes to have become parts too.
 */
final class Splitter {
  /** The JVM allows 255, and one more is needed for the room. */
  private static final int MOST_SLOTS = 250;

  private final Routine routine;
  private final Footprint footprint;
  private final Liveness liveness;
  private final Set<Statement> cuts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Point, Routine> lifted = new HashMap<>();
  private final List<Routine> parts = new ArrayList<>();

  private Splitter(Routine routine, CallGraph graph) {
    this.routine = routine;
    this.footprint = new Footprint(routine, graph);
    this.liveness = new Liveness(routine.body());
  }

  /** Shortens the routine if need be, and returns the parts that were cut out. */
  static List<Routine> split(Routine routine, CallGraph graph) {
    var splitter = new Splitter(routine, graph);
    splitter.chooseCuts(routine.body());
    if (!splitter.cuts.isEmpty()) {
      routine.setBody(splitter.rebuild(routine.body()));
    }
    return splitter.parts;
  }

  /** Returns the bytes that stay behind. */
  private int chooseCuts(Statement statement) {
    List<Statement> children = statement.children();
    int[] sizes = children.stream().mapToInt(this::chooseCuts).toArray();
    int total = footprint.ownBytes(statement);
    int largest = 0;
    for (int i = 0; i < sizes.length; i++) {
      total += sizes[i];
      largest = sizes[i] > sizes[largest] ? i : largest;
    }
    if (total > Footprint.METHOD_LIMIT && sizes.length > 0) {
      Statement child = children.get(largest);
      List<Local> needed = liveness.before(child);
      int call = Footprint.bytesOfCall(needed.size());
      if (call < sizes[largest] && Footprint.slots(needed) <= MOST_SLOTS) {
        cuts.add(child);
        liftExits(child, new HashSet<>());
        total += call - sizes[largest];
      }
    }
    return total;
  }

  private void liftExits(Statement root, Set<Point> inside) {
    root.forEach(
        statement -> {
          if (statement instanceof Block block) {
            inside.add(block.point());
          } else if (statement instanceof Goto(var point, var arguments)
              && !inside.contains(point)
              && !lifted.containsKey(point)) {
            lifted.put(point, part(concat(point.parameters(), liveness.at(point))));
            liftExits(liveness.target(point), new HashSet<>());
          }
        });
  }

  private Statement rebuild(Statement statement) {
    if (!cuts.contains(statement)) {
      return rebuildInPlace(statement);
    }
    Routine part = part(liveness.before(statement));
    part.setBody(rebuildInPlace(statement));
    return call(part, List.copyOf(part.parameters()));
  }

  private Statement rebuildInPlace(Statement statement) {
    if (statement instanceof Goto jump && lifted.containsKey(jump.point())) {
      Routine part = lifted.get(jump.point());
      return call(part, concat(jump.arguments(), liveness.at(jump.point())));
    }
    if (statement instanceof Block block && lifted.containsKey(block.point())) {
      Routine part = lifted.get(block.point());
      part.setBody(rebuildInPlace(block.target()));
      return rebuild(block.body());
    }
    return statement.mapChildren(this::rebuild);
  }

  private Routine part(List<Local> parameters) {
    var part = new Routine(Routine.Kind.PART, routine.source(), parameters, routine.result());
    parts.add(part);
    return part;
  }

  private static Statement call(Routine part, List<Expression> arguments) {
    return new Statement.Return(new Compute(new Action.Invoke(part), arguments));
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
