package dev.totum.kernel;

import dev.totum.kernel.Unit.Status;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.positivity.InductionRecursion;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Checks the types and signatures of a group, which its bodies then take for granted. */
record SignatureChecks(Ledger ledger) {
  void check(List<Unit> group) {
    boolean both =
        group.stream().anyMatch(Unit::isCallable) && !group.stream().allMatch(Unit::isCallable);
    boolean inductionRecursion =
        both && InductionRecursion.admits(group.stream().map(unit -> unit.declaration).toList());
    boolean mixed = both && !inductionRecursion;
    if (!group.stream().allMatch(this::hasSoundHeader)) {
      group.forEach(unit -> unit.demote(Status.UNUSABLE));
      return;
    }
    // Constructors come first, because their data types rely on the form of their results.
    List<Unit> ordered =
        group.stream()
            .sorted(
                Comparator.comparing(
                    unit -> !(unit.declaration instanceof Declaration.Constructor)))
            .toList();
    for (Unit unit : ordered) {
      Set<Unit> needed = unit.isCallable() ? unit.header : unit.dependencies;
      if (!unit.undeclared.isEmpty()) {
        ledger.refuse(unit, undeclared(unit));
      } else if (mixed
          ? !unit.isCallable()
              && needed.stream()
                  .anyMatch(other -> other.isCallable() && other.status == Status.UNDER_WAY)
          : !inductionRecursion
              && unit.header.stream().anyMatch(other -> other.status == Status.UNDER_WAY)) {
        ledger.refuse(
            unit,
            new TypeProblem.Malformed(
                unit.span(), Flaw.CIRCULAR, unit.declaration.name().display()));
      } else if (!mixed
          && needed.stream().noneMatch(Unit::isUnusable)
          && ledger.attempt(unit, () -> ledger.checker(unit).checkSignature(unit.declaration))) {
        continue;
      }
      unit.demote(Status.UNUSABLE);
    }
    if (group.stream()
        .anyMatch(unit -> unit.isUnusable() && (inductionRecursion || !unit.isCallable()))) {
      group.forEach(unit -> unit.demote(Status.UNUSABLE));
    }
  }

  /** A header that names what has not passed is left to the check of the whole signature. */
  private boolean hasSoundHeader(Unit unit) {
    return !(unit.declaration instanceof Declaration.DataType data)
        || !unit.undeclared.isEmpty()
        || unit.header.stream().anyMatch(other -> other.status != Status.PASSED)
        || ledger.attempt(unit, () -> ledger.checker(unit).checkHeader(data));
  }

  static Problem undeclared(Unit unit) {
    return new TypeProblem.Malformed(
        unit.span(), Flaw.UNDECLARED, unit.undeclared.iterator().next().display());
  }
}
