package dev.totum.runtime;

/** The functions of one evaluator, cut into numbered states that a {@link Machine} runs. */
public interface Steps {
  /** Runs from {@code state} for a while, and returns the state that comes next. */
  int run(Machine machine, int state) throws Throwable;
}
