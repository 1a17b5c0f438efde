package dev.totum.kernel.logic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.symbolic.Types;
import java.util.function.Predicate;

/** The logic in which one function is checked. Nodes of different instances do not mix. */
public final class Logic {
  /** What all the instances for one program share. */
  public record Setting(
      Program program, Behaviours behaviours, Types sizes, Predicate<Name> passed) {}

  private final Setting setting;
  private final Budget budget;
  private final Budget arithmetic;
  private final boolean strict;
  private final Nodes nodes;
  private final Definitions definitions;

  /**
   * Makes a logic with no nodes yet.
   *
   * @param strict whether any reference may be null. Otherwise data is taken to hold no null.
   */
  public Logic(Setting setting, Limits limits, boolean strict) {
    this.setting = setting;
    this.budget = limits.budget(Limit.EVALUATION_STEPS);
    this.arithmetic = limits.budget(Limit.ARITHMETIC_STEPS);
    this.strict = strict;
    this.nodes = new Nodes(setting.program, budget);
    this.definitions = new Definitions(this);
  }

  public Setting setting() {
    return setting;
  }

  public Program program() {
    return setting.program;
  }

  public Behaviours behaviours() {
    return setting.behaviours;
  }

  public StaticTypes types() {
    return setting.behaviours.types();
  }

  public Budget budget() {
    return budget;
  }

  Budget arithmetic() {
    return arithmetic;
  }

  public boolean isStrict() {
    return strict;
  }

  public Nodes nodes() {
    return nodes;
  }

  public Definitions definitions() {
    return definitions;
  }
}
