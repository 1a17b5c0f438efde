package dev.totum.processor.generate.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The rest of a routine. Control never falls off the end of a statement. */
public sealed interface Statement {
  record Bind(Local local, Expression value, Statement next) implements Statement {}

  record Branch(Expression condition, Statement then, Statement otherwise) implements Statement {}

  /** Runs the body, which reaches the target by going to the point. */
  record Block(Point point, Statement body, Statement target) implements Statement {}

  record Goto(Point point, List<Expression> arguments) implements Statement {}

  /** The handler takes the exceptions of the local's type, until the body returns or goes out. */
  record Try(Statement body, Local exception, Statement handler) implements Statement {}

  /** A routine of type void drops the value. */
  record Return(Expression value) implements Statement {}

  record Raise(Expression exception) implements Statement {}

  /** Throws MatchException. */
  record Unmatched() implements Statement {}

  /** What it evaluates itself, before any of its {@link #children}. */
  default List<Expression> expressions() {
    return switch (this) {
      case Bind bind -> List.of(bind.value());
      case Branch branch -> List.of(branch.condition());
      case Goto jump -> jump.arguments();
      case Return result -> List.of(result.value());
      case Raise raise -> List.of(raise.exception());
      case Block block -> List.of();
      case Try attempt -> List.of();
      case Unmatched unmatched -> List.of();
    };
  }

  default Statement withExpressions(List<Expression> expressions) {
    return switch (this) {
      case Bind bind -> new Bind(bind.local(), expressions.getFirst(), bind.next());
      case Branch branch -> new Branch(expressions.getFirst(), branch.then(), branch.otherwise());
      case Goto jump -> new Goto(jump.point(), expressions);
      case Return result -> new Return(expressions.getFirst());
      case Raise raise -> new Raise(expressions.getFirst());
      case Block block -> this;
      case Try attempt -> this;
      case Unmatched unmatched -> this;
    };
  }

  default List<Statement> children() {
    return switch (this) {
      case Bind bind -> List.of(bind.next());
      case Branch branch -> List.of(branch.then(), branch.otherwise());
      case Block block -> List.of(block.body(), block.target());
      case Try attempt -> List.of(attempt.body(), attempt.handler());
      case Goto jump -> List.of();
      case Return result -> List.of();
      case Raise raise -> List.of();
      case Unmatched unmatched -> List.of();
    };
  }

  default Statement mapChildren(UnaryOperator<Statement> change) {
    return switch (this) {
      case Bind bind -> new Bind(bind.local(), bind.value(), change.apply(bind.next()));
      case Branch branch ->
          new Branch(
              branch.condition(), change.apply(branch.then()), change.apply(branch.otherwise()));
      case Block block ->
          new Block(block.point(), change.apply(block.body()), change.apply(block.target()));
      case Try attempt ->
          new Try(
              change.apply(attempt.body()), attempt.exception(), change.apply(attempt.handler()));
      case Goto jump -> this;
      case Return result -> this;
      case Raise raise -> this;
      case Unmatched unmatched -> this;
    };
  }

  /** The locals that it binds for its children. */
  default List<Local> binds() {
    if (this instanceof Block block) {
      return block.point().parameters();
    }
    if (this instanceof Try attempt) {
      return List.of(attempt.exception());
    }
    return this instanceof Bind bind ? List.of(bind.local()) : List.of();
  }

  /** Visits it and all statements in it, outermost first. */
  default void forEach(Consumer<Statement> visitor) {
    visitor.accept(this);
    for (Statement child : children()) {
      child.forEach(visitor);
    }
  }

  default List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    forEach(statement -> addActions(statement.expressions(), actions));
    return actions;
  }

  private static void addActions(List<Expression> expressions, List<Action> actions) {
    for (Expression expression : expressions) {
      if (expression instanceof Expression.Compute compute) {
        actions.add(compute.action());
        addActions(compute.operands(), actions);
      }
    }
  }

  /** The routines that it calls, captures or reads the result of. */
  default List<Routine> routines() {
    List<Routine> routines = new ArrayList<>();
    for (Action action : actions()) {
      switch (action) {
        case Action.Invoke invoke -> routines.add(invoke.routine());
        case Action.Capture capture -> routines.add(capture.routine());
        case Action.Shared shared -> routines.add(shared.routine());
        default -> {}
      }
    }
    return routines;
  }

  /** Whether the test holds of it or of a statement in it. */
  default boolean contains(Predicate<Statement> test) {
    if (test.test(this)) {
      return true;
    }
    for (Statement child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of its statements has such an expression at the top. */
  default boolean evaluates(Predicate<Expression> test) {
    return contains(statement -> Expression.any(statement.expressions(), test));
  }

  default boolean reads(Local local) {
    return evaluates(expression -> expression.reads(local));
  }

  default boolean goesTo(Point point) {
    return contains(statement -> statement instanceof Goto jump && jump.point() == point);
  }
}
