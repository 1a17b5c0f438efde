package shop;

import dev.totum.*;
import java.util.List;

public class Prices {
  @Data sealed interface Rule {}
  record Flat(long cents) implements Rule {}
  record Taxed(String region, Rule base) implements Rule {}
  record Cheapest(List<Rule> options) implements Rule {}

  @Trusted("a lookup in a table")
  static long rate(String region) {
    return region.length();
  }

  @Fun static long price(Rule rule) {
    return switch (rule) {
      case Flat(var cents) -> cents;
      case Taxed(var region, var base) -> price(base) * rate(region);
      case Cheapest(var options) -> cheapest(options);
    };
  }

  @Fun static long cheapest(List<Rule> options) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < options.size(); i++) least = Math.min(least, price(options.get(i)));
    return least;
  }

  @Fun static long gcd(long a, long b) {
    return a <= b ? a : gcd(a - b, b);
  }

  @Fun static long share(Rule rule, long people) {
    return gcd(price(rule), people);
  }

  @Partial static long settle(long n) {
    return n == 1 ? 0 : settle(n % 2 == 0 ? n / 2 : 3 * n + 1);
  }

  @Fun static Rule untaxed(Rule rule) {
    return rule instanceof Taxed(var region, var base) ? untaxed(base) : rule;
  }
}
