package dev.totum.processor.translate.flow;

import dev.totum.kernel.core.Term;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place in a term under construction. What fills it is built last of all, because the parameters
 * of a join are known only once every jump to it and every use of it has been seen.
 */
final class Hole {
  private final boolean reachable;
  private @Nullable Supplier<Term> content;

  Hole(boolean reachable) {
    this.reachable = reachable;
  }

  boolean isReachable() {
    return reachable;
  }

  void fill(Supplier<Term> content) {
    this.content = content;
  }

  Term build() {
    return Objects.requireNonNull(content, "a path was left open").get();
  }
}
