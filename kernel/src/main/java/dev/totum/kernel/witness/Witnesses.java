package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds calls that never end. The work is counted in steps, so all machines find the same. */
public final class Witnesses {
  private static final long STEPS_PER_FUNCTION = 400_000;
  private static final long STEPS_PER_PROGRAM = 6_000_000;

  private final Setting setting;
  private final long steps;
  private final Map<Name, Search> searches = new HashMap<>();

  /** The steps are shared among the given number of refused functions. */
  public Witnesses(Program program, Host host, int refused) {
    setting = new Setting(program, host);
    steps = Math.min(STEPS_PER_FUNCTION, STEPS_PER_PROGRAM / Math.max(1, refused));
  }

  /** A call of the function that passes a place for ever, which is a call in it or a loop. */
  public Optional<Witness> find(Name function, Span place) {
    return setting.program.callable(function) instanceof Declaration.Function declared
        ? searches
            .computeIfAbsent(function, absent -> new Search(setting, declared, steps))
            .through(place)
        : Optional.empty();
  }

  /** Whether a search has found a call of the function that never ends, through whatever place. */
  public boolean loops(Name function) {
    Search search = searches.get(function);
    return search != null && !search.found.isEmpty();
  }

  /** A function that kept the search from trying some inputs to their end. */
  public Optional<Name> obstacle(Name function) {
    return Optional.ofNullable(searches.get(function)).flatMap(search -> search.obstacle);
  }
}
