package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Statement.Try;
import java.util.List;
import java.util.function.Predicate;

/**
 * Prepares handlers for the heap. Each state that resumes inside a try block enters the block anew,
 * so the handler moves to a point, and what is repeated is only a jump there.
 */
final class Handlers {
  private final Routine routine;
  private final Predicate<Expression> suspends;

  private Handlers(Routine routine, Predicate<Expression> suspends) {
    this.routine = routine;
    this.suspends = suspends;
  }

  static Statement extract(Routine routine, Statement body, Predicate<Expression> suspends) {
    return new Handlers(routine, suspends).visit(body, false);
  }

  private Statement visit(Statement statement, boolean guarded) {
    return switch (statement) {
      case Try(var body, var exception, var handler) when body.evaluates(suspends) -> {
        var point = new Point("handler", List.of(exception), false);
        Local caught = Local.named("caught", exception.type());
        var attempt =
            new Try(visit(body, true), caught, new Statement.Goto(point, List.of(caught)));
        yield new Statement.Block(point, attempt, visit(handler, guarded));
      }
      // The handler must stay in place during the call, so it is not a tail call.
      case Statement.Return(var call) when guarded && suspends.test(call) -> {
        Local result = Local.temporary("", routine.result());
        Expression value = result.isVoid() ? Expression.Compute.VOID : result;
        yield new Statement.Bind(result, call, new Statement.Return(value));
      }
      default -> statement.mapChildren(child -> visit(child, guarded));
    };
  }
}
