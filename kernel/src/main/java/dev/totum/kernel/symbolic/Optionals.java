package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import java.util.List;
import java.util.Optional;

/**
 * An Optional never changes, so what it holds is followed as if it were a field, which is null
 * while it is empty.
 */
public final class Optionals {
  /** Stands where the constructor of a field would. */
  public static final Name CONTENT = new Name("#content", "get");

  private static final String TYPE = "java.util.Optional";

  private Optionals() {}

  public static boolean isOptional(Term type) {
    return type instanceof Term.NamedType named && named.name().id().equals(TYPE);
  }

  /** What a call gives, if it takes the content out or is known to fall back on its default. */
  static Optional<Value> taken(Declaration.Callable callee, List<Value> arguments, State state) {
    if (is(callee, "orElse") && state.quantity(arguments.get(1), Norm.LENGTH).equals(Linear.ZERO)) {
      return Optional.of(arguments.getLast());
    }
    return is(callee, "get") || is(callee, "orElseThrow")
        ? Optional.of(state.project(arguments.get(1), CONTENT, 0))
            .filter(content -> !(content instanceof Value.Null))
        : Optional.empty();
  }

  /** Learns the content of the result, if the call makes an Optional. */
  static void made(Declaration.Callable callee, List<Value> arguments, Value result, State state) {
    if (result instanceof Symbol symbol
        && (is(callee, "of") || is(callee, "ofNullable") || is(callee, "empty"))) {
      state.fill(symbol, is(callee, "empty") ? new Value.Null() : arguments.getLast());
    }
  }

  private static boolean is(Declaration.Callable callee, String method) {
    return callee instanceof Declaration.External
        && callee.name().id().startsWith(TYPE + "#" + method + "(");
  }
}
