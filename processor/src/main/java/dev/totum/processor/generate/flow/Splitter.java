package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Goto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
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
    splitter.chooseCuts(routine.body(), false);
    if (!splitter.cuts.isEmpty()) {
      routine.setBody(splitter.rebuild(routine.body()));
    }
    return splitter.parts;
  }

  /** Returns the bytes that stay behind. */
  private int chooseCuts(Statement statement, boolean guarded) {
    List<Statement> children = statement.children();
    int total = footprint.ownBytes(statement);
    int largest = -1;
    int largestSize = 0;
    for (int i = 0; i < children.size(); i++) {
      int size = chooseCuts(children.get(i), guarded || isTryBlock(statement, i));
      total += size;
      if (size > largestSize) {
        largest = i;
        largestSize = size;
      }
    }
    if (total <= Footprint.METHOD_LIMIT || largest < 0) {
      return total;
    }
    Statement child = children.get(largest);
    List<Local> needed = liveness.before(child);
    int call = Footprint.bytesOfCall(needed.size());
    if (call >= largestSize
        || Footprint.slots(needed) > MOST_SLOTS
        || ((guarded || isTryBlock(statement, largest)) && !isSelfContained(child))) {
      return total;
    }
    cuts.add(child);
    liftExits(child);
    return total + call - largestSize;
  }

  private static boolean isTryBlock(Statement parent, int child) {
    return parent instanceof Statement.Try && child == 0;
  }

  /** Within a try block, a part can neither leave the handlers behind nor assign for them. */
  private static boolean isSelfContained(Statement statement) {
    return exits(statement).isEmpty()
        && statement.actions().stream().noneMatch(Action.Store.class::isInstance);
  }

  /** The points outside the statement that it goes to. */
  private static Set<Point> exits(Statement root) {
    Set<Point> inside = new HashSet<>();
    Set<Point> exits = new LinkedHashSet<>();
    root.forEach(
        statement -> {
          if (statement instanceof Block block) {
            inside.add(block.point());
          } else if (statement instanceof Goto jump && !inside.contains(jump.point())) {
            exits.add(jump.point());
          }
        });
    return exits;
  }

  private void liftExits(Statement statement) {
    for (Point point : exits(statement)) {
      if (!lifted.containsKey(point)) {
        lifted.put(point, part(concat(point.parameters(), liveness.at(point))));
        liftExits(liveness.target(point));
      }
    }
  }

  /** The call of a part has to be made outside the try block that goes there. */
  private Statement leaveFirst(Statement.Try attempt, Point exit) {
    List<Local> passed =
        exit.parameters().stream().map(p -> Local.temporary(p.name(), p.type())).toList();
    var outside = new Point(exit.name(), passed, false);
    return new Block(
        outside,
        rebuildInPlace(
            new Statement.Try(
                redirect(attempt.body(), exit, outside), attempt.exception(), attempt.handler())),
        rebuildInPlace(new Goto(exit, List.copyOf(passed))));
  }

  /** Keeps the identity of what does not change, as cuts are known by theirs. */
  private Statement redirect(Statement statement, Point from, Point to) {
    if (!statement.goesTo(from)) {
      return statement;
    }
    return statement instanceof Goto jump
        ? new Goto(to, jump.arguments())
        : statement.mapChildren(child -> redirect(child, from, to));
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
    if (statement instanceof Statement.Try attempt) {
      for (Point exit : exits(attempt.body())) {
        if (lifted.containsKey(exit)) {
          return leaveFirst(attempt, exit);
        }
      }
    }
    return statement.mapChildren(this::rebuild);
  }

  private Routine part(List<Local> parameters) {
    var part = routine.helper(Routine.Kind.PART, parameters, routine.result());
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
