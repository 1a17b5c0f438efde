package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Liveness;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Point;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.SharedPoints;
import dev.totum.processor.generate.flow.Statement;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Writes code whose pending calls are on the heap. What follows such a call is a numbered state,
 * and so is a point that is reached from another state than its own.
 */
abstract class StateWriter extends BodyWriter {
  /**
   * A routine that cannot call back is called on the Java stack. The room that it gets halves with
   * each recursive group below it, so all such calls together take a bounded amount.
   */
  private record OnHeap(CallGraph graph) implements ExpressionWriter.Caller {
    private static final int ROOM_OF_LOWEST = 32;

    @Override
    public @Nullable Layout neighbours() {
      return null;
    }

    @Override
    public Fragment roomFor(Routine callee) {
      return Fragment.of("$L", ROOM_OF_LOWEST >> Math.min(graph.group(callee).rank() - 1, 31));
    }

    @Override
    public @Nullable Fragment roomForClosures() {
      return null;
    }
  }

  record Member(Routine routine, Statement body, Liveness liveness, Set<Point> shared) {
    static Member of(Context context, Routine routine) {
      Statement body = context.plan.heapBody(routine);
      Set<Point> shared = SharedPoints.of(body, call -> context.graph.suspends(routine, call));
      return new Member(routine, body, new Liveness(body), shared);
    }

    /** The locals in which one state hands values to a shared point. */
    Set<Local> passedToPoints() {
      Set<Local> locals = new LinkedHashSet<>();
      for (Point point : shared) {
        locals.addAll(point.parameters());
        locals.addAll(liveness.at(point));
      }
      return locals;
    }
  }

  /** The variable that holds the pending calls. */
  final String frames;

  final Slots slots;

  /** The routine being written. */
  Member current;

  private final Map<Point, Integer> pointStates = new HashMap<>();

  StateWriter(Context context, String framesHint, Member first) {
    super(context, context.newScope(), new OnHeap(context.graph));
    this.frames = scope.fresh(framesHint);
    this.slots = new Slots(context.casts, frames);
    this.current = first;
  }

  /** Has the code written later, as a state of the current routine, and returns its number. */
  abstract int newState(Runnable code);

  abstract void goTo(int state);

  /** Writes a binding whose value is a suspending call. */
  abstract void writeSuspension(Statement.Bind bind);

  final boolean suspends(Expression expression) {
    return context.graph.suspends(current.routine(), expression);
  }

  /** Declares a variable that outlives states. */
  final void hoist(Local local) {
    if (!scope.contains(local)) {
      TypeKind kind = local.type().getKind();
      String zero = kind == TypeKind.BOOLEAN ? "false" : kind.isPrimitive() ? "0" : "null";
      define(local, Fragment.of(zero));
    }
  }

  final void push(List<Local> locals) {
    locals.forEach(local -> out.add(slots.push(local.type(), scope.read(local))));
  }

  final void pop(List<Local> pushed) {
    pushed.reversed().forEach(local -> define(local, slots.pop(local.type())));
  }

  @Override
  final void writeBind(Statement.Bind bind, @Nullable Point follower) {
    if (suspends(bind.value())) {
      writeSuspension(bind);
    } else {
      super.writeBind(bind, follower);
    }
  }

  @Override
  final void writeBlock(Statement.Block block, @Nullable Point follower) {
    if (current.shared().contains(block.point())) {
      pointStates.put(block.point(), newState(guarded(() -> write(block.target(), null))));
      write(block.body(), follower);
    } else {
      super.writeBlock(block, follower);
    }
  }

  /** Code that will be in the same try blocks as the place being written. */
  final Runnable guarded(Runnable code) {
    Runnable guarded = code;
    for (Statement.Try guard : guards.reversed()) {
      Runnable inner = guarded;
      guarded = () -> writeTry(guard, inner, null);
    }
    return guarded;
  }

  @Override
  final void writeGoto(Statement.Goto jump, @Nullable Point follower) {
    Integer target = pointStates.get(jump.point());
    if (target == null) {
      super.writeGoto(jump, follower);
    } else {
      assign(jump.point().parameters(), jump.arguments());
      goTo(target);
    }
  }
}
