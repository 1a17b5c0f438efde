package dev.totum.processor.translate.body;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;

/** Translates statements. */
record Statements(Body body) {
  /** Runs the block of a method or a lambda, which returns nothing if it reaches its end. */
  void runToEnd(BlockTree block) {
    run(block);
    if (body.flow().isReachable()) {
      leave(Exits.RETURN);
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
      case ClassTree type
          when type.getKind() == Tree.Kind.RECORD || type.getKind() == Tree.Kind.ENUM ->
          declare(type);
      case BlockTree block -> run(block.getStatements());
      case ExpressionStatementTree effect -> expressions.value(effect.getExpression());
      case VariableTree variable -> {
        if (variable.getInitializer() != null) {
          body.assign(body.element(variable), expressions.value(variable.getInitializer()));
        }
      }
      case IfTree test -> choose(test);
      case SwitchTree cases -> new Switches(body).statement(cases);
      case ReturnTree returned when returned.getExpression() == null -> leave(Exits.RETURN);
      case ReturnTree returned ->
          expressions.into(returned.getExpression(), body.exits().get(Exits.RETURN));
      case YieldTree yielded -> expressions.into(yielded.getValue(), body.exits().get(Exits.YIELD));
      case BreakTree exit -> leave(Exits.labelled(Exits.BREAK, exit.getLabel()));
      case ContinueTree exit -> leave(Exits.labelled(Exits.CONTINUE, exit.getLabel()));
      case TryTree attempt -> new Handlers(body).translate(attempt);
      case AssertTree assertion -> check(assertion);
      case ThrowTree thrown -> {
        Atom exception = body.atBound(expressions.value(thrown.getExpression()));
        body.flow().end(new Term.Throw(exception.term(), body.span(thrown)));
      }
      default -> {
        if (!body.loops().translate(statement)) {
          throw Unsupported.kindOf(statement);
        }
      }
    }
  }

  /** A local record or enum captures nothing, so it is a member type in all but scope. */
  private void declare(ClassTree type) {
    for (ExecutableElement method :
        ElementFilter.methodsIn(body.element(type).getEnclosedElements())) {
      if (Mark.isFun(method) && body.catalog().program().method(method).isPresent()) {
        body.catalog().checked(method, "");
      }
    }
  }

  private void leave(String way) {
    body.exits().get(way).accept(Atom.VOID);
  }

  /** A failed assertion is one of Java's own exceptions. Nothing is learnt from one that holds. */
  private void check(AssertTree assertion) {
    Flow flow = body.flow();
    Target after = flow.target("after");
    Target enabled = flow.target("then");
    Term bool = Scalar.BOOLEAN.type();
    flow.branch(
        body.calls().syntax(Origin.Syntax.ASSERTIONS_ENABLED, List.of(), bool, assertion),
        enabled,
        after);
    flow.enter(enabled);
    Runnable fail =
        () -> {
          List<Atom> detail =
              Stream.ofNullable(assertion.getDetail()).map(body.expressions()::value).toList();
          detail.forEach(
              value -> body.library().observe(Observed.TO_STRING, value.type(), detail, assertion));
          body.calls()
              .syntax(Origin.Syntax.ASSERTION_FAILED, detail, Scalar.VOID.type(), assertion);
          flow.jump(after);
        };
    body.conditions().choose(assertion.getCondition(), () -> flow.jump(after), fail);
    flow.enter(after);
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
