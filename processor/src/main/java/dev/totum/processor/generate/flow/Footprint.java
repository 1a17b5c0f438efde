package dev.totum.processor.generate.flow;

import java.util.List;
import javax.lang.model.type.TypeKind;

/** Estimates, from above, what a routine will take as bytecode and as a frame. */
public final class Footprint {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  public static final int METHOD_LIMIT = 7000;

  private static final int CALL = 24;
  private static final int SAVED_VALUE = 16;
  private static final int TABLE_ROW = 16;

  /** What a frame of 200 bytes has left after the interpreter's own twelve words. */
  private static final int SLOTS_PER_ROOM = 14;

  /** Compiled frames grow with the code, as not every spill slot is used again. */
  private static final int BYTES_PER_ROOM = 1500;

  private final Routine routine;
  private final CallGraph graph;
  private final Liveness liveness;

  public Footprint(Routine routine, CallGraph graph) {
    this.routine = routine;
    this.graph = graph;
    this.liveness = new Liveness(routine.body());
  }

  /** The bytes of the larger of its two versions. */
  public int bytes() {
    return bytesOfCall(routine.parameters().size()) + bytes(routine.body());
  }

  private int bytes(Statement statement) {
    int bytes = ownBytes(statement);
    for (Statement child : statement.children()) {
      bytes += bytes(child);
    }
    return bytes;
  }

  int ownBytes(Statement statement) {
    int bytes = 4;
    if (statement instanceof Statement.Branch branch && JumpTable.isKeyed(branch.condition())) {
      bytes += TABLE_ROW;
    }
    for (Expression expression : statement.expressions()) {
      bytes += bytes(expression);
      if (graph.suspends(routine, expression)) {
        int saved = statement instanceof Statement.Bind b ? liveness.before(b.next()).size() : 0;
        bytes += bytesOfCall(saved + expression.operands().size());
      }
    }
    return statement instanceof Statement.Return || statement instanceof Statement.Try
        ? bytes + 12
        : bytes;
  }

  static int bytesOfCall(int values) {
    return CALL + SAVED_VALUE * values;
  }

  private static int bytes(Expression expression) {
    int bytes = 4;
    for (Expression operand : expression.operands()) {
      bytes += bytes(operand);
    }
    return bytes;
  }

  /** The room that one frame of its stack version takes. */
  public int room(Statement inlinedBody) {
    int slots = slots(routine.parameters()) + slots(inlinedBody);
    return 1 + slots / SLOTS_PER_ROOM + bytes() / BYTES_PER_ROOM;
  }

  public static int slots(List<Local> locals) {
    int slots = 0;
    for (Local local : locals) {
      TypeKind kind = local.type().getKind();
      slots += kind == TypeKind.LONG || kind == TypeKind.DOUBLE ? 2 : 1;
    }
    return slots;
  }

  private static int slots(Statement statement) {
    int inner = 0;
    for (Statement child : statement.children()) {
      inner =
          statement instanceof Statement.Block
              ? inner + slots(child)
              : Math.max(inner, slots(child));
    }
    return Math.max(operandSlots(statement.expressions()), slots(statement.binds()) + inner);
  }

  private static int operandSlots(List<Expression> operands) {
    int most = 0;
    for (int i = 0; i < operands.size(); i++) {
      most = Math.max(most, 2 * i + Math.max(2, operandSlots(operands.get(i).operands())));
    }
    return most;
  }
}
