package dev.totum.kernel.limit;

/** What is left of a limit. The kernel refuses a declaration whose check overspends. */
public final class Budget {
  private final Limit limit;
  private final long allowed;
  private long spent;

  Budget(Limit limit, long allowed) {
    this.limit = limit;
    this.allowed = allowed;
  }

  public void spend() {
    spend(1);
  }

  public void spend(long amount) {
    spent += amount;
    if (spent > allowed) {
      throw new Exhausted(limit, allowed);
    }
  }

  /** Abandons the check that ran out. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Limit limit;
    private final long allowed;

    private Exhausted(Limit limit, long allowed) {
      super(limit + " > " + allowed, null, false, false);
      this.limit = limit;
      this.allowed = allowed;
    }

    public Limit limit() {
      return limit;
    }

    public long allowed() {
      return allowed;
    }
  }
}
