package dev.totum.samples.policy;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.policy.Condition.All;
import dev.totum.samples.policy.Condition.Any;
import dev.totum.samples.policy.Condition.Between;
import dev.totum.samples.policy.Condition.HasRole;
import dev.totum.samples.policy.Condition.Not;
import dev.totum.samples.policy.Condition.PathLike;
import dev.totum.samples.policy.Policies.DenyWins;
import dev.totum.samples.policy.Policies.Effect;
import dev.totum.samples.policy.Policies.FirstOf;
import dev.totum.samples.policy.Policies.Policy;
import dev.totum.samples.policy.Policies.Rule;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class PoliciesTest {
  private static final Condition OFFICE_HOURS =
      new Between(LocalTime.of(9, 0), LocalTime.of(17, 0));
  private static final Policy OFFICE =
      new FirstOf(
          List.of(
              new Rule("owners", Effect.ALLOW, new HasRole("owner")),
              new DenyWins(
                  List.of(
                      new Rule(
                          "staff",
                          Effect.ALLOW,
                          new All(List.of(new HasRole("staff"), OFFICE_HOURS))),
                      new Rule("payroll", Effect.DENY, new PathLike("pay/*.csv"))))));

  @Example
  void theFirstPolicyThatAppliesDecides() {
    assertThat(decidedBy(request("owner", "pay/may.csv", 3))).hasValue("owners");
    assertThat(PoliciesEval.allows(OFFICE, request("owner", "pay/may.csv", 3))).isTrue();
  }

  @Example
  void aDenialOutweighsAnEarlierPermission() {
    assertThat(decidedBy(request("staff", "pay/may.txt", 9))).hasValue("staff");
    assertThat(decidedBy(request("staff", "pay/may.csv", 9))).hasValue("payroll");
    assertThat(PoliciesEval.allows(OFFICE, request("staff", "pay/may.csv", 9))).isFalse();
  }

  @Example
  void whatNoRuleAllowsIsDenied() {
    assertThat(decidedBy(request("staff", "wiki/home", 17))).isEmpty();
    assertThat(PoliciesEval.allows(OFFICE, request("staff", "wiki/home", 17))).isFalse();
  }

  @Example
  void decidesAPolicyNestedAMillionDeep() {
    Condition condition = new HasRole("staff");
    for (int i = 0; i < 125_000; i++) {
      condition = new Not(new All(List.of(new Not(new Any(List.of(condition))))));
    }
    Policy policy = new Rule("deep", Effect.ALLOW, condition);
    for (int i = 0; i < 250_000; i++) {
      policy = new FirstOf(List.of(new DenyWins(List.of(policy))));
    }
    assertThat(PoliciesEval.allows(policy, request("staff", "", 0))).isTrue();
    assertThat(PoliciesEval.allows(policy, request("guest", "", 0))).isFalse();
  }

  @Property(seed = "1", tries = 500)
  void patternsAgreeWithRegularExpressions(
      @ForAll @Chars({'a', 'b', '*'}) @StringLength(max = 5) String pattern,
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 5) String text) {
    assertThat(GlobsEval.matches(pattern, text))
        .isEqualTo(text.matches(pattern.replace("*", ".*")));
  }

  private static Optional<String> decidedBy(Request request) {
    return PoliciesEval.decidingRule(OFFICE, request).map(Rule::name);
  }

  private static Request request(String role, String path, int hour) {
    return new Request(Set.of(role), path, LocalDateTime.of(2024, 5, 6, hour, 0));
  }
}
