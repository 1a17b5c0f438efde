package dev.totum.samples.lambda;

import dev.totum.Data;
import dev.totum.Fun;
import java.util.Optional;

/** What names stand for, innermost first. */
@Data
sealed interface Scope<A> {
  record Empty<A>() implements Scope<A> {}

  record Bound<A>(String name, A meaning, Scope<A> outer) implements Scope<A> {}

  @Fun
  default Optional<A> find(String wanted) {
    if (this instanceof Bound<A>(var name, var meaning, var outer)) {
      return name.equals(wanted) ? Optional.of(meaning) : outer.find(wanted);
    }
    return Optional.empty();
  }
}
