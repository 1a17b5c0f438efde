package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Statement;
import dev.totum.processor.origin.Origin.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the single Java statements, braces and loops that a body is put together from. */
abstract class LineWriter {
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

  LineWriter(Context context, Scope scope, ExpressionWriter.Caller caller) {
    this.context = context;
    this.scope = scope;
    this.expressions = new ExpressionWriter(context, scope, caller);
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

  static boolean isStatement(Expression value) {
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

  final void writeRaise(Expression exception) {
    Code thrown = context.casts.to(context.casts.throwable, expressions.write(exception));
    if (context.casts.isChecked(thrown.type())) {
      out.add("throw $T.rethrow($L);\n", RuntimeTypes.MACHINE, thrown.text());
    } else {
      out.add("throw $L;\n", thrown.text());
    }
  }

  final void writeForever(Target loop, Runnable body) {
    writeWhile(loop, Fragment.of("true"), body);
  }

  final void writeWhile(Target loop, Fragment condition, Runnable body) {
    Fragment written = aside(() -> inside(loop, () -> braces(body)));
    out.add("$Lwhile ($L) ", loop.prefix(), condition).add(written).add("\n");
  }

  /** Runs a writer where a bare break or continue means this loop, or none. */
  final void inside(@Nullable Target loop, Runnable code) {
    Target outer = innermostLoop;
    innermostLoop = loop;
    code.run();
    innermostLoop = outer;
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
