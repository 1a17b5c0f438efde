package example.lists.internal;

import dev.totum.Fun;

/** Not exported, so users of the module cannot name it. */
public final class Weights {
  private Weights() {}

  @Fun
  public static long of(int item) {
    return 2L * item;
  }
}
