package dev.totum.processor.translate.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Turns the expressions that give streams into loops. Recognising one translates nothing, since a
 * pipeline is inlined whole or not at all; the supplier then computes its arguments, in Java's
 * order.
 */
record StreamSources(Body body) {
  private static final Set<String> COMBINATORS =
      Set.of("java.util.stream.Collectors", "java.util.Comparator", "java.util.function.Predicate");

  /** The pipeline that a terminal operation ends. */
  Optional<Supplier<Pipe>> before(LibraryCall terminal) {
    boolean supplies = terminal.name().equals("collect") && terminal.arity() == 3;
    return recognise(terminal.receiver(), true, supplies || mayWriteInArguments(terminal));
  }

  /**
   * @param whole whether this heads a whole pipeline: only there does every JDK stop a source as
   *     soon as it can
   * @param waits whether code that writes may run between making the stream and walking it
   */
  private Optional<Supplier<Pipe>> recognise(Tree expression, boolean whole, boolean waits) {
    Optional<LibraryCall> found = LibraryCall.of(body, expression);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    LibraryCall call = found.get();
    boolean onStreams = call.isOn("java.util.stream.BaseStream");
    if (onStreams && !Hierarchy.isStatic(call.method())) {
      return recognise(call.receiver(), whole, waits || mayWriteInArguments(call))
          .flatMap(upstream -> new StreamStages(body, call).after(upstream));
    }
    if (onStreams && whole && call.name().matches("iterate|generate")) {
      Generators generators = new Generators(body, call);
      return Optional.of(
          call.name().equals("iterate") ? generators::iterate : generators::generate);
    }
    Tree tree = call.tree();
    if (call.name().equals("stream")
        && call.arity() == 0
        && holdsElements(body.typeOf(call.receiver()))) {
      return Optional.of(() -> elementsOf(body.expressions().value(call.receiver()), waits, tree));
    }
    if (call.name().equals("chars") && body.typeOf(call.receiver()).equals(body.types().string())) {
      return Optional.of(() -> characters(body.expressions().value(call.receiver()), tree));
    }
    if ((call.owner().equals("java.util.Arrays")
            && call.name().equals("stream")
            && call.arity() == 1)
        || (onStreams && call.name().equals("of") && call.method().isVarArgs())) {
      return Optional.of(() -> elementsOf(call.arguments().getFirst(), tree));
    }
    return onStreams ? factory(call) : Optional.empty();
  }

  /** The argument of flatMap, as a function from an element to a pipeline. */
  Optional<Function<Atom, Pipe>> recogniseMapper(ExpressionTree argument) {
    ExpressionTree mapper = Syntax.unwrap(argument);
    if (mapper instanceof MemberReferenceTree reference
        && reference.getName().contentEquals("stream")
        && body.variables().isQualifier(reference.getQualifierExpression())
        && Hierarchy.isPlatform(body.element(reference), body.catalog().program().elements())) {
      Term qualifier = body.typeOf(reference.getQualifierExpression());
      return holdsElements(qualifier) || body.types().isSubclass(qualifier, "java.util.Arrays")
          ? Optional.of(element -> elementsOf(element, reference))
          : Optional.empty();
    }
    if (!(mapper instanceof LambdaExpressionTree lambda)) {
      return Optional.empty();
    }
    return recogniseChoice(resultOf(lambda))
        .map(
            inner ->
                element -> {
                  body.assign(body.element(lambda.getParameters().getFirst()), element);
                  return inner.get();
                });
  }

  /** The one expression that a lambda returns, or else its body. */
  static Tree resultOf(LambdaExpressionTree lambda) {
    return lambda.getBody() instanceof BlockTree block
            && block.getStatements().size() == 1
            && block.getStatements().getFirst() instanceof ReturnTree returned
        ? returned.getExpression()
        : lambda.getBody();
  }

  /** A conditional is evaluated where the pipeline runs, which is right only inside flatMap. */
  private Optional<Supplier<Pipe>> recogniseChoice(Tree expression) {
    if (!(expression instanceof ExpressionTree written
        && Syntax.unwrap(written) instanceof ConditionalExpressionTree choice)) {
      return recognise(expression, false, false);
    }
    Optional<Supplier<Pipe>> then = recogniseChoice(choice.getTrueExpression());
    Optional<Supplier<Pipe>> otherwise = recogniseChoice(choice.getFalseExpression());
    if (then.isEmpty() || otherwise.isEmpty()) {
      return Optional.empty();
    }
    Pipe either =
        (changing, downstream) -> {
          Target after = body.flow().target("after");
          Function<Supplier<Pipe>, Runnable> arm =
              pipe ->
                  () -> {
                    pipe.get().run(changing, downstream);
                    body.flow().jump(after);
                  };
          body.conditions()
              .choose(choice.getCondition(), arm.apply(then.get()), arm.apply(otherwise.get()));
          body.flow().enter(after);
        };
    return Optional.of(() -> either);
  }

