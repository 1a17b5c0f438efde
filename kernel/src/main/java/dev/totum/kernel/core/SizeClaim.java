package dev.totum.kernel.core;

import java.util.List;

/**
 * A written bound, {@code variable + offset}: above the height of data, below the depth of codata.
 * Bounds of one function that name the same variable share it.
 *
 * @param parameter the position among the function's parameters, or {@link #RESULT}
 * @param path from that type to the bounded one: at a named type an index among its arguments, and
 *     at a function type an index among its parameters, or {@link #RESULT}. A functional interface
 *     counts as its arrow.
 * @param type the bounded type
 */
public record SizeClaim(
    int parameter, List<Integer> path, Term type, String variable, int offset, Span span)
    implements Claim {
  public static final int RESULT = -1;
}
