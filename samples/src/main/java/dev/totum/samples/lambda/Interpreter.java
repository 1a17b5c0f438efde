package dev.totum.samples.lambda;

import dev.totum.Data;
import dev.totum.Partial;
import dev.totum.samples.lambda.Scope.Bound;
import java.util.function.UnaryOperator;

/**
 * Runs programs, which may not end. {@code InterpreterEval.runWithin(fuel, text)} always does, so a
 * server can give it a stranger's text.
 */
public final class Interpreter {
  /** A function of the program is a function of Java, so this type is not positive. */
  @Partial
  @Data
  sealed interface Value {}

  record Whole(long value) implements Value {}

  record Closure(UnaryOperator<Value> body) implements Value {}

  private Interpreter() {}

  @Partial
  public static long run(String text) throws Rejected {
    Term program = Parser.parse(text);
    if (!(Typing.typeOf(program) instanceof Type.Int)) {
      throw new Rejected("the program gives a function");
    }
    return number(program, new Scope.Empty<>());
  }

  /** The casts cannot fail, since the term has a type. */
  @Partial
  private static Value eval(Term term, Scope<Value> scope) {
    return switch (term) {
      case Term.Literal(var value) -> new Whole(value);
      case Term.Variable(var name) -> scope.find(name).orElseThrow();
      case Term.Lambda(var parameter, var type, var body) ->
          new Closure(argument -> eval(body, new Bound<>(parameter, argument, scope)));
      case Term.Apply(var function, var argument) ->
          ((Closure) eval(function, scope)).body().apply(eval(argument, scope));
      case Term.Subtract(var left, var right) ->
          new Whole(number(left, scope) - number(right, scope));
      case Term.IfZero(var test, var then, var otherwise) ->
          eval(number(test, scope) == 0 ? then : otherwise, scope);
      case Term.Fix(var name, var result, var function) ->
          new Closure(
              argument ->
                  eval(
                      function.body(),
                      new Bound<>(
                          function.parameter(),
                          argument,
                          new Bound<>(name, eval(term, scope), scope))));
    };
  }

  @Partial
  private static long number(Term term, Scope<Value> scope) {
    return ((Whole) eval(term, scope)).value();
  }
}
