package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Moves the null check of an exhaustive switch from its start to its end. Null fails every type
 * test, and with no effect on the way, it is enough to tell it apart once no case is left.
 */
final class NullChecks {
  private final Action unmatched;
  private final Action requireNonNull;

  NullChecks(JavaLibrary library) {
    TypeMirror exception = library.type(RuntimeException.class);
    unmatched = new Action.Support("Machine", "unmatched", exception);
    requireNonNull = library.method(Objects.class, "requireNonNull", 1);
  }

  Statement postpone(Statement original) {
    Statement statement = original.mapChildren(this::postpone);
    if (statement instanceof Statement.Bind(var local, Compute(var action, var operands), var next)
        && action.equals(requireNonNull)
        && operands.getFirst() instanceof Local tested) {
      Statement end = endOfNull(next, tested, new HashMap<>());
      if (end != null && !next.reads(local)) {
        return replace(next, end, new Statement.Raise(Compute.of(unmatched, tested)));
      }
    }
    return statement;
  }

  /** The {@code Unmatched} that null comes to through type tests alone, if there is one. */
  private static @Nullable Statement endOfNull(
      Statement statement, Local tested, Map<Point, Statement> targets) {
    return switch (statement) {
      case Statement.Unmatched end -> end;
      case Statement.Branch(Compute(Action.IsInstance test, var operands), var then, var otherwise)
          when operands.getFirst() == tested ->
          endOfNull(otherwise, tested, targets);
      case Statement.Block(var point, var body, var target) when !point.isLoop() -> {
        targets.put(point, target);
        yield endOfNull(body, tested, targets);
      }
      case Statement.Goto(var point, var arguments)
          when arguments.isEmpty() && targets.containsKey(point) ->
          endOfNull(targets.get(point), tested, targets);
      default -> null;
    };
  }

  @SuppressWarnings("ReferenceEquality") // All that are unmatched are equal.
  private static Statement replace(Statement statement, Statement old, Statement replacement) {
    return statement == old
        ? replacement
        : statement.mapChildren(child -> replace(child, old, replacement));
  }
}
