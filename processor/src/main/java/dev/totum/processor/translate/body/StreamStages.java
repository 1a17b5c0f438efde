package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Inlines the intermediate operations of a sequential stream, which take one element at a time. */
record StreamStages(Body body, LibraryCall call) {
  /**
   * A pipeline that sorts somewhere. Its last sorting takes in all its input even if nothing is
   * wanted, and only then asks the later stages whether to hand on the first element.
   *
   * @param stops emit the tests of those stages, while they are being run
   */
  private record Sorted(Pipe pipe, List<Runnable> stops) implements Pipe {
    @Override
    public void run(List<Flow.Slot> changing, Consumer<Atom> downstream) {
      pipe.run(changing, downstream);
    }
  }

  /** The type of the elements of an expression that gives a stream. */
  static Term elementType(Body body, Tree stream) {
    NamedType type = (NamedType) body.typeOf(stream);
    return switch (type.name().display()) {
      case "IntStream" -> Scalar.INT.type();
      case "LongStream" -> Scalar.LONG.type();
      case "DoubleStream" -> Scalar.DOUBLE.type();
      default -> type.arguments().getFirst();
    };
  }

  Optional<Supplier<Pipe>> after(Supplier<Pipe> upstream) {
    return stage().map(stage -> () -> join(upstream.get(), stage));
  }

  private static Pipe join(Pipe upstream, UnaryOperator<Pipe> stage) {
    Pipe joined = stage.apply(upstream);
    return upstream instanceof Sorted before && !(joined instanceof Sorted)
        ? new Sorted(joined, before.stops)
        : joined;
  }

  private Optional<UnaryOperator<Pipe>> stage() {
    return switch (call.name()) {
      case "map", "mapToInt", "mapToLong", "mapToDouble", "mapToObj" ->
          Optional.of(upstream -> map(upstream, call.callback(0)::call));
      case "boxed", "asLongStream", "asDoubleStream" ->
          Optional.of(upstream -> map(upstream, element -> element));
      case "peek" -> Optional.of(this::peek);
      case "filter" -> Optional.of(upstream -> filter(upstream, call.callback(0)::call));
      case "flatMap", "flatMapToInt", "flatMapToLong", "flatMapToDouble" ->
          new StreamSources(body)
              .recogniseMapper(call.argument(0))
              .map(mapper -> upstream -> flatMap(upstream, mapper));
      case "distinct" -> Optional.of(this::distinct);
      case "sorted" -> maySkipSorting() ? Optional.empty() : Optional.of(this::sorted);
      case "limit" -> Optional.of(this::limit);
      case "skip" -> Optional.of(this::skip);
      case "takeWhile" -> Optional.of(this::takeWhile);
      case "dropWhile" -> Optional.of(this::dropWhile);
      default -> Optional.empty();
    };
  }

  private Pipe map(Pipe upstream, UnaryOperator<Atom> function) {
    return (changing, downstream) ->
        upstream.run(changing, element -> downstream.accept(typed(function.apply(element))));
  }

  private Pipe peek(Pipe upstream) {
    Callback action = call.callback(0);
    return map(
        upstream,
        element -> {
          action.call(element);
          return element;
        });
  }

  private Pipe filter(Pipe upstream, UnaryOperator<Atom> test) {
    return (changing, downstream) ->
        upstream.run(
            changing,
            element ->
                body.conditions().when(test.apply(element), () -> downstream.accept(element)));
  }

  private Pipe flatMap(Pipe upstream, Function<Atom, Pipe> mapper) {
    return (changing, downstream) ->
        upstream.run(
            changing,
            element ->
                mapper.apply(element).run(changing, inner -> downstream.accept(typed(inner))));
  }

  private Pipe distinct(Pipe upstream) {
    return (changing, downstream) -> {
      Buffer seen =
          Buffer.create(body, "java.util.HashSet", elementType(body, call.tree()), call.tree());
      filter(upstream, seen::add).run(changing, downstream);
    };
  }

  /**
   * The JDK does not gather elements that it knows to be in their natural order. Whether it does
   * shows in when, and how often, the callbacks before this stage run.
   */
  private boolean maySkipSorting() {
    boolean callsBack = false;
    Optional<LibraryCall> at =
        call.arity() == 0 ? LibraryCall.of(body, call.receiver()) : Optional.empty();
    for (; at.isPresent(); at = LibraryCall.of(body, at.get().receiver())) {
      LibraryCall stage = at.get();
      if (Hierarchy.isStatic(stage.method())) {
        return callsBack && stage.name().startsWith("range");
      }
      if (!stage.isOn("java.util.stream.BaseStream")) {
        return callsBack
            && stage.name().equals("stream")
            && !body.types().isSubclass(body.typeOf(stage.receiver()), "java.util.List");
      }
      if (stage.name().matches("map.*|flatMap.*")) {
        return false;
      }
      callsBack |= stage.name().matches("filter|peek|takeWhile|dropWhile");
      if (stage.name().equals("sorted") && callsBack) {
        return true;
      }
    }
    return false;
  }