  private boolean mayWriteInArguments(LibraryCall call) {
    return !call.tree().getArguments().stream().allMatch(this::runsNothing);
  }

  private boolean runsNothing(ExpressionTree expression) {
    return switch (Syntax.unwrap(expression)) {
      case LambdaExpressionTree lambda -> true;
      case LiteralTree literal -> true;
      case IdentifierTree name -> true;
      case MemberSelectTree member -> runsNothing(member.getExpression());
      case MemberReferenceTree reference -> runsNothing(reference.getQualifierExpression());
      case MethodInvocationTree invocation ->
          LibraryCall.of(body, invocation)
              .filter(
                  call ->
                      COMBINATORS.contains(call.owner())
                          && !call.name().matches("compare|equals|test"))
              .filter(
                  call -> runsNothing(invocation.getMethodSelect()) && !mayWriteInArguments(call))
              .isPresent();
      default -> false;
    };
  }

  Pipe elementsOf(Atom container, Tree tree) {
    return elementsOf(container, false, tree);
  }

  /**
   * Some collections give a stream what they hold when it is made, and others what they hold when
   * it is walked. So one that waits goes through a view, of which a write leaves nothing known.
   */
  private Pipe elementsOf(Atom container, boolean waits, Tree tree) {
    Library library = body.library();
    Atom view = library.requireNonNull(container, tree);
    if (body.types().isSubclass(body.atBound(container).type(), "java.util.Optional")) {
      return (changing, downstream) ->
          body.conditions()
              .when(
                  library.call("java.util.Optional", "isPresent()", tree, container),
                  () ->
                      downstream.accept(
                          library.call("java.util.Optional", "get()", tree, container)));
    }
    return (changing, downstream) ->
        body.loops()
            .each(
                waits ? view : container,
                changing,
                "",
                tree,
                (element, after) -> downstream.accept(element));
  }

  private boolean holdsElements(Term type) {
    Term bound = body.types().upperBound(type, body.scope());
    return body.types().isSubclass(bound, "java.util.Collection")
        || body.types().isSubclass(bound, "java.util.Optional");
  }

  private Pipe characters(Atom text, Tree tree) {
    Pipe characters =
        elementsOf(body.library().call("java.lang.String", "toCharArray()", tree, text), tree);
    return (changing, downstream) ->
        characters.run(
            changing,
            each -> downstream.accept(body.conversions().convert(each, Scalar.INT.type())));
  }

  private Optional<Supplier<Pipe>> factory(LibraryCall call) {
    return switch (call.name()) {
      case "empty" -> Optional.of(() -> (changing, downstream) -> {});
      case "of" ->
          Optional.of(
              () -> {
                Atom only =
                    body.conversions()
                        .convert(
                            call.arguments().getFirst(),
                            StreamStages.elementType(body, call.tree()));
                return (changing, downstream) -> downstream.accept(only);
              });
      case "range", "rangeClosed" -> Optional.of(() -> range(call));
      case "concat" ->
          recognise(call.argument(0), false, true)
              .flatMap(
                  first ->
                      recognise(call.argument(1), false, true)
                          .map(second -> () -> both(first.get(), second.get())));
      default -> Optional.empty();
    };
  }

  private static Pipe both(Pipe first, Pipe second) {
    return (changing, downstream) -> {
      first.run(changing, downstream);
      second.run(changing, downstream);
    };
  }

  /** Tests before it steps, so that a closed range may end at the largest number. */
  private Pipe range(LibraryCall call) {
    List<Atom> ends = call.arguments();
    Atom end = ends.getLast();
    Flow flow = body.flow();
    Operators operators = new Operators(body);
    boolean closed = call.name().equals("rangeClosed");
    return (changing, downstream) -> {
      Flow.Slot index = new Flow.Slot();
      flow.set(index, ends.getFirst());
      Target after = flow.target("after");
      Target again = flow.loop(Pipe.plus(changing, index), body.span(call.tree()));
      Atom current = flow.get(index).orElseThrow();
      body.conditions()
          .require(
              operators.compare(closed ? Operator.LESS_OR_EQUAL : Operator.LESS, current, end),
              after);
      downstream.accept(current);
      if (closed) {
        body.conditions().require(operators.compare(Operator.LESS, current, end), after);
      }
      flow.set(index, operators.plus(current, 1));
      flow.jump(again, body.span(call.tree()));
      flow.enter(after);
    };
  }
}
