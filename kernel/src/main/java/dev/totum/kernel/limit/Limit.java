package dev.totum.kernel.limit;

/**
 * Every limit of the kernel and of its hosts. Each counts work, not time, so that all machines
 * agree.
 */
public enum Limit {
  /** Per function: the values, cases and branches of its core, which a host counts as it builds. */
  TRANSLATION_STEPS(100_000),
  /** Per string in a contract: its length. */
  CONTRACT_CHARACTERS(2_000),
  /** Per contract: steps spent writing out its conditionals case by case. */
  CONTRACT_STEPS(20_000),
  /** In a refinement or an overload: patterns inside each other. */
  PATTERN_NESTING(100),
  /** Per declaration: steps spent computing and comparing types. */
  EVALUATION_STEPS(5_000_000),
  /** Per function: steps that its proofs spend on integers. */
  ARITHMETIC_STEPS(50_000_000),
  /** Per {@code eval let}: steps spent computing its value. */
  RUNNING_STEPS(100_000_000),
  /** In a text: expressions and patterns inside each other. */
  NESTING(10_000),
  /** Per function: steps spent tracking which values reach each case. */
  COVERAGE_STEPS(20_000_000),
  /** Per function or refinement: steps spent finding which values are in which refinements. */
  REFINEMENT_STEPS(20_000_000),

  /** Per function: steps spent following which containers it writes. */
  EFFECT_STEPS(5_000_000),
  /** Per group of functions: distinct ways in which a chain of calls changes the arguments. */
  CALL_MATRICES(200_000),
  /** Per group of functions: steps of each further attempt at its summaries or its termination. */
  INFERENCE_STEPS(8_000_000),

  /** Per group of functions: all other steps spent showing that it ends. */
  TERMINATION_STEPS(50_000_000);

  private final long standard;

  Limit(long standard) {
    this.standard = standard;
  }

  public long standard() {
    return standard;
  }
}
