package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Goto;
import dev.totum.processor.generate.flow.Statement.Return;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Removes the points that are reached at most once or that only pass a value on. Afterwards every
 * tail call is the value of a {@link Return}.
 */
final class JumpSimplifier {
  private final Map<Point, Statement> shortcuts = new HashMap<>();
  private final Map<Point, Integer> jumps = new HashMap<>();

  private JumpSimplifier() {}

  static Statement simplify(Statement body) {
    return new JumpSimplifier().visit(body);
  }

  private Statement visit(Statement statement) {
    return switch (statement) {
      case Bind(var local, var value, var next) -> bind(local, value, visit(next));
      case Block block when !block.point().isLoop() -> block(block);
      case Goto jump -> jump(jump);
      default -> statement.mapChildren(this::visit);
    };
  }

  private static Statement bind(Local local, Expression value, Statement next) {
    boolean returnsIt =
        next instanceof Return(var result)
            && (result == local || (result.equals(Expression.Compute.VOID) && !value.isPure()));
    return returnsIt ? new Return(value) : new Bind(local, value, next);
  }

  private Statement block(Block block) {
    Point point = block.point();
    Statement target = visit(block.target());
    if (isShortcut(target)) {
      count(target, -1);
      shortcuts.put(point, target);
      return visit(block.body());
    }
    Statement body = visit(block.body());
    return switch (jumps.getOrDefault(point, 0)) {
      case 0 -> {
        count(target, -1);
        yield body;
      }
      case 1 ->
          isGuarded(body, point) ? new Block(point, body, target) : replace(body, point, target);
      default -> new Block(point, body, target);
    };
  }

  /** Whether the jump leaves a try block, whose handler must not come to cover the target. */
  private static boolean isGuarded(Statement statement, Point point) {
    return (statement instanceof Statement.Try attempt && attempt.body().goesTo(point))
        || statement.children().stream().anyMatch(child -> isGuarded(child, point));
  }

  private static boolean isShortcut(Statement target) {
    return (target instanceof Return || target instanceof Goto)
        && target.expressions().stream().allMatch(Expression::isAtom);
  }

  private Statement jump(Goto jump) {
    Statement shortcut = shortcuts.get(jump.point());
    Statement result =
        shortcut == null
            ? jump
            : shortcut.withExpressions(
                shortcut.expressions().stream().map(atom -> passed(atom, jump)).toList());
    count(result, 1);
    return result;
  }

  private static Expression passed(Expression atom, Goto jump) {
    int index = atom instanceof Local local ? jump.point().parameters().indexOf(local) : -1;
    return index < 0 ? atom : jump.arguments().get(index);
  }

  private void count(Statement root, int change) {
    root.forEach(
        statement -> {
          if (statement instanceof Goto jump) {
            jumps.merge(jump.point(), change, Integer::sum);
          }
        });
  }

  private static Statement replace(Statement statement, Point point, Statement target) {
    if (statement instanceof Goto jump && jump.point() == point) {
      Statement result = target;
      List<Local> parameters = point.parameters();
      for (int i = parameters.size() - 1; i >= 0; i--) {
        result = bind(parameters.get(i), jump.arguments().get(i), result);
      }
      return result;
    }
    return statement.mapChildren(child -> replace(child, point, target));
  }
}
