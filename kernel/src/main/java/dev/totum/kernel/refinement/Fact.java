package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Name;
import java.util.List;

/** What one path knows about one value. */
sealed interface Fact {
  /** A value, whose identity lets a test of one variable narrow its aliases and its containers. */
  final class Node {}

  /**
   * A value that has not been taken apart.
   *
   * @param nullable whether it may also be a null that was written, or that the host returned
   */
  record Open(Shape shape, boolean nullable) implements Fact {}

  record Built(Name constructor, List<Node> fields) implements Fact {}

  record Truth(boolean value) implements Fact {}

  record Negation(Node operand) implements Fact {}

  record Same(Node left, Node right) implements Fact {}

  record NullTest(Node operand) implements Fact {}
}
