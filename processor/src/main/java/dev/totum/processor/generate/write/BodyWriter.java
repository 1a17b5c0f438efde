package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.JumpTable;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Point;
import dev.totum.processor.generate.flow.Statement;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Branch;
import dev.totum.processor.generate.flow.Statement.Goto;
import dev.totum.processor.origin.Origin.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Writes statements as structured Java.
 *
 * <p>Each is written knowing its <em>follower</em>: the point that control reaches by falling off
 * the end of the Java code, if there is one. Going there needs no jump. Java code completes
 * normally only where it goes to its follower, so javac finds nothing unreachable.
 */
abstract class BodyWriter {
  /** A Java statement to break or continue, which gets a label only if some jump needs one. */
  final class Target {
    private final String hint;
    private @Nullable String label;

    Target(String hint) {
      this.hint = hint;
    }

    Fragment jump(String keyword) {
      if (this == innermostLoop) {
        return Fragment.of("$L;\n", keyword);
      }
      if (label == null) {
        label = labels.fresh(hint);
      }
      return Fragment.of("$L $L;\n", keyword, label);
    }

    String prefix() {
      return label == null ? "" : label + ": ";
    }
  }

  final Context context;
  final Scope scope;
  final ExpressionWriter expressions;
  Fragment.Builder out = Fragment.builder();
  private @Nullable Target innermostLoop;

  /** The try blocks around the place being written, outermost first. */
  final List<Statement.Try> guards = new ArrayList<>();

  private final Names labels = new Names(Set.of());
  private final Map<Point, Supplier<Fragment>> jumps = new HashMap<>();

  BodyWriter(Context context, Scope scope, ExpressionWriter.Caller caller) {
    this.context = context;
    this.scope = scope;
    this.expressions = new ExpressionWriter(context, scope, caller);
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

  /** A local is already in scope if it is a parameter, or outlives a state. */
  final void define(Local local, Fragment value) {
    if (scope.contains(local)) {
      out.add("$L = $L;\n", scope.read(local).text(), value);
    } else {
      out.add("$T $L = $L;\n", local.type(), scope.declare(local), value);
    }
  }

  final void discard(Expression value) {
    if (isStatement(value)) {
      out.add("$L;\n", expressions.write(value).text());
    } else if (!value.isPure()) {
      Code code = expressions.write(value);
      out.add("$T $L = $L;\n", code.type(), scope.fresh("unused"), code.text());
    }
  }

  private static boolean isStatement(Expression value) {
    return value instanceof Compute(var action, var operands)
        && (action instanceof Action.Call
            || action instanceof Action.Invoke
            || action instanceof Action.Apply
            || action instanceof Action.Structural
            || action instanceof Action.Support
            || action instanceof Action.Store
            || action instanceof Action.Component
            || (action instanceof Action.OnArray array && array.syntax() == Syntax.ARRAY_WRITE));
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

  /** Erasure loses what a generic method throws, so only the entries declare exceptions. */
  final void rethrowing(Statement body, Runnable code) {
    if (body.actions().stream().noneMatch(this::throwsChecked)) {
      code.run();
      return;
    }
    out.add("try ");
    braces(code);
    String thrown = scope.fresh("thrown");
    out.add(" catch ($T $L) ", Throwable.class, thrown);
    braces(() -> out.add("throw $T.rethrow($L);\n", RuntimeTypes.MACHINE, thrown));
    out.add("\n");
  }

  private boolean throwsChecked(Action action) {
    List<? extends TypeMirror> thrown =
        switch (action) {
          case Action.Call call -> call.method().getThrownTypes();
          case Action.Invoke(var callee) when !context.isWritten(callee) ->
              ((ExecutableElement) callee.source()).getThrownTypes();
          case Action.Apply apply -> apply.type().method().getThrownTypes();
          default -> List.of();
        };
    return thrown.stream().anyMatch(context.casts::isChecked);
  }

  private void writeRaise(Expression exception) {
    Code thrown = context.casts.to(context.casts.throwable, expressions.write(exception));
    if (context.casts.isChecked(thrown.type())) {
      out.add("throw $T.rethrow($L);\n", RuntimeTypes.MACHINE, thrown.text());
    } else {
      out.add("throw $L;\n", thrown.text());
    }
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
    Target outer = innermostLoop;
    innermostLoop = null;
    out.add("switch ($L) {\n$>", value);
    for (JumpTable.Case row : table.cases()) {
      out.add("case $L -> ", Code.list(row.keys().stream().map(Literals::label).toList()));
      braces(() -> write(row.body(), null));
      out.add("\n");
    }
    out.add("$<}\n");
    innermostLoop = outer;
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

  final void writeForever(Target loop, Runnable body) {
    writeWhile(loop, Fragment.of("true"), body);
  }

  final void writeWhile(Target loop, Fragment condition, Runnable body) {
    Target outer = innermostLoop;
    innermostLoop = loop;
    Fragment written = aside(() -> braces(body));
    innermostLoop = outer;
    out.add("$Lwhile ($L) ", loop.prefix(), condition).add(written).add("\n");
  }

  void writeGoto(Goto jump, @Nullable Point follower) {
    assign(jump.point().parameters(), jump.arguments());
    if (jump.point() != follower) {
      out.add(Objects.requireNonNull(jumps.get(jump.point())).get());
    }
  }

  /** Evaluates all the values, in order, as if before assigning any. */
  final void assign(List<Local> variables, List<Expression> values) {
    List<Runnable> postponed = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Local variable = variables.get(i);
      if (values.get(i) == variable) {
        continue;
      }
      Fragment value = expressions.as(variable.type(), values.get(i));
      if (values.subList(i + 1, values.size()).stream()
          .anyMatch(later -> maySee(later, variable))) {
        String next =
            scope.fresh(
                "next" + Names.capitalized(variable.name().isEmpty() ? "value" : variable.name()));
        out.add("$T $L = $L;\n", variable.type(), next, value);
        postponed.add(() -> define(variable, Fragment.of("$L", next)));
      } else {
        define(variable, value);
      }
    }
    postponed.forEach(Runnable::run);
  }

  /** By throwing, an expression shows all variables to the handler. */
  private boolean maySee(Expression expression, Local variable) {
    return expression.reads(variable) || (!guards.isEmpty() && !expression.isPure());
  }

  final void braces(Runnable inside) {
    out.add("{\n$>");
    scope.nested(inside);
    out.add("$<}");
  }

  /** Returns what the action writes, instead of adding it. */
  final Fragment aside(Runnable action) {
    Fragment.Builder outer = out;
    out = Fragment.builder();
    action.run();
    Fragment written = out.build();
    out = outer;
    return written;
  }
}
