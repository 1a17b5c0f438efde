package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Goto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.type.TypeMirror;

/**
 * Clears the variables that hold a stream and are no longer needed, before each call and loop. The
 * JVM's interpreter keeps alive whatever a frame refers to, and with the start of a stream, all of
 * it that has been read since.
 */
final class Releases {
  private final Predicate<TypeMirror> isStream;
  private final TypeMirror nothing;
  private final Liveness liveness;

  private Releases(Statement body, Predicate<TypeMirror> isStream, TypeMirror nothing) {
    this.isStream = isStream;
    this.nothing = nothing;
    this.liveness = new Liveness(body);
  }

  static Statement add(
      Routine routine, Statement body, Predicate<TypeMirror> isStream, TypeMirror nothing) {
    var releases = new Releases(body, isStream, nothing);
    return releases.visit(body, releases.holding(List.of(), routine.parameters()));
  }

  private List<Local> holding(List<Local> held, List<Local> bound) {
    List<Local> all = new ArrayList<>(held);
    bound.stream().filter(l -> isStream.test(l.type()) && !held.contains(l)).forEach(all::add);
    return all;
  }

  private Statement visit(Statement statement, List<Local> held) {
    return switch (statement) {
      // A handler may need any of them.
      case Statement.Try attempt -> statement;
      case Block(var point, Goto entry, var target) when point.isLoop() -> {
        List<Local> later = new ArrayList<>(liveness.at(point));
        point.parameters().stream().filter(entry.arguments()::contains).forEach(later::add);
        List<Local> kept = held.stream().filter(later::contains).toList();
        Statement rest = visit(target, holding(kept, point.parameters()));
        yield clearing(held, entry, new Block(point, releasing(entry, held, later), rest));
      }
      case Block(var point, var body, var target) ->
          new Block(point, visit(body, held), visit(target, holding(held, point.parameters())));
      case Goto jump -> statement;
      default ->
          held.isEmpty() || !makesCall(statement) ? inside(statement, held) : call(statement, held);
    };
  }

  private Statement inside(Statement statement, List<Local> held) {
    return statement.mapChildren(child -> visit(child, holding(held, statement.binds())));
  }

  private Statement call(Statement statement, List<Local> held) {
    List<Local> later = new ArrayList<>();
    statement.children().forEach(child -> later.addAll(liveness.before(child)));
    List<Local> kept = held.stream().filter(later::contains).toList();
    return clearing(held, statement, inside(releasing(statement, held, later), kept));
  }

  private static boolean makesCall(Statement statement) {
    return statement.expressions().stream().anyMatch(Releases::makesCall);
  }

  private static boolean makesCall(Expression expression) {
    return expression instanceof Compute(var action, var operands)
        && (action instanceof Action.Invoke
            || action instanceof Action.Apply
            || operands.stream().anyMatch(Releases::makesCall));
  }

  /** Puts in front of the result an assignment of null to each local that is dead already. */
  private Statement clearing(List<Local> held, Statement original, Statement result) {
    List<Local> needed = liveness.before(original);
    Statement cleared = result;
    for (Local local : held) {
      if (!needed.contains(local)) {
        Expression store = Compute.of(new Action.Store(), local, Compute.of(new Action.Null()));
        cleared = new Bind(Local.temporary("", nothing), store, cleared);
      }
    }
    return cleared;
  }

  private static Statement releasing(Statement statement, List<Local> held, List<Local> later) {
    List<Expression> expressions = statement.expressions();
    for (Local local : held) {
      if (!later.contains(local)) {
        expressions = atLastRead(expressions, local);
      }
    }
    return statement.withExpressions(expressions);
  }

  private static List<Expression> atLastRead(List<Expression> operands, Local local) {
    List<Expression> changed = new ArrayList<>(operands);
    for (int i = operands.size() - 1; i >= 0; i--) {
      if (operands.get(i).reads(local)) {
        changed.set(
            i,
            switch (operands.get(i)) {
              case Local last -> Compute.of(new Action.Release(), last);
              case Compute(Action.Store store, var both) -> operands.get(i);
              case Compute(var action, var inner) -> new Compute(action, atLastRead(inner, local));
            });
        break;
      }
    }
    return changed;
  }
}
