package dev.totum.processor.translate.body;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Inlines a whole stream pipeline, starting from the operation that ends it. */
record StreamTerminals(Body body, LibraryCall call) {
  /** Empty, with nothing translated, if some part of the pipeline cannot be inlined. */
  Optional<Atom> translate() {
    return terminal()
        .filter(terminal -> !new ReadAhead(body).mayShowIn(call))
        .flatMap(
            terminal ->
                new StreamSources(body).before(call).map(pipe -> terminal.apply(pipe.get())));
  }

  private Optional<Function<Pipe, Atom>> terminal() {
    boolean whole = CoreTypes.scalarOf(elementType()).filter(Scalar::isIntegral).isPresent();
    return Optional.ofNullable(
        switch (call.name() + "/" + call.arity()) {
          case "forEach/1", "forEachOrdered/1" -> this::forEach;
          case "anyMatch/1" -> pipe -> match(pipe, true, true);
          case "allMatch/1" -> pipe -> match(pipe, false, false);
          case "noneMatch/1" -> pipe -> match(pipe, true, false);
          case "findFirst/0", "findAny/0" -> this::first;
          case "count/0" ->
              mustRunToCount()
                  ? pipe ->
                      fold(pipe, zero(), (count, element) -> new Operators(body).plus(count, 1))
                  : null;
          case "sum/0" ->
              whole
                  ? pipe ->
                      fold(
                          pipe,
                          zero(),
                          (sum, element) ->
                              new Operators(body).operate(Operator.ADD, sum.type(), sum, element))
                  : this::buffered;
          case "max/0", "min/0" -> whole ? pipe -> reduce(pipe, this::extreme) : this::buffered;
          case "max/1", "min/1" -> pipe -> reduce(pipe, better(call.callback(0)));
          case "reduce/1" -> pipe -> reduce(pipe, call.callback(0)::call);
          case "reduce/2", "reduce/3" -> this::reduceFromIdentity;
          case "collect/1" ->
              pipe -> new Collecting(body, call).collect(pipe, call.argument(0), elementType());
          case "collect/3" -> maySupplyFirst() ? this::fill : null;
          case "toList/0", "toArray/0", "toArray/1", "average/0", "summaryStatistics/0" ->
              this::buffered;
          default -> null;
        });
  }

  private Atom forEach(Pipe pipe) {
    pipe.run(List.of(), call.callback(0)::call);
    return Atom.VOID;
  }

  /** Stops at the first element on which the test gives {@code decisive}. */
  private Atom match(Pipe pipe, boolean decisive, boolean then) {
    Callback test = call.callback(0);
    return body.expressions()
        .joined(
            resultType(),
            sink -> {
              Runnable stop = () -> sink.accept(Atom.of(Term.Literal.of(then)));
              Runnable goOn = () -> {};
              pipe.run(
                  List.of(),
                  element ->
                      body.conditions()
                          .either(
                              test.call(element), decisive ? stop : goOn, decisive ? goOn : stop));
              sink.accept(Atom.of(Term.Literal.of(!then)));
            });
  }

  private Atom first(Pipe pipe) {
    return body.expressions()
        .joined(
            resultType(),
            sink -> {
              pipe.run(List.of(), element -> sink.accept(present(element)));
              sink.accept(absent());
            });
  }

  private Atom reduceFromIdentity(Pipe pipe) {
    Atom identity = body.expressions().value(call.argument(0), resultType());
    Callback combine = call.callback(1);
    if (call.arity() == 3) {
      // Only a parallel stream calls the third argument.
      call.callback(2);
    }
    return fold(pipe, identity, combine::call);
  }

  /**
   * After sorting, the JDK calls the supplier only once all elements have come in. That does not
   * show if all it does is call one of the JDK's constructors without arguments.
   */
  private boolean maySupplyFirst() {
    Tree supplier = Syntax.unwrap(call.argument(0));
    Tree made =
        supplier instanceof LambdaExpressionTree lambda ? StreamSources.resultOf(lambda) : supplier;
    boolean bare =
        made instanceof NewClassTree creation
            ? creation.getArguments().isEmpty()
            : made instanceof MemberReferenceTree reference
                && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    return (bare && Hierarchy.isPlatform(body.element(made), body.catalog().program().elements()))
        || !sortsUpstream();
  }

  private boolean sortsUpstream() {
    Optional<LibraryCall> at = LibraryCall.of(body, call.receiver());
    while (at.isPresent()
        && at.get().isOn("java.util.stream.BaseStream")
        && !Hierarchy.isStatic(at.get().method())) {
      if (at.get().name().equals("sorted")) {
        return true;
      }
      at = LibraryCall.of(body, at.get().receiver());
    }
    return false;
  }

  private Atom fill(Pipe pipe) {
    Callback supplier = call.callback(0);
    Callback accumulator = call.callback(1);
    // Only a parallel stream calls the third argument.
    call.callback(2);
    Atom container = supplier.call();
    pipe.run(List.of(), element -> accumulator.call(container, element));
    return container;
  }

