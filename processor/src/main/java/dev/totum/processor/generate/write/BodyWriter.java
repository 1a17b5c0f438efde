package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.JumpTable;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Point;
import dev.totum.processor.generate.flow.Statement;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Branch;
import dev.totum.processor.generate.flow.Statement.Goto;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes statements as structured Java.
 *
 * <p>Each is written knowing its <em>follower</em>: the point that control reaches by falling off
 * the end of the Java code, if there is one. Going there needs no jump. Java code completes
 * normally only where it goes to its follower, so javac finds nothing unreachable.
 */
abstract class BodyWriter extends LineWriter {
  private final Map<Point, Supplier<Fragment>> jumps = new HashMap<>();

  BodyWriter(Context context, Scope scope, ExpressionWriter.Caller caller) {
    super(context, scope, caller);
  }

  abstract void writeReturn(Expression value);

  final void write(Statement statement, @Nullable Point follower) {
    switch (statement) {
      case Bind bind -> writeBind(bind, follower);
      case Branch branch -> writeBranch(branch, follower);
      case Block block -> writeBlock(block, follower);
      case Statement.Try attempt -> writeTry(attempt, follower);
      case Goto jump -> writeGoto(jump, follower);
      case Statement.Return result -> writeReturn(result.value());
      case Statement.Raise raise -> writeRaise(raise.exception());
      case Statement.Unmatched unmatched ->
          out.add("throw new $T(null, null);\n", MatchException.class);
    }
  }

  void writeBind(Bind bind, @Nullable Point follower) {
    Local local = bind.local();
    if (local.isVoid() || (isStatement(bind.value()) && !bind.next().reads(local))) {
      discard(bind.value());
    } else {
      define(local, expressions.as(local.type(), bind.value()));
    }
    write(bind.next(), follower);
  }

  private void writeTry(Statement.Try attempt, @Nullable Point follower) {
    writeTry(attempt, () -> write(attempt.body(), follower), follower);
  }

  /** Writes the handler of the statement around other code than its own body. */
  final void writeTry(Statement.Try attempt, Runnable body, @Nullable Point follower) {
    out.add("try ");
    guards.addLast(attempt);
    braces(body);
    guards.removeLast();
    Local exception = attempt.exception();
    scope.nested(
        () -> {
          boolean outlives = scope.contains(exception);
          String name = outlives ? scope.fresh("caught") : scope.declare(exception);
          out.add(" catch ($T $L) ", exception.type(), name);
          braces(
              () -> {
                if (outlives) {
                  define(exception, Fragment.of("$L", name));
                }
                write(attempt.handler(), follower);
              });
        });
    out.add("\n");
  }

  private void writeBranch(Branch branch, @Nullable Point follower) {
    Expression condition = branch.condition();
    JumpTable table = JumpTable.at(branch);
    if (table != null) {
      writeTable(table);
      write(table.otherwise(), follower);
    } else if (!falls(branch.then(), follower) || isEmpty(branch.otherwise(), follower)) {
      writeIf(expressions.write(condition), branch.then(), follower);
      out.add("\n");
      write(branch.otherwise(), follower);
    } else if (!falls(branch.otherwise(), follower) || isEmpty(branch.then(), follower)) {
      writeIf(expressions.negation(condition), branch.otherwise(), follower);
      out.add("\n");
      write(branch.then(), follower);
    } else {
      writeIf(expressions.write(condition), branch.then(), follower);
      writeElse(branch.otherwise(), follower);
    }
  }

  /** Every case ends in a jump, which needs a label since a switch takes a bare break itself. */
  private void writeTable(JumpTable table) {
    Code selector = expressions.write(table.selector());
    Fragment value =
        table.selector() instanceof Local local
            ? context.casts.exactly(local.type(), selector).text()
            : selector.text();
    if (table.isOnEnum()) {
      out.add("if ($L != null) ", value);
    }
    out.add("switch ($L) {\n$>", value);
    for (JumpTable.Case row : table.cases()) {
      out.add("case $L -> ", Code.list(row.keys().stream().map(Literals::label).toList()));
      inside(null, () -> braces(() -> write(row.body(), null)));
      out.add("\n");
    }
    out.add("$<}\n");
  }

  private void writeElse(Statement otherwise, @Nullable Point follower) {
    if (otherwise instanceof Branch next && JumpTable.at(next) == null) {
      out.add(" else ");
      writeIf(expressions.write(next.condition()), next.then(), follower);
      writeElse(next.otherwise(), follower);
    } else if (isEmpty(otherwise, follower)) {
      out.add("\n");
    } else {
      out.add(" else ");
      braces(() -> write(otherwise, follower));
      out.add("\n");
    }
  }

  private void writeIf(Code condition, Statement then, @Nullable Point follower) {
    out.add("if ($L) ", condition.text());
    braces(() -> write(then, follower));
  }

  private static boolean falls(Statement statement, @Nullable Point follower) {
    return follower != null && statement.goesTo(follower);
  }

  private static boolean isEmpty(Statement statement, @Nullable Point follower) {
    return statement instanceof Goto jump
        && jump.point() == follower
        && jump.arguments().equals(jump.point().parameters());
  }

  void writeBlock(Block block, @Nullable Point follower) {
    Point point = block.point();
    if (block.body() instanceof Goto entry && entry.point() == point) {
      for (int i = 0; i < entry.arguments().size(); i++) {
        Local parameter = point.parameters().get(i);
        if (entry.arguments().get(i) != parameter) {
          define(parameter, expressions.as(parameter.type(), entry.arguments().get(i)));
        }
      }
    } else {
      writeBodyOf(block);
    }
    if (point.isLoop()) {
      writeLoop(point, block.target(), follower);
    } else {
      write(block.target(), follower);
    }
  }

  private void writeBodyOf(Block block) {
    for (Local parameter : block.point().parameters()) {
      if (!scope.contains(parameter)) {
        out.add("$T $L;\n", parameter.type(), scope.declare(parameter));
      }
    }
    var target = new Target(block.point().name());
    jumps.put(block.point(), () -> target.jump("break"));
    Fragment body = aside(() -> write(block.body(), block.point()));
    if (target.prefix().isEmpty()) {
      out.add(body);
    } else {
      out.add("$L{\n$>", target.prefix()).add(body).add("$<}\n");
    }
  }

  private void writeLoop(Point point, Statement body, @Nullable Point follower) {
    var loop = new Target(point.name());
    jumps.put(point, () -> loop.jump("continue"));
    if (body instanceof Branch(var condition, var then, var otherwise)
        && !otherwise.goesTo(point)
        && isVariable(condition)) {
      writeWhile(loop, expressions.write(condition).text(), () -> write(then, point));
      write(otherwise, follower);
      return;
    }
    Supplier<Fragment> outside =
        follower == null ? null : jumps.put(follower, () -> loop.jump("break"));
    writeForever(loop, () -> write(body, point));
    if (outside != null) {
      jumps.put(follower, outside);
    }
  }

  /** javac would find code unreachable in or after a loop on a constant. */
  private static boolean isVariable(Expression condition) {
    return condition instanceof Local
        || condition.operands().stream().anyMatch(BodyWriter::isVariable);
  }

  void writeGoto(Goto jump, @Nullable Point follower) {
    assign(jump.point().parameters(), jump.arguments());
    if (jump.point() != follower) {
      out.add(Objects.requireNonNull(jumps.get(jump.point())).get());
    }
  }
}
