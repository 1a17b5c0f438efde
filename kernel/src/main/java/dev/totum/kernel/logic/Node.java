package dev.totum.kernel.logic;

import dev.totum.kernel.core.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A term of the logic, without types or binders. {@link Nodes} makes each term only once. */
public final class Node {
  private final Head head;
  private final List<Node> arguments;
  private final @Nullable Scalar scalar;
  private final int id;

  Node(Head head, List<Node> arguments, int id) {
    this.head = head;
    this.arguments = arguments;
    this.id = id;
    this.scalar =
        head instanceof Head.Choice ? common(arguments.get(1), arguments.get(2)) : head.scalar();
  }

  private static @Nullable Scalar common(Node one, Node other) {
    if (one.scalar == other.scalar) {
      return one.scalar;
    }
    return one.isIntegral() && other.isIntegral() ? Scalar.EXACT : null;
  }

  public Head head() {
    return head;
  }

  public List<Node> arguments() {
    return arguments;
  }

  public Node argument(int index) {
    return arguments.get(index);
  }

  /** Null for a reference, and for a scalar that came out of a generic type. */
  public @Nullable Scalar scalar() {
    return scalar;
  }

  /** Larger than that of each argument. */
  public int id() {
    return id;
  }

  public boolean isBoolean() {
    return scalar == Scalar.BOOLEAN;
  }

  public boolean isIntegral() {
    return scalar != null && scalar.isIntegral();
  }

  /** Whether it is a constant or a constructor's value. Two with different heads differ. */
  public boolean isForm() {
    return head instanceof Head.Constant || head instanceof Head.Construct;
  }

  public boolean is(boolean truth) {
    return head instanceof Head.Constant constant && constant.value().equals(truth);
  }

  /** Whether it is one of these, or has one inside. */
  public boolean mentions(Set<Node> wanted) {
    return has(wanted::contains);
  }

  /** Whether it, or anything in it, passes a test. */
  public boolean has(Predicate<Node> test) {
    return has(test, new HashSet<>());
  }

  private boolean has(Predicate<Node> test, Set<Node> seen) {
    return seen.add(this)
        && (test.test(this) || arguments.stream().anyMatch(part -> part.has(test, seen)));
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id * 0x9E3779B1;
  }
}
