package dev.totum.kernel.typing;

import dev.totum.kernel.problem.Problem;

/** Abandons a declaration at its first type error, since later ones may only follow from it. */
public final class IllTyped extends RuntimeException {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // It never leaves the kernel.
  private final Problem problem;

  public IllTyped(Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
