package dev.totum.processor.generate.flow;

import dev.totum.kernel.graph.Components;
import dev.totum.processor.generate.flow.Expression.Compute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds how deep each routine can go.
 *
 * <p>A stack grows without bound only along a cycle of calls. Either the cycle shows in the code,
 * or it passes through a function value, and then every routine on it applies one, itself or
 * through its callees. Only these two kinds of routine need a version that runs on the heap.
 */
public final class CallGraph {
  /**
   * Routines that call each other.
   *
   * @param recursive whether they do, other than by one that calls itself last, which is a loop
   * @param applies whether a function value may be called before they return
   * @param rank how many recursive groups can be on the stack from here on
   */
  public record Group(List<Routine> members, boolean recursive, boolean applies, int rank) {}

  private final Map<Routine, Group> groups = new HashMap<>();
  private final Map<Routine, List<Routine>> callees = new HashMap<>();

  public CallGraph(List<Routine> routines) {
    routines.forEach(routine -> callees.put(routine, findCallees(routine)));
    Components.of(routines, this::callees).forEach(this::close);
  }

  public Group group(Routine routine) {
    return Objects.requireNonNull(groups.get(routine));
  }

  public boolean runsOnHeap(Routine routine) {
    return group(routine).recursive() || group(routine).applies();
  }

  /**
   * Whether it waits only for itself, and never inside a try block. Then nothing else resumes it or
   * is resumed by it, and its heap version can be a method of its own.
   */
  public boolean standsAlone(Routine routine) {
    Group group = group(routine);
    return group.recursive()
        && !group.applies()
        && group.members().size() == 1
        && !routine
            .body()
            .contains(
                statement ->
                    statement instanceof Statement.Try attempt
                        && attempt.body().evaluates(call -> suspends(routine, call)));
  }

  /** Whether it must be told how much of the Java stack is left. */
  public boolean takesRoom(Routine routine) {
    return group(routine).rank() > 0 || group(routine).applies();
  }

  /** Every cycle has a routine for which this holds. */
  public boolean checksRoom(Routine routine) {
    return group(routine).recursive()
        || (routine.kind() == Routine.Kind.LAMBDA && group(routine).applies());
  }

  /** Whether the caller's heap version must put itself aside to evaluate this. */
  public boolean suspends(Routine caller, Expression expression) {
    if (expression instanceof Compute(Action.Invoke(var callee), var arguments)) {
      Group group = group(callee);
      return group.applies()
          || (group.recursive()
              && group.members().getFirst() == group(caller).members().getFirst());
    }
    return expression instanceof Compute compute && compute.action() instanceof Action.Apply;
  }

  private void close(List<Routine> members) {
    boolean recursive = false;
    boolean applies = false;
    int below = 0;
    for (Routine member : members) {
      applies |= member.body().evaluates(CallGraph::applies);
      for (Routine callee : callees(member)) {
        Group lower = groups.get(callee);
        if (lower == null) {
          recursive = true;
        } else {
          applies |= lower.applies();
          below = Math.max(below, lower.rank());
        }
      }
    }
    var group = new Group(members, recursive, applies, recursive ? below + 1 : below);
    members.forEach(member -> groups.put(member, group));
  }

  private static boolean applies(Expression expression) {
    return expression instanceof Compute(var action, var operands)
        && (action instanceof Action.Apply || Expression.any(operands, CallGraph::applies));
  }

  private List<Routine> callees(Routine routine) {
    return Objects.requireNonNull(callees.get(routine));
  }

  private static List<Routine> findCallees(Routine routine) {
    List<Routine> callees = new ArrayList<>();
    for (Action action : TailLoop.of(routine, routine.body()).actions()) {
      if (action instanceof Action.Invoke invoke) {
        callees.add(invoke.routine());
      }
    }
    return callees;
  }
}
