package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Branch;
import dev.totum.processor.generate.flow.Statement.Goto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds expressions: puts temporaries back where they are used, turns branches that only pick a
 * value into conditionals, and drops values that nothing needs. Effects keep their order.
 */
final class Inliner {
  /** Deeper than this a value keeps its variable, which spares both us and javac's stack. */
  private static final int DEEPEST = 32;

  private final Predicate<Expression> pinned;
  private final TypeMirror truth;

  /** Statements are visited last first, so a local's count is complete when its binder is met. */
  private final Map<Local, Integer> uses = new HashMap<>();

  private Inliner(Predicate<Expression> pinned, TypeMirror truth) {
    this.pinned = pinned;
    this.truth = truth;
  }

  /**
   * Simplifies a body.
   *
   * @param pinned the calls that must stay statements of their own
   * @param truth the type boolean
   */
  static Statement inline(Statement body, Predicate<Expression> pinned, TypeMirror truth) {
    return new Inliner(pinned, truth).visit(body);
  }

  private Statement visit(Statement original) {
    Statement statement = original.mapChildren(this::visit);
    if (statement instanceof Bind(var local, var value, var next)
        && !uses.containsKey(local)
        && (value.isPure() || value instanceof Compute(Action.Load load, var cell))) {
      return next;
    }
    for (Expression expression : statement.expressions()) {
      expression.forEach(
          part -> {
            if (part instanceof Local local) {
              uses.merge(local, 1, Integer::sum);
            }
          });
    }
    return switch (statement) {
      case Bind(var local, var value, var next) -> bind(local, value, next);
      case Branch branch -> branch(branch);
      case Block block when !block.point().isLoop() && leadsStraightTo(block.body(), block) ->
          splice(block.body(), block.target());
      default -> statement;
    };
  }

  private Statement bind(Local local, Expression value, Statement next) {
    if (uses.getOrDefault(local, 0) == 1 && !pinned.test(value)) {
      Statement inlined =
          local.isTemporary() ? into(next, local, value) : intoJump(next, local, value, DEEPEST);
      if (inlined != null) {
        return inlined instanceof Branch branch ? branch(branch) : inlined;
      }
    }
    return new Bind(local, value, next);
  }

  /**
   * Null unless the local only carries a new value of one of the user's variables to a point. The
   * jump then reads like the source's assignment.
   */
  private @Nullable Statement intoJump(
      Statement statement, Local local, Expression value, int levels) {
    if (levels == 0) {
      return null;
    }
    if (statement instanceof Goto(var point, var arguments)) {
      int index = arguments.indexOf(local);
      return index >= 0 && point.parameters().get(index).name().equals(local.name())
          ? into(statement, local, value)
          : null;
    }
    if (statement instanceof Block(var point, var body, var target)) {
      Statement inlined = intoJump(body, local, value, levels - 1);
      return inlined == null ? null : new Block(point, inlined, target);
    }
    // A literal may wait, and then no pending call has to save it.
    if (statement instanceof Bind(var other, var between, var next)
        && value instanceof Compute
        && value.isAtom()) {
      Statement inlined = intoJump(next, local, value, levels - 1);
      return inlined == null ? null : new Bind(other, between, inlined);
    }
    return null;
  }

  /** Null unless the local's one use is in what the statement evaluates first. */
  private @Nullable Statement into(Statement statement, Local local, Expression value) {
    if (statement instanceof Block(var point, var body, var target)) {
      Statement inlined = into(body, local, value);
      return inlined == null ? null : new Block(point, inlined, target);
    }
    // The operands of a pinned call are evaluated when a frame is half built, so must not throw.
    // Those of an application are also written twice, once for each kind of function.
    for (Expression root : statement.expressions()) {
      if (pinned.test(root)
          && (!value.isPure() || root instanceof Compute(Action.Apply apply, var all))) {
        return null;
      }
    }
    List<Expression> inlined = into(statement.expressions(), local, value, false, DEEPEST);
    return inlined == null ? null : statement.withExpressions(inlined);
  }

  private static @Nullable List<Expression> into(
      List<Expression> operands,
      Local local,
      Expression value,
      boolean onlyFirstIsCertain,
      int levels) {
    if (levels == 0) {
      return null;
    }
    for (int i = 0; i < operands.size(); i++) {
      Expression operand = operands.get(i);
      if (operand.reads(local)) {
        List<Expression> changed = new ArrayList<>(operands);
        if (operand instanceof Compute(var action, var inner)) {
          List<Expression> inlined =
              into(inner, local, value, action instanceof Action.Choose, levels - 1);
          if (inlined == null) {
            return null;
          }
          changed.set(i, new Compute(action, inlined));
        } else {
          changed.set(i, value);
        }
        return changed;
      }
      if ((onlyFirstIsCertain || !operand.isPure()) && !value.isPure()) {
        return null;
      }
    }
    return null;
  }

  private Statement branch(Branch branch) {
    Expression condition = branch.condition();
    if (branch.then() instanceof Goto one
        && branch.otherwise() instanceof Goto other
        && one.point() == other.point()
        && !one.point().isLoop()
        && one.arguments().size() == 1) {
      TypeMirror type = one.point().parameters().getFirst().type();
      Expression choice =
          choose(type, condition, one.arguments().getFirst(), other.arguments().getFirst());
      return new Goto(one.point(), List.of(choice));
    }
    if (branch.then() instanceof Branch inner && same(inner.otherwise(), branch.otherwise())) {
      Expression both = choose(truth, condition, inner.condition(), constant(false));
      return branch(new Branch(both, inner.then(), inner.otherwise()));
    }
    if (branch.otherwise() instanceof Branch inner && same(inner.then(), branch.then())) {
      Expression either = choose(truth, condition, constant(true), inner.condition());
      return branch(new Branch(either, inner.then(), inner.otherwise()));
    }
    return branch;
  }

  private static boolean same(Statement one, Statement other) {
    return one instanceof Goto jump && jump.arguments().isEmpty() && one.equals(other);
  }

  private static Expression choose(TypeMirror type, Expression... operands) {
    return Compute.of(new Action.Choose(type), operands);
  }

  private Expression constant(boolean value) {
    return Compute.of(new Action.Constant(value, truth));
  }

  private static boolean leadsStraightTo(Statement statement, Block block) {
    return statement instanceof Bind bind
        ? leadsStraightTo(bind.next(), block)
        : statement instanceof Goto jump && jump.point() == block.point();
  }

  private Statement splice(Statement statement, Statement target) {
    if (statement instanceof Bind(var local, var value, var next)) {
      return bind(local, value, splice(next, target));
    }
    Goto jump = (Goto) statement;
    Statement result = target;
    for (int i = jump.arguments().size() - 1; i >= 0; i--) {
      result = bind(jump.point().parameters().get(i), jump.arguments().get(i), result);
    }
    return result;
  }
}
