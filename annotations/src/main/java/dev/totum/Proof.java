package dev.totum;

/**
 * Evidence for a proposition, which Totum checks during compilation. A proof carries nothing at run
 * time, and evaluators never compute one.
 */
public final class Proof {
  private static final Proof CHECKED = new Proof();

  private Proof() {}

  /** Proves the proposition that is wanted here, from the branches that lead here alone. */
  public static Proof by() {
    return CHECKED;
  }

  /**
   * Proves the proposition that is wanted here, by evaluating it and by rewriting with the facts
   * and with the conditions of the branches that lead here.
   */
  public static Proof by(Proof... facts) {
    return CHECKED;
  }

  /**
   * Lets total code call a {@link Partial} function.
   *
   * @param call the call, or an expression around it, written in place
   * @param proof shows {@code terminates(call)}
   */
  public static <T> T cast(T call, Proof proof) {
    return call;
  }

  /**
   * Stands in a branch that Totum shows to be unreachable.
   *
   * @throws IllegalArgumentException always, since only unchecked code that broke a precondition
   *     gets here
   */
  // It stands for a value of any type, and is written in order never to be reached.
  @SuppressWarnings({"DoNotCallSuggester", "TypeParameterUnusedInFormals"})
  public static <T> T impossible(Proof... facts) {
    throw new IllegalArgumentException("a precondition does not hold");
  }
}
