package dev.totum.samples.policy;

import dev.totum.Data;
import dev.totum.Fun;
import java.time.LocalTime;
import java.util.List;

/** A test of a request. Each kind says for itself when it holds. */
@Data
public sealed interface Condition {
  @Fun
  boolean holds(Request request);

  record HasRole(String role) implements Condition {
    @Override
    public boolean holds(Request request) {
      return request.roles().contains(role);
    }
  }

  /** The path matches the pattern, in which {@code *} stands for any text. */
  record PathLike(String pattern) implements Condition {
    @Override
    public boolean holds(Request request) {
      return Globs.matches(pattern, request.path());
    }
  }

  /** The time of day is at or after {@code from}, and before {@code until}. */
  record Between(LocalTime from, LocalTime until) implements Condition {
    @Override
    public boolean holds(Request request) {
      LocalTime time = request.time().toLocalTime();
      return !time.isBefore(from) && time.isBefore(until);
    }
  }

  record Not(Condition condition) implements Condition {
    @Override
    public boolean holds(Request request) {
      return !condition.holds(request);
    }
  }

  record All(List<Condition> conditions) implements Condition {
    @Override
    public boolean holds(Request request) {
      return conditions.stream().allMatch(condition -> condition.holds(request));
    }
  }

  record Any(List<Condition> conditions) implements Condition {
    @Override
    public boolean holds(Request request) {
      return conditions.stream().anyMatch(condition -> condition.holds(request));
    }
  }
}
