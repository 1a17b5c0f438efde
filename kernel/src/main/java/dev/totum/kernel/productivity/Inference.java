package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the least demands of each function, in each setting in which it is called. */
final class Inference {
  /** The rounds, beyond one for each setting, after which a growing demand is taken as endless. */
  private static final int PATIENCE = 8;

  /** A group, and the calls in it that the termination check has passed over. */
  private record Group(Set<Name> members, Set<Term.Call> excused) {}

  /** The settings of one group whose demands are still growing. */
  private record Run(Set<Name> members, Map<Demands, Lookaheads> open) {}

  final Program program;
  final Laziness laziness;
  private final Map<Name, Group> groups = new HashMap<>();
  private final Map<Name, WrittenDepths> written = new HashMap<>();
  private final Map<Setting, Demands> known = new HashMap<>();
  private final Map<Name, Set<Problem>> breaches = new HashMap<>();
  private final Deque<Run> runs = new ArrayDeque<>();

  Inference(Program program, Effects effects) {
    this.program = program;
    this.laziness = new Laziness(program, effects);
  }

  WrittenDepths written(Declaration.Function function) {
    return written.computeIfAbsent(function.name(), name -> new WrittenDepths(laziness, function));
  }

  /** Takes a new group in the settings in which anybody may call it. */
  Guards admit(List<Declaration.Function> group) {
    Set<Name> members = group.stream().map(Declaration::name).collect(Collectors.toSet());
    Set<Demands> found =
        solve(members, group.stream().map(each -> written(each).assumed()).toList());
    found.forEach(this::noteBreaches);
    Guards guards = Guards.of(found);
    members.forEach(name -> groups.put(name, new Group(members, guards.guarded())));
    return guards;
  }

  /** Empty if the function was not shown to end on partly defined arguments in this setting. */
  Optional<Demands> demands(Setting setting) {
    if (!known.containsKey(setting)) {
      Run run = runs.peek();
      Group group = groups.get(setting.function());
      if (run != null && run.members().contains(setting.function())) {
        open(run, setting);
      } else if (group != null) {
        // The termination check has passed over some calls, so the same induction must work here.
        Set<Demands> found = solve(group.members(), List.of(setting));
        boolean ends =
            Guards.of(found).cover(group.excused())
                && found.stream().allMatch(each -> each.breaches.isEmpty());
        found.forEach(each -> each.failed = !ends);
      }
    }
    return Optional.ofNullable(known.get(setting)).filter(demands -> !demands.failed);
  }

  /** The calls in a function, total or not, that break what is written on their callees. */
  Set<Problem> breaches(Declaration.Function function) {
    Setting setting = written(function).assumed();
    if (!known.containsKey(setting)) {
      for (Demands demands : solve(Set.of(), List.of(setting))) {
        noteBreaches(demands);
        // Nothing shows that it ends, so no caller may rely on what was found.
        demands.failed = true;
      }
    }
    return breaches.getOrDefault(function.name(), Set.of());
  }

  private void noteBreaches(Demands demands) {
    breaches
        .computeIfAbsent(demands.function.name(), name -> new LinkedHashSet<>())
        .addAll(demands.breaches);
  }

  private Set<Demands> solve(Set<Name> members, List<Setting> roots) {
    Run run = new Run(members, new LinkedHashMap<>());
    roots.forEach(setting -> open(run, setting));
    runs.push(run);
    boolean settled = false;
    try {
      boolean grown = true;
      for (int round = 0; grown; round++) {
        int settings = run.open().size();
        for (Demands demands : List.copyOf(run.open().keySet())) {
          if (round > PATIENCE + settings) {
            demands.widen();
          }
          Lookaheads lookaheads = Objects.requireNonNull(run.open().get(demands));
          demands.breaches.clear();
          new DemandWalk(this, lookaheads, demands)
              .walk(demands.function.body(), demands.function.result());
          lookaheads.update();
        }
        grown = run.open().size() > settings;
        for (Demands demands : run.open().keySet()) {
          grown |= demands.hasGrown();
        }
      }
      settled = true;
    } finally {
      runs.pop();
      for (Demands demands : run.open().keySet()) {
        demands.failed = !settled;
      }
    }
    return run.open().keySet();
  }

  private void open(Run run, Setting setting) {
    Demands demands =
        new Demands((Declaration.Function) program.callable(setting.function()), setting);
    known.put(setting, demands);
    run.open().put(demands, new Lookaheads(this, demands));
  }
}
