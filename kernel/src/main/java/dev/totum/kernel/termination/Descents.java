package dev.totum.kernel.termination;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.List;

/**
 * What was found about a group, for people to read. No verdict depends on it. Measures are in the
 * user's names, such as {@code e}, {@code hi - lo} or {@code length of xs}.
 */
public record Descents(
    List<Name> functions, List<Call> calls, List<Round> loops, List<Bound> bounds) {
  /**
   * A call within the group, with the measures of the callee that are below, or not above, one of
   * the caller's.
   */
  public record Call(
      Name caller, Name callee, Span span, List<String> smaller, List<String> noLarger) {}

  /**
   * A loop, with the measures that fall in some round and rise in none, or else that fall in some
   * round.
   */
  public record Round(Name function, Span loop, List<String> smaller) {}

  /** A verified bound on a result, such as {@code size(result) <= size(xs) - 1}. */
  public record Bound(Name function, String text) {}
}
