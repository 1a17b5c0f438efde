package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Variable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables in scope with their values, innermost first. Immutable. */
final class Scope {
  static final Scope EMPTY = new Scope(Binder.of("", Types.ANY), Value.NULL, null);

  final Binder binder;
  final Value value;
  final int depth;
  private final @Nullable Scope outer;

  private Scope(Binder binder, Value value, @Nullable Scope outer) {
    this.binder = binder;
    this.value = value;
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  Scope with(Binder inner, Value bound) {
    return new Scope(inner, bound, this);
  }

  Scope outer() {
    return Objects.requireNonNull(outer, "a variable is not in scope");
  }

  Value lookUp(Variable wanted) {
    Scope scope = this;
    while (!scope.binder.variable().equals(wanted)) {
      scope = scope.outer();
    }
    return scope.value;
  }

  Scope outermost(int count) {
    Scope scope = this;
    while (scope.depth > count) {
      scope = scope.outer();
    }
    return scope;
  }
}
