package dev.totum.processor.read;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;

/** The typed tree of a declaration, with its file. */
public record Written<T extends Tree>(TypedUnit unit, T tree) {
  public Span span() {
    return unit.span(tree);
  }
}
