package dev.totum.processor.translate.body;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Translates loops. The locals that a loop assigns become its parameters.
 *
 * @param labels the labels in front of the loop, by which an inner loop can continue it
 */
record Loops(Body body, List<String> labels) {
  void labelled(LabeledStatementTree statement) {
    Flow flow = body.flow();
    Target after = flow.target("after");
    String label = statement.getLabel().toString();
    Body inner =
        body.with(body.exits().with(Exits.labelled(Exits.BREAK, label), () -> flow.jump(after)));
    List<String> all = Stream.concat(labels.stream(), Stream.of(label)).toList();
    if (!new Loops(inner, all).translate(statement.getStatement())) {
      inner.statements().run(statement.getStatement());
    }
    flow.fallInto(after);
  }

  /** Says whether the statement was one for this translator. */
  boolean translate(StatementTree statement) {
    switch (statement) {
      case LabeledStatementTree inner -> labelled(inner);
      case WhileLoopTree loop ->
          repeat(loop, loop.getCondition(), loop.getStatement(), after -> {});
      case DoWhileLoopTree loop ->
          repeat(
              loop,
              null,
              loop.getStatement(),
              after -> body.conditions().require(loop.getCondition(), after));
      case ForLoopTree loop -> {
        body.statements().run(loop.getInitializer());
        repeat(
            loop,
            loop.getCondition(),
            loop.getStatement(),
            after -> body.statements().run(loop.getUpdate()));
      }
      case EnhancedForLoopTree loop -> forEach(loop);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Runs a step on each element of a collection or an array, and then goes on. */
  void each(
      Atom collection,
      Collection<?> changing,
      String name,
      Tree tree,
      BiConsumer<Atom, Target> step) {
    Flow flow = body.flow();
    Atom source = body.atBound(collection);
    Binder element = Binder.of(name, elementType(source.type(), tree));
    Target after = flow.target("after");
    // A list's iterator fails fast or works on a snapshot; a concurrent set's may go on for ever.
    boolean steady =
        CoreTypes.componentOf(source.type()).isPresent()
            || body.types().isSubclass(source.type(), "java.util.List");
    Target next = flow.each(element, source, changing, after, steady, body.span(tree));
    step.accept(Atom.of(element), after);
    flow.jump(next, body.span(tree));
    flow.enter(after);
  }

  private void repeat(
      StatementTree loop,
      @Nullable ExpressionTree condition,
      StatementTree statement,
      Consumer<Target> last) {
    Flow flow = body.flow();
    Target after = flow.target("after");
    Target again = flow.loop(body.assignedIn(loop), body.span(loop));
    if (condition != null) {
      body.conditions().require(condition, after);
    }
    runRound(statement, after);
    last.accept(after);
    flow.jump(again, body.span(loop));
    flow.enter(after);
  }

  private void forEach(EnhancedForLoopTree loop) {
    Element variable = body.element(loop.getVariable());
    each(
        body.expressions().value(loop.getExpression()),
        body.assignedIn(loop.getStatement()),
        variable.getSimpleName().toString(),
        loop,
        (element, after) -> {
          body.assign(variable, element);
          runRound(loop.getStatement(), after);
        });
  }

  private void runRound(StatementTree statement, Target after) {
    Flow flow = body.flow();
    Target end = flow.target("round");
    Exits exits =
        body.exits()
            .with(Exits.BREAK, () -> flow.jump(after))
            .with(Exits.CONTINUE, () -> flow.jump(end));
    for (String label : labels) {
      exits = exits.with(Exits.labelled(Exits.CONTINUE, label), () -> flow.jump(end));
    }
    if (Mark.PARTIAL.isOn(body.member())) {
      body.calls().syntax(Origin.Syntax.LOOP_ROUND, List.of(), Scalar.VOID.type(), statement);
    }
    body.with(exits).statements().run(statement);
    flow.fallInto(end);
  }

  private Term elementType(Term type, Tree tree) {
    Optional<Term> component = CoreTypes.componentOf(type);
    if (component.isPresent()) {
      return component.get();
    }
    body.requireFinite(type, tree);
    return body.types()
        .asSuper((NamedType) type, body.types().named("java.util.Collection").name())
        .orElseThrow(
            () -> new Unsupported(tree, "a loop over this type", "Give it a Collection type."))
        .arguments()
        .getFirst();
  }
}