  private Pipe sorted(Pipe upstream) {
    List<Atom> order = call.arguments();
    order.forEach(comparator -> body.library().requireNonNull(comparator, call.tree()));
    List<Runnable> stops = new ArrayList<>();
    Pipe sorting =
        (changing, downstream) -> {
          Buffer all =
              Buffer.create(
                  body, "java.util.ArrayList", elementType(body, call.tree()), call.tree());
          upstream.run(List.of(), all::add);
          if (order.isEmpty()) {
            body.library()
                .call("java.util.Collections", "sort(List)", call.tree(), all.container());
          } else {
            body.library()
                .call(
                    "java.util.List",
                    "sort(Comparator)",
                    call.tree(),
                    all.container(),
                    order.getFirst());
          }
          stops.forEach(Runnable::run);
          map(new StreamSources(body).elementsOf(all.container(), call.tree()), element -> element)
              .run(changing, downstream);
        };
    return new Sorted(sorting, stops);
  }

  /** Stops as soon as the last element has gone through, without asking for another. */
  private Pipe limit(Pipe upstream) {
    Atom most = count();
    Flow flow = body.flow();
    return (changing, downstream) -> {
      Flow.Slot left = new Flow.Slot();
      flow.set(left, most);
      Target done = flow.target("done");
      Runnable stopAtZero = () -> body.conditions().require(isPositive(left), done);
      List<Runnable> stops = upstream instanceof Sorted sorted ? sorted.stops : new ArrayList<>();
      stops.add(stopAtZero);
      if (!(upstream instanceof Sorted)) {
        stopAtZero.run();
      }
      upstream.run(
          Pipe.plus(changing, left),
          element -> {
            countDown(left);
            downstream.accept(element);
            stopAtZero.run();
          });
      stops.removeLast();
      flow.fallInto(done);
    };
  }

  private Pipe skip(Pipe upstream) {
    Atom skipped = count();
    return (changing, downstream) -> {
      Flow.Slot left = new Flow.Slot();
      body.flow().set(left, skipped);
      upstream.run(
          Pipe.plus(changing, left),
          element ->
              body.conditions()
                  .either(
                      isPositive(left), () -> countDown(left), () -> downstream.accept(element)));
    };
  }

  private Pipe takeWhile(Pipe upstream) {
    Callback test = call.callback(0);
    return (changing, downstream) -> {
      Target done = body.flow().target("done");
      upstream.run(
          changing,
          element -> {
            body.conditions().require(test.call(element), done);
            downstream.accept(element);
          });
      body.flow().fallInto(done);
    };
  }

  private Pipe dropWhile(Pipe upstream) {
    Callback test = call.callback(0);
    Flow flow = body.flow();
    Atom no = Atom.of(Term.Literal.of(false));
    return (changing, downstream) -> {
      Flow.Slot dropping = new Flow.Slot();
      flow.set(dropping, Atom.of(Term.Literal.of(true)));
      upstream.run(
          Pipe.plus(changing, dropping),
          element -> {
            Atom drop =
                body.conditions()
                    .select(
                        flow.get(dropping).orElseThrow(),
                        no.type(),
                        () -> test.call(element),
                        () -> no);
            flow.set(dropping, drop);
            body.conditions().either(drop, () -> {}, () -> downstream.accept(element));
          });
    };
  }

  /** The argument of limit or skip. If it is negative, the JDK's own method throws. */
  private Atom count() {
    Atom count = call.arguments().getFirst();
    Atom zero = Atom.of(Term.Literal.of(0, Scalar.LONG));
    if (!(count.term() instanceof Term.Literal literal && (Long) literal.value() >= 0)) {
      body.conditions()
          .when(
              new Operators(body).compare(Operator.LESS, count, zero),
              () -> {
                Atom empty = body.library().call("java.util.stream.Stream", "empty()", call.tree());
                body.library()
                    .call("java.util.stream.Stream", "limit(long)", call.tree(), empty, count);
              });
    }
    return count;
  }

  private Atom isPositive(Flow.Slot counter) {
    Atom zero = Atom.of(Term.Literal.of(0, Scalar.LONG));
    return new Operators(body)
        .compare(Operator.GREATER, body.flow().get(counter).orElseThrow(), zero);
  }

  private void countDown(Flow.Slot counter) {
    body.flow().set(counter, new Operators(body).plus(body.flow().get(counter).orElseThrow(), -1));
  }

  private Atom typed(Atom element) {
    return body.conversions().convert(element, elementType(body, call.tree()));
  }
}
