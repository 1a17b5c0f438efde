package dev.totum.samples.collections;

import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.samples.collections.Lists.Cons;
import dev.totum.samples.collections.Lists.Nil;
import dev.totum.samples.collections.Lists.Seq;
import java.util.function.BiPredicate;

/** Unbalanced search trees, which sorted input makes as deep as they are large. */
public final class SearchTrees {
  private SearchTrees() {}

  @Data
  public sealed interface Tree<T> {}

  public record Leaf<T>() implements Tree<T> {}

  public record Node<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

  /** The tree with the element in it. An equal element that is already there stays. */
  @Fun
  public static <T> Tree<T> insert(Tree<T> tree, T element, BiPredicate<T, T> less) {
    return switch (tree) {
      case Leaf<T>() -> new Node<>(tree, element, tree);
      case Node<T>(var left, var value, var right) when less.test(element, value) ->
          new Node<>(insert(left, element, less), value, right);
      case Node<T>(var left, var value, var right) when less.test(value, element) ->
          new Node<>(left, value, insert(right, element, less));
      case Node<T> equal -> equal;
    };
  }

  @Fun
  public static <T> boolean contains(Tree<T> tree, T element, BiPredicate<T, T> less) {
    if (!(tree instanceof Node<T> node)) {
      return false;
    }
    if (less.test(element, node.value())) {
      return contains(node.left(), element, less);
    }
    return !less.test(node.value(), element) || contains(node.right(), element, less);
  }

  @Fun
  public static <T> Tree<T> of(Seq<T> elements, BiPredicate<T, T> less) {
    Tree<T> empty = new Leaf<>();
    return Lists.foldLeft(elements, empty, (tree, element) -> insert(tree, element, less));
  }

  /** The elements, smallest first. */
  @Fun
  public static <T> Seq<T> inOrder(Tree<T> tree) {
    return prepend(tree, new Nil<>());
  }

  @Fun
  private static <T> Seq<T> prepend(Tree<T> tree, Seq<T> rest) {
    return switch (tree) {
      case Leaf<T>() -> rest;
      case Node<T>(var left, var value, var right) ->
          prepend(left, new Cons<>(value, prepend(right, rest)));
    };
  }
}
