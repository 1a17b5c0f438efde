package dev.totum.processor.translate.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.List;
import java.util.Objects;

/** Translates statements. */
record Statements(Body body) {
  /** Runs the block of a method or a lambda, which returns nothing if it reaches its end. */
  void runToEnd(BlockTree block) {
    run(block);
    if (body.flow().isReachable()) {
      body.exits().returns().accept(Atom.VOID);
    }
  }

  void run(List<? extends StatementTree> statements) {
    statements.forEach(this::run);
  }

  void run(StatementTree statement) {
    if (!body.flow().isReachable()) {
      return;
    }
    try {
      translate(statement);
    } catch (Unsupported unsupported) {
      body.refuse(unsupported);
    }
  }

  private void translate(StatementTree statement) {
    Expressions expressions = body.expressions();
    switch (statement) {
      case EmptyStatementTree empty -> {}
      case BlockTree block -> run(block.getStatements());
      case ExpressionStatementTree effect -> expressions.value(effect.getExpression());
      case VariableTree variable -> {
        if (variable.getInitializer() != null) {
          body.assign(body.element(variable), expressions.value(variable.getInitializer()));
        }
      }
      case IfTree test -> choose(test);
      case SwitchTree cases -> new Switches(body).statement(cases);
      case ReturnTree returned when returned.getExpression() == null ->
          body.exits().returns().accept(Atom.VOID);
      case ReturnTree returned ->
          expressions.into(returned.getExpression(), body.exits().returns());
      case YieldTree yielded ->
          expressions.into(yielded.getValue(), Objects.requireNonNull(body.exits().yields()));
      case BreakTree exit when exit.getLabel() == null ->
          body.flow().jump(Objects.requireNonNull(body.exits().breaks()));
      case ThrowTree thrown -> {
        Atom exception = body.atBound(expressions.value(thrown.getExpression()));
        body.flow().end(new Term.Throw(exception.term(), body.span(thrown)));
      }
      default -> throw Unsupported.kindOf(statement);
    }
  }

  private void choose(IfTree test) {
    Flow flow = body.flow();
    Target after = flow.target("after");
    body.conditions()
        .choose(
            test.getCondition(),
            () -> {
              run(test.getThenStatement());
              flow.jump(after);
            },
            () -> {
              if (test.getElseStatement() != null) {
                run(test.getElseStatement());
              }
              flow.jump(after);
            });
    flow.enter(after);
  }
}
