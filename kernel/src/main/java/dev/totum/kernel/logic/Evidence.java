package dev.totum.kernel.logic;

import java.util.List;

/**
 * An explicit proof of an equation between nodes. A proposition is proved by showing it equal to
 * true, and a contradiction is the equation {@code true = false}. Evidence shares its parts, so it
 * is compared by identity.
 */
public sealed interface Evidence {
  /** The proposition has this truth, as is assumed further out. */
  record Assumed(Node proposition, boolean truth) implements Evidence {}

  record Reflexivity(Node node) implements Evidence {}

  record Symmetry(Evidence equation) implements Evidence {}

  record Transitivity(Evidence first, Evidence second) implements Evidence {}

  /** Equal arguments give equal results. This is the paper's conversion. */
  record Congruence(Head head, List<Evidence> arguments) implements Evidence {}

  /** The node equals what it reduces to. A chain of these is the paper's join. */
  record Step(Node node) implements Evidence {}

  /** The contract of the called function holds of this call. */
  record Promised(Node call) implements Evidence {}

  /** From {@code (a == b) = true}, that {@code a = b}. */
  record Reflection(Evidence holds) implements Evidence {}

  /** From {@code (x instanceof C) = true}, that x is C of its fields. */
  record Shape(Evidence holds) implements Evidence {}

  /** Equal values of one constructor have equal fields. */
  record Injectivity(Evidence equation, int index) implements Evidence {}

  /** Different constructors or constants are not equal. This is the paper's contradiction. */
  record Clash(Evidence equation) implements Evidence {}

  /** No value is a part of itself. Each link says that a field of the one before is constructed. */
  record Cycle(List<Evidence> links) implements Evidence {}

  /** No integers satisfy all these equations, as {@link Numbers} finds in one of its two ways. */
  record Arithmetic(List<Evidence> equations, boolean modular) implements Evidence {}

  /** The assumption leads to a contradiction, so its proposition has the other truth. */
  record Refutation(Assumed assumption, Evidence contradiction) implements Evidence {}
}
