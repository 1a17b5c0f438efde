package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A function argument of an inlined JDK method. Each call of it emits its code anew. */
record Callback(Term result, Function<List<Atom>, Atom> code) {
  private static final Map<String, String> BOXES =
      Map.of(
          "comparingInt", "java.lang.Integer",
          "comparingLong", "java.lang.Long",
          "comparingDouble", "java.lang.Double");

  /** Computes now what Java computes when it passes the argument. */
  static Callback of(Body body, ExpressionTree argument) {
    Term type = body.types().upperBound(body.typeOf(argument), body.scope());
    Term.Pi arrow =
        body.catalog()
            .typeDeclarations()
            .arrow(type)
            .orElseThrow(
                () ->
                    new Unsupported(argument, "a callback of this type", "Write it as a lambda."));
    Optional<LibraryCall> negation =
        LibraryCall.of(body, argument)
            .filter(
                call ->
                    call.owner().equals("java.util.function.Predicate")
                        && call.name().equals("not"));
    if (negation.isPresent()) {
      Callback test = negation.get().callback(0);
      return new Callback(
          test.result,
          arguments ->
              new Operators(body).operate(Operator.NOT, test.result, test.code.apply(arguments)));
    }
    Optional<Callback> byKey =
        LibraryCall.of(body, argument)
            .filter(call -> call.owner().equals("java.util.Comparator"))
            .flatMap(call -> comparing(body, call, arrow.result()));
    if (byKey.isPresent()) {
      return byKey.get();
    }
    if (!Lambdas.isFunction(argument)) {
      Atom function = body.expressions().value(argument, type);
      body.library().requireNonNull(function, argument);
      return new Callback(
          arrow.result(), arguments -> body.calls().apply(function, arguments, argument));
    }
    Lambdas.Code code = new Lambdas(body).code(Syntax.unwrap(argument));
    return new Callback(
        arrow.result(),
        arguments -> {
          List<Atom> converted = new ArrayList<>();
          for (Binder parameter : arrow.parameters()) {
            converted.add(
                body.conversions().convert(arguments.get(converted.size()), parameter.type()));
          }
          return body.expressions()
              .joined(
                  arrow.result(),
                  sink ->
                      code.run(
                          body.with(Exits.NONE.with(Exits.RETURN, arrow.result(), sink)),
                          converted));
        });
  }

  /** A comparator by a primitive key takes the key of its left argument, then of its right one. */
  private static Optional<Callback> comparing(Body body, LibraryCall call, Term result) {
    String box = BOXES.get(call.name());
    if (box == null) {
      return Optional.empty();
    }
    Callback key = call.callback(0);
    String compare =
        "compare(%1$s,%1$s)"
            .formatted(call.name().substring("comparing".length()).toLowerCase(Locale.ROOT));
    return Optional.of(
        new Callback(
            result,
            pair -> {
              Atom left = key.call(pair.getFirst());
              Atom right = key.call(pair.getLast());
              return body.library().call(box, compare, call.tree(), left, right);
            }));
  }

  Atom call(Atom... arguments) {
    return code.apply(List.of(arguments));
  }
}
