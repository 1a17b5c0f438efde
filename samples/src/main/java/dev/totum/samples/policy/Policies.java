package dev.totum.samples.policy;

import dev.totum.Data;
import dev.totum.Fun;
import java.util.List;
import java.util.Optional;

/** Rules, the ways to combine them, and the decision that they give for a request. */
public final class Policies {
  private Policies() {}

  public enum Effect {
    ALLOW,
    DENY
  }

  @Data
  public sealed interface Policy {}

  public record Rule(String name, Effect effect, Condition when) implements Policy {}

  /** The first policy that has something to say decides. */
  public record FirstOf(List<Policy> policies) implements Policy {}

  /** One denial outweighs any number of permissions. */
  public record DenyWins(List<Policy> policies) implements Policy {}

  /** Whatever no rule allows is denied. */
  @Fun
  public static boolean allows(Policy policy, Request request) {
    return decidingRule(policy, request).filter(rule -> rule.effect() == Effect.ALLOW).isPresent();
  }

  @Fun
  public static Optional<Rule> decidingRule(Policy policy, Request request) {
    return switch (policy) {
      case Rule rule -> rule.when().holds(request) ? Optional.of(rule) : Optional.empty();
      case FirstOf(var policies) ->
          policies.stream().flatMap(each -> decidingRule(each, request).stream()).findFirst();
      case DenyWins(var policies) -> {
        Optional<Rule> first = Optional.empty();
        for (Policy each : policies) {
          Optional<Rule> rule = decidingRule(each, request);
          if (rule.isPresent() && rule.get().effect() == Effect.DENY) {
            yield rule;
          }
          first = first.isPresent() ? first : rule;
        }
        yield first;
      }
    };
  }
}
