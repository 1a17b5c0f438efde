package dev.totum.processor.translate.body;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Element;

/** Translates try statements. */
record Handlers(Body body) {
  void translate(TryTree statement) {
    if (!statement.getResources().isEmpty()) {
      throw new Unsupported(
          statement.getResources().getFirst(),
          "a resource, whose close method is not checked",
          "Open it in unchecked code, and pass in what was read.");
    }
    if (statement.getFinallyBlock() == null) {
      withCatches(statement);
    } else {
      withFinally(statement);
    }
  }

  private void withCatches(TryTree statement) {
    if (statement.getCatches().isEmpty()) {
      body.statements().run(statement.getBlock());
      return;
    }
    Flow flow = body.flow();
    Target after = flow.target("after");
    List<Flow.Handler> handlers = new ArrayList<>();
    for (CatchTree clause : statement.getCatches()) {
      Element variable = body.element(clause.getParameter());
      Binder exception =
          Binder.of(variable.getSimpleName().toString(), body.translate(variable.asType()));
      handlers.add(
          new Flow.Handler(
              caughtTypes(clause),
              exception,
              caught -> {
                body.assign(variable, caught);
                body.statements().run(clause.getBlock());
                flow.jump(after);
              }));
    }
    guard(
        statement.getBlock(),
        inner -> {
          inner.statements().run(statement.getBlock());
          flow.jump(after);
        },
        handlers);
    flow.enter(after);
  }

  /** Every way out first leaves the handlers, and then runs its own copy of the final block. */
  private void withFinally(TryTree statement) {
    Flow flow = body.flow();
    Runnable finalBlock = () -> body.statements().run(statement.getFinallyBlock());
    Target after = flow.target("after");
    List<Runnable> detours = new ArrayList<>();
    Exits exits = body.exits();
    for (var way : body.exits().ways().entrySet()) {
      Exits.Exit exit = way.getValue();
      Flow.Slot value = new Flow.Slot();
      Target detour = flow.target("leave");
      exits =
          exits.with(
              way.getKey(),
              exit.type(),
              result -> {
                if (!exit.type().equals(Scalar.VOID.type())) {
                  flow.set(value, body.conversions().convert(result, exit.type()));
                }
                flow.jump(detour);
              });
      detours.addFirst(
          () -> {
            if (flow.enter(detour)) {
              finalBlock.run();
              exit.sink().accept(flow.get(value).orElse(Atom.VOID));
            }
          });
    }
    NamedType throwable = body.types().named("java.lang.Throwable");
    Flow.Handler rethrow =
        new Flow.Handler(
            List.of(throwable.name()),
            Binder.of("thrown", throwable),
            thrown -> {
              finalBlock.run();
              flow.end(new Term.Throw(thrown.term(), body.span(statement)));
            });
    new Handlers(body.with(exits))
        .guard(
            statement,
            inner -> {
              new Handlers(inner).withCatches(statement);
              flow.jump(after);
            },
            List.of(rethrow));
    detours.forEach(Runnable::run);
    flow.enter(after);
    finalBlock.run();
  }

  /** Anything in the block may throw, so a handler reads the locals that it assigns from cells. */
  private void guard(Tree block, Consumer<Body> code, List<Flow.Handler> handlers) {
    Flow flow = body.flow();
    Operators operators = new Operators(body);
    Map<Element, Atom> cells = new LinkedHashMap<>();
    for (Element local : body.assignedIn(block)) {
      flow.get(local)
          .ifPresent(
              value -> cells.put(local, operators.operate(Operator.CELL, value.type(), value)));
    }
    List<Flow.Handler> restoring = new ArrayList<>();
    for (Flow.Handler handler : handlers) {
      Consumer<Atom> restore =
          caught ->
              cells.forEach(
                  (local, cell) ->
                      body.assign(local, operators.operate(Operator.READ_CELL, cell.type(), cell)));
      restoring.add(
          new Flow.Handler(handler.types(), handler.exception(), restore.andThen(handler.code())));
    }
    flow.attempt(() -> code.accept(body.with(body.exits().withCells(cells))), restoring);
  }

  private List<Name> caughtTypes(CatchTree clause) {
    Tree type = clause.getParameter().getType();
    List<? extends Tree> types =
        type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type);
    List<Name> names = new ArrayList<>();
    for (Tree each : types) {
      body.requireNoEndlessIn(body.typeOf(each), body.scope(), "in an exception", each);
      names.add(((NamedType) body.typeOf(each)).name());
    }
    return names;
  }
}
