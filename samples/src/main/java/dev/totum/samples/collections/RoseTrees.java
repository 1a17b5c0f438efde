package dev.totum.samples.collections;

import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.samples.collections.Lists.Cons;
import dev.totum.samples.collections.Lists.Nil;
import dev.totum.samples.collections.Lists.Seq;

/** Trees with any number of children: a type nested in a list, walked by mutual recursion. */
public final class RoseTrees {
  private RoseTrees() {}

  @Data
  public record Rose<T>(T label, Seq<Rose<T>> children) {}

  /** The labels, each before those of its children. */
  @Fun
  public static <T> Seq<T> labels(Rose<T> tree) {
    return prependTree(tree, new Nil<>());
  }

  @Fun
  private static <T> Seq<T> prependTree(Rose<T> tree, Seq<T> rest) {
    return new Cons<>(tree.label(), prependForest(tree.children(), rest));
  }

  @Fun
  private static <T> Seq<T> prependForest(Seq<Rose<T>> forest, Seq<T> rest) {
    return switch (forest) {
      case Nil<Rose<T>>() -> rest;
      case Cons<Rose<T>>(var first, var others) -> prependTree(first, prependForest(others, rest));
    };
  }
}