  private Atom fold(Pipe pipe, Atom start, BinaryOperator<Atom> step) {
    Flow flow = body.flow();
    Flow.Slot total = new Flow.Slot();
    flow.set(total, start);
    pipe.run(
        List.of(total),
        element ->
            flow.set(
                total,
                body.conversions()
                    .convert(step.apply(flow.get(total).orElseThrow(), element), start.type())));
    return flow.get(total).orElseThrow();
  }

  /** A fold that starts from the first element, if there is one. */
  private Atom reduce(Pipe pipe, BinaryOperator<Atom> step) {
    Conditions conditions = body.conditions();
    if (!(elementType() instanceof Term.ScalarType(Scalar scalar))) {
      Buffer best = Buffer.create(body, "java.util.ArrayList", elementType(), call.tree());
      Atom index = Atom.of(Term.Literal.of(0, Scalar.INT));
      pipe.run(
          List.of(),
          element ->
              conditions.either(
                  best.call("isEmpty()"),
                  () -> best.add(element),
                  () -> best.add(step.apply(best.call("remove(int)", index), element))));
      return conditions.select(
          best.call("isEmpty()"),
          resultType(),
          this::absent,
          () -> present(best.call("get(int)", index)));
    }
    Flow flow = body.flow();
    Flow.Slot found = new Flow.Slot();
    flow.set(found, Atom.of(Term.Literal.of(false)));
    Pipe noting = (changing, downstream) -> pipe.run(Pipe.plus(changing, found), downstream);
    Atom best =
        fold(
            noting,
            body.conversions().convert(Atom.of(Term.Literal.of(0, Scalar.INT)), scalar.type()),
            (soFar, element) -> {
              Atom next =
                  conditions.select(
                      flow.get(found).orElseThrow(),
                      scalar.type(),
                      () -> step.apply(soFar, element),
                      () -> element);
              flow.set(found, Atom.of(Term.Literal.of(true)));
              return next;
            });
    return conditions.select(
        flow.get(found).orElseThrow(), resultType(), () -> present(best), this::absent);
  }

  private Atom extreme(Atom soFar, Atom element) {
    return keepIf(new Operators(body).compare(keeps(), soFar, element), soFar, element);
  }

  private BinaryOperator<Atom> better(Callback comparator) {
    Atom zero = Atom.of(Term.Literal.of(0, Scalar.INT));
    return (soFar, element) ->
        keepIf(
            new Operators(body).compare(keeps(), comparator.call(soFar, element), zero),
            soFar,
            element);
  }

  /** Of equal elements, the earlier one stays. */
  private Operator keeps() {
    return call.name().equals("max") ? Operator.GREATER_OR_EQUAL : Operator.LESS_OR_EQUAL;
  }

  private Atom keepIf(Atom condition, Atom soFar, Atom element) {
    return body.conditions().select(condition, elementType(), () -> soFar, () -> element);
  }

  /** Gathers the elements, and leaves the last step, which calls nothing back, to the JDK. */
  private Atom buffered(Pipe pipe) {
    List<Atom> arguments = new ArrayList<>(call.arguments());
    if (elementType() instanceof Term.ScalarType(Scalar scalar)) {
      Buffer builder =
          new Buffer(
              body, body.library().call(call.owner(), "builder()", call.tree()), call.tree());
      pipe.run(List.of(), element -> builder.call("add(" + keyword(scalar) + ")", element));
      arguments.addFirst(builder.call("build()"));
    } else {
      Buffer all = Buffer.create(body, "java.util.ArrayList", elementType(), call.tree());
      pipe.run(List.of(), all::add);
      arguments.addFirst(all.call("stream()"));
    }
    return body.calls().invoke(call.method(), arguments, resultType(), call.tree());
  }

  /**
   * Where it knows the number of elements without running the pipeline, the JDK does not run it.
   */
  private boolean mustRunToCount() {
    Optional<LibraryCall> at = LibraryCall.of(body, call.receiver());
    while (at.isPresent() && !Hierarchy.isStatic(at.get().method())) {
      if (at.get().name().matches("filter|flatMap.*|distinct|takeWhile|dropWhile")) {
        return true;
      }
      at =
          LibraryCall.of(body, at.get().receiver())
              .filter(next -> next.isOn("java.util.stream.BaseStream"));
    }
    return false;
  }

  private Atom present(Atom element) {
    String parameter =
        elementType() instanceof Term.ScalarType(Scalar scalar) ? keyword(scalar) : "Object";
    return optional("of(" + parameter + ")", List.of(element));
  }

  private Atom absent() {
    return optional("empty()", List.of());
  }

  private Atom optional(String member, List<Atom> arguments) {
    return body.library()
        .call(((NamedType) resultType()).name().id(), member, resultType(), call.tree(), arguments);
  }

  private static String keyword(Scalar scalar) {
    return scalar.name().toLowerCase(Locale.ROOT);
  }

  private Atom zero() {
    return Atom.of(new Term.Literal(0L, resultType()));
  }

  private Term elementType() {
    return StreamStages.elementType(body, call.receiver());
  }

  private Term resultType() {
    return body.typeOf(call.tree());
  }
}
