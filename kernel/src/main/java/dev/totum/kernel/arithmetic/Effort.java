package dev.totum.kernel.arithmetic;

/**
 * How much goes into one answer. What does not fit is left out, which only weakens the answer.
 *
 * @param facts how many are looked at, the nearest first
 * @param factsEach how many of them about any one unknown
 * @param distinctions how many of their disjunctions are split
 * @param cases how many cases may come of that
 * @param paths how many paths through a body are kept apart
 */
public record Effort(int facts, int factsEach, int distinctions, int cases, int paths) {
  public static final Effort FULL = new Effort(80, 48, 32, 24, 8);
  public static final Effort SLIGHT = new Effort(20, 6, 4, 4, 1);
}
