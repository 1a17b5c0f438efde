package dev.totum.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a value that a membership test has yet to look at, each with its state. */
public final class Membership {
  private record Visit(@Nullable Object part, int state) {}

  private final Deque<Visit> pending = new ArrayDeque<>();
  private final Map<Integer, Set<Object>> seen = new HashMap<>();
  private Visit current;

  /** Starts at the whole value, in state 0. */
  public Membership(@Nullable Object value) {
    current = new Visit(value, 0);
  }

  /** The part to look at now. */
  public @Nullable Object part() {
    return current.part();
  }

  /** The state that the part must pass. */
  public int state() {
    return current.state();
  }

  /** Adds a part to look at later. */
  public void require(@Nullable Object part, int state) {
    pending.push(new Visit(part, state));
  }

  /** Whether the part is new in this state. Asking at forks keeps shared values linear. */
  public boolean isNew() {
    return seen.computeIfAbsent(state(), key -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(part());
  }

  /** Moves on to another part. False if none is left. */
  public boolean advance() {
    if (pending.isEmpty()) {
      return false;
    }
    current = pending.pop();
    return true;
  }
}
