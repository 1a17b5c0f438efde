package dev.totum.kernel.arithmetic;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method with bounded variables, over exact rationals. Each row gives one basic
 * variable in terms of the others. Always choosing the lowest variable (Bland's rule) makes it end.
 */
final class Simplex {
  private final Budget budget;
  private final Map<Unknown, Variable> variables = new LinkedHashMap<>();
  private final List<Variable> columns = new ArrayList<>();
  private final List<Variable> basics = new ArrayList<>();
  private final List<Rational[]> rows = new ArrayList<>();

  private static final class Variable {
    final int rank;
    @Nullable Rational least;
    @Nullable Rational greatest;
    Rational value = Rational.zero();
    boolean basic;

    /** Its row if it is basic, and otherwise its column. */
    int position;

    Variable(int rank, boolean basic, int position) {
      this.rank = rank;
      this.basic = basic;
      this.position = position;
    }

    Variable(Variable original) {
      this(original.rank, original.basic, original.position);
      least = original.least;
      greatest = original.greatest;
      value = original.value;
    }

    /** How far it can move up or down; null for any distance, negative if it is past that end. */
    @Nullable Rational room(int direction) {
      if (direction > 0) {
        return greatest == null ? null : greatest.minus(value);
      }
      return least == null ? null : value.minus(least);
    }

    boolean canMove(int direction) {
      Rational room = room(direction);
      return room == null || room.signum() > 0;
    }

    /** What must be added to its value to bring it within its bounds. */
    Rational correction() {
      if (least != null && value.compareTo(least) < 0) {
        return least.minus(value);
      }
      return greatest != null && value.compareTo(greatest) > 0
          ? greatest.minus(value)
          : Rational.zero();
    }
  }

  /** Has no constraints. */
  Simplex(Budget budget) {
    this.budget = budget;
  }

  /**
   * A copy with more constraints, which starts from this point. Each is at most zero, is tightened,
   * and has an unknown.
   */
  Simplex with(Collection<Linear> constraints) {
    budget.spend((long) rows.size() * columns.size() / Byte.SIZE);
    Simplex copy = new Simplex(budget);
    columns.forEach(column -> copy.columns.add(new Variable(column)));
    basics.forEach(basic -> copy.basics.add(new Variable(basic)));
    variables.forEach(
        (unknown, variable) ->
            copy.variables.put(
                unknown, (variable.basic ? copy.basics : copy.columns).get(variable.position)));
    for (Linear constraint : constraints) {
      constraint.summands().forEach(summand -> copy.declare(summand.unknown()));
      if (constraint.summands().size() == 1) {
        copy.narrow(constraint);
      }
    }
    for (Rational[] row : rows) {
      Rational[] wider = Arrays.copyOf(row, copy.columns.size());
      Arrays.fill(wider, row.length, wider.length, Rational.zero());
      copy.rows.add(wider);
    }
    for (Variable column : copy.columns) {
      Rational correction = column.correction();
      if (correction.signum() != 0) {
        copy.move(column, correction);
      }
    }
    for (Linear constraint : constraints) {
      if (constraint.summands().size() > 1) {
        copy.addRow(constraint);
      }
    }
    return copy;
  }

  private void declare(Unknown unknown) {
    if (!variables.containsKey(unknown)) {
      Variable variable = new Variable(columns.size() + basics.size(), false, columns.size());
      Range range = unknown.range();
      variable.least = range.least() == null ? null : Rational.of(range.least());
      variable.greatest = range.greatest() == null ? null : Rational.of(range.greatest());
      variables.put(unknown, variable);
      columns.add(variable);
    }
  }

  private void narrow(Linear constraint) {
    Linear.Summand only = constraint.summands().getFirst();
    Variable variable = variable(only.unknown());
    Rational end = Rational.of(constraint.constant().negate(), only.coefficient());
    if (only.coefficient().signum() > 0) {
      if (variable.greatest == null || end.compareTo(variable.greatest) < 0) {
        variable.greatest = end;
      }
    } else if (variable.least == null || end.compareTo(variable.least) > 0) {
      variable.least = end;
    }
  }

  private void addRow(Linear constraint) {
    Variable slack = new Variable(columns.size() + rows.size(), true, rows.size());
    slack.greatest = Rational.of(constraint.constant().negate());
    slack.value = valueOf(constraint.summands());
    rows.add(inColumns(constraint.summands()));
    basics.add(slack);
  }

  boolean constrains(Unknown unknown) {
    return variables.containsKey(unknown);
  }

  /** Moves to a point that meets all constraints, and tells whether there is one. */
  boolean solve() {
    for (Variable variable : variables.values()) {
      if (variable.least != null
          && variable.greatest != null
          && variable.least.compareTo(variable.greatest) > 0) {
        return false;
      }
    }
    while (true) {
      Variable broken = null;
      for (Variable basic : basics) {
        if ((broken == null || basic.rank < broken.rank) && basic.correction().signum() != 0) {
          broken = basic;
        }
      }
      if (broken == null) {
        return true;
      }
      Rational[] row = rows.get(broken.position);
      Variable entering = improving(row, broken.correction().signum());
      if (entering == null) {
        return false;
      }
      move(entering, broken.correction().over(row[entering.position]));
      pivot(broken, entering);
    }
  }

  /**
   * The greatest value of a sum; null if it has none, or one that is not below the cap. Needs a
   * successful {@link #solve}.
   */
  @Nullable Rational maximum(List<Linear.Summand> sum, @Nullable Rational cap) {
    while (true) {
      if (cap != null && valueOf(sum).compareTo(cap) >= 0) {
        return null;
      }
      Rational[] gains = inColumns(sum);
      Variable entering = improving(gains, 1);
      if (entering == null) {
        return valueOf(sum);
      }
      int direction = gains[entering.position].signum();
      Variable blocking = entering;
      Rational step = entering.room(direction);
      for (Variable basic : basics) {
        Rational rate = rows.get(basic.position)[entering.position];
        Rational room = rate.signum() == 0 ? null : basic.room(direction * rate.signum());
        if (room != null) {
          Rational allowed = room.over(rate.signum() < 0 ? rate.negate() : rate);
          int order = step == null ? -1 : allowed.compareTo(step);
          if (order < 0 || (order == 0 && basic.rank < blocking.rank)) {
            step = allowed;
            blocking = basic;
          }
        }
      }
      if (step == null) {
        return null;
      }
      move(entering, direction > 0 ? step : step.negate());
      if (blocking.basic) {
        pivot(blocking, entering);
      }
    }
  }

  /** The lowest column that can move the value of a row in a direction. */
  private @Nullable Variable improving(Rational[] row, int direction) {
    Variable best = null;
    for (Variable column : columns) {
      int sign = row[column.position].signum();
      if (sign != 0
          && (best == null || column.rank < best.rank)
          && column.canMove(sign * direction)) {
        best = column;
      }
    }
    return best;
  }

  private void move(Variable column, Rational amount) {
    column.value = column.value.plus(amount);
    for (Variable basic : basics) {
      Rational rate = rows.get(basic.position)[column.position];
      if (rate.signum() != 0) {
        basic.value = basic.value.plus(rate.times(amount));
      }
    }
  }

  private void pivot(Variable leaving, Variable entering) {
    int rowIndex = leaving.position;
    int column = entering.position;
    Rational[] solved = rows.get(rowIndex);
    Rational inverse = Rational.one().over(solved[column]);
    Rational scale = inverse.negate();
    Arrays.setAll(solved, i -> i == column ? inverse : solved[i].times(scale));
    for (int i = 0; i < rows.size(); i++) {
      Rational[] row = rows.get(i);
      Rational factor = row[column];
      if (i != rowIndex && factor.signum() != 0) {
        row[column] = Rational.zero();
        addMultiple(row, factor, solved);
      }
    }
    basics.set(rowIndex, entering);
    columns.set(column, leaving);
    entering.basic = true;
    entering.position = rowIndex;
    leaving.basic = false;
    leaving.position = column;
  }

  private Rational[] inColumns(List<Linear.Summand> sum) {
    budget.spend(columns.size() + rows.size());
    Rational[] row = new Rational[columns.size()];
    Arrays.fill(row, Rational.zero());
    for (Linear.Summand summand : sum) {
      Variable variable = variable(summand.unknown());
      Rational coefficient = Rational.of(summand.coefficient());
      if (variable.basic) {
        addMultiple(row, coefficient, rows.get(variable.position));
      } else {
        row[variable.position] = row[variable.position].plus(coefficient);
      }
    }
    return row;
  }

  private void addMultiple(Rational[] row, Rational factor, Rational[] added) {
    // Long numbers cost more, and may grow with every pivot.
    long words = 1L + factor.bitLength() / Long.SIZE;
    budget.spend(row.length * words * words);
    for (int i = 0; i < row.length; i++) {
      if (added[i].signum() != 0) {
        row[i] = row[i].plus(factor.times(added[i]));
      }
    }
  }

  private Rational valueOf(List<Linear.Summand> sum) {
    Rational total = Rational.zero();
    for (Linear.Summand summand : sum) {
      total =
          total.plus(Rational.of(summand.coefficient()).times(variable(summand.unknown()).value));
    }
    return total;
  }

  private Variable variable(Unknown unknown) {
    return Objects.requireNonNull(variables.get(unknown));
  }
}
