package dev.totum.kernel.witness;

/** The work that one run may do. */
final class Fuel {
  /** Of calls and of values. It keeps a run well within the checker's own stack. */
  private static final int DEEPEST = 200;

  private final int allowed;
  private int spent;

  Fuel(int allowed) {
    this.allowed = allowed;
  }

  void spend(int amount) {
    if (amount > allowed - spent) {
      spent = allowed;
      throw new Stop.OutOfFuel();
    }
    spent += amount;
  }

  void descend(int depth) {
    spend(1);
    if (depth > DEEPEST) {
      throw new Stop.OutOfFuel();
    }
  }

  int spent() {
    return spent;
  }
}
