package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import java.util.List;

/** Turns the calls that a routine makes to itself, last, into a loop over its parameters. */
final class TailLoop {
  private TailLoop() {}

  static Statement of(Routine routine, Statement body) {
    if (!body.contains(statement -> callsItself(statement, routine))) {
      return body;
    }
    var again = new Point("again", routine.parameters(), true);
    Statement looping = redirect(body, routine, again);
    return looping.goesTo(again)
        ? new Statement.Block(
            again, new Statement.Goto(again, List.copyOf(routine.parameters())), looping)
        : body;
  }

  private static boolean callsItself(Statement statement, Routine routine) {
    return statement instanceof Statement.Return(Compute(Action.Invoke invoke, var arguments))
        && invoke.routine() == routine;
  }

  private static Statement redirect(Statement statement, Routine routine, Point again) {
    if (callsItself(statement, routine)) {
      return new Statement.Goto(again, statement.expressions().getFirst().operands());
    }
    if (statement instanceof Statement.Try(var body, var exception, var handler)) {
      return new Statement.Try(body, exception, redirect(handler, routine, again));
    }
    return statement.mapChildren(child -> redirect(child, routine, again));
  }
}
