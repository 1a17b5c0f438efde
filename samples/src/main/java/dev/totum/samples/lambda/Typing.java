package dev.totum.samples.lambda;

import dev.totum.Fun;
import dev.totum.samples.lambda.Scope.Bound;
import dev.totum.samples.lambda.Type.Arrow;
import dev.totum.samples.lambda.Type.Int;

/** The simple types of terms. */
@Fun
public final class Typing {
  private Typing() {}

  public static Type typeOf(Term program) throws Rejected {
    return typeOf(program, new Scope.Empty<>());
  }

  private static Type typeOf(Term term, Scope<Type> scope) throws Rejected {
    return switch (term) {
      case Term.Literal literal -> new Int();
      case Term.Variable(var name) ->
          scope.find(name).orElseThrow(() -> new Rejected(name + " is not bound"));
      case Term.Lambda(var parameter, var type, var body) ->
          new Arrow(type, typeOf(body, new Bound<>(parameter, type, scope)));
      case Term.Apply(var function, var argument) -> {
        if (!(typeOf(function, scope) instanceof Arrow(var from, var to))) {
          throw new Rejected("a number is applied");
        }
        check(argument, from, scope);
        yield to;
      }
      case Term.Subtract(var left, var right) -> {
        check(left, new Int(), scope);
        yield check(right, new Int(), scope);
      }
      case Term.IfZero(var test, var then, var otherwise) -> {
        check(test, new Int(), scope);
        yield check(otherwise, typeOf(then, scope), scope);
      }
      case Term.Fix(var name, var result, var function) -> {
        Type self = new Arrow(function.type(), result);
        yield check(function, self, new Bound<>(name, self, scope));
      }
    };
  }

  private static Type check(Term term, Type expected, Scope<Type> scope) throws Rejected {
    Type found = typeOf(term, scope);
    if (!found.equals(expected)) {
      throw new Rejected("expected " + show(expected) + ", but found " + show(found));
    }
    return found;
  }

  private static String show(Type type) {
    return type instanceof Arrow(var from, var to)
        ? "(" + show(from) + " > " + show(to) + ")"
        : "int";
  }
}
