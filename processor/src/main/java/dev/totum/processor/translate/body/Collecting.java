package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Inlines {@code collect}. The functions that the common collectors apply to each element are
 * inlined, and the JDK's own collector is fed their results, one at a time.
 */
record Collecting(Body body, LibraryCall terminal) {
  private static final String ENTRY = "java.util.Map.Entry";
  private static final String PLAIN_COLLECTIONS =
      "java\\.util\\.(ArrayList|LinkedList|ArrayDeque|HashSet|LinkedHashSet|TreeSet)";

  Atom collect(Pipe pipe, ExpressionTree collector, Term element) {
    LibraryCall call =
        LibraryCall.of(body, collector)
            .filter(found -> found.owner().equals("java.util.stream.Collectors"))
            .orElse(null);
    if (call != null) {
      new Provisos(body).check(call.method(), call.tree());
    }
    return switch (call == null ? "" : call.name()) {
      case "toList" -> gather(pipe, "java.util.ArrayList", element);
      case "toSet" -> gather(pipe, "java.util.HashSet", element);
      case "toCollection" ->
          madeBy(Objects.requireNonNull(call).argument(0))
              .map(type -> gather(pipe, type, element))
              .orElseGet(() -> feed(pipe, body.expressions().value(collector)));
      case "mapping" -> mapping(pipe, Objects.requireNonNull(call));
      case "toMap", "toUnmodifiableMap" -> toMap(pipe, Objects.requireNonNull(call));
      case "summingInt",
          "summingLong",
          "summingDouble",
          "averagingInt",
          "averagingLong",
          "averagingDouble" ->
          arithmetic(pipe, Objects.requireNonNull(call));
      default -> feed(pipe, body.expressions().value(collector));
    };
  }

  /** The class, if the supplier is the constructor of one of the JDK's plain collections. */
  private Optional<String> madeBy(ExpressionTree supplier) {
    return Syntax.unwrap(supplier) instanceof MemberReferenceTree reference
            && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW
        ? Optional.of(Hierarchy.owner(body.element(reference)).getQualifiedName().toString())
            .filter(type -> type.matches(PLAIN_COLLECTIONS))
        : Optional.empty();
  }

  private Atom gather(Pipe pipe, String type, Term element) {
    Buffer all = Buffer.create(body, type, element, terminal.tree());
    pipe.run(List.of(), all::add);
    return all.container();
  }

  private Atom mapping(Pipe pipe, LibraryCall call) {
    Callback function = call.callback(0);
    return collect(map(pipe, function::call), call.argument(1), function.result());
  }

  private Atom toMap(Pipe pipe, LibraryCall call) {
    Callback key = call.callback(0);
    Callback value = call.callback(1);
    Tree tree = call.tree();
    Term pair =
        body.types().named("java.util.AbstractMap.SimpleEntry", key.result(), value.result());
    List<Atom> arguments = new ArrayList<>();
    arguments.add(projection(pair, key.result(), "getKey()", tree));
    arguments.add(projection(pair, value.result(), "getValue()", tree));
    arguments.addAll(
        new Arguments(body, call.method(), tree).after(2, call.tree().getArguments(), null));
    Atom collector = body.calls().invoke(call.method(), arguments, null, tree);
    return feed(
        map(
            pipe,
            element -> {
              List<Atom> both = List.of(key.call(element), value.call(element));
              return body.library()
                  .call(
                      "java.util.AbstractMap.SimpleEntry", "new(Object,Object)", pair, tree, both);
            }),
        collector);
  }

  private Atom projection(Term pair, Term part, String accessor, Tree tree) {
    return new Lambdas(body)
        .function(
            body.types().named("java.util.function.Function", pair, part),
            tree,
            (inner, entry) -> inner.library().call(ENTRY, accessor, tree, entry));
  }

  private Atom arithmetic(Pipe pipe, LibraryCall call) {
    Callback function = call.callback(0);
    Term box = body.types().box(CoreTypes.scalarOf(function.result()).orElseThrow());
    NamedType declared =
        (NamedType) body.translate(call.method().getParameters().getFirst().asType());
    Atom unbox =
        new Lambdas(body)
            .function(
                new NamedType(declared.name(), List.of(box)), call.tree(), (inner, boxed) -> boxed);
    return feed(
        map(pipe, function::call),
        body.calls().invoke(call.method(), List.of(unbox), null, call.tree()));
  }

  private Atom feed(Pipe pipe, Atom collector) {
    Tree tree = terminal.tree();
    Function<String, Atom> part =
        member -> body.library().call("java.util.stream.Collector", member, tree, collector);
    Atom container = body.calls().apply(part.apply("supplier()"), List.of(), tree);
    Atom accumulator = part.apply("accumulator()");
    pipe.run(
        List.of(), element -> body.calls().apply(accumulator, List.of(container, element), tree));
    return body.calls().apply(part.apply("finisher()"), List.of(container), tree);
  }

  private static Pipe map(Pipe pipe, UnaryOperator<Atom> function) {
    return (changing, downstream) ->
        pipe.run(changing, element -> downstream.accept(function.apply(element)));
  }
}
