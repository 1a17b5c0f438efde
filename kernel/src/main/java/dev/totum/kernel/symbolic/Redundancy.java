package dev.totum.kernel.symbolic;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Leaves out the bounds of a summary that follow from one or two others. Most do, and would crowd
 * the facts that matter out of each question. To assume less is always sound.
 */
final class Redundancy {
  private final Map<Map<Probe, Integer>, BigInteger> kept = new HashMap<>();

  private Redundancy() {}

  /** Those among some bounds that add anything to the others, and to what is known. */
  static Map<Probe.Sum, BigInteger> essential(
      Map<Probe.Sum, BigInteger> bounds, Map<Probe.Sum, BigInteger> known) {
    Redundancy all = new Redundancy();
    known.forEach((sum, most) -> all.kept.put(factors(sum), most));
    Map<Probe.Sum, BigInteger> essential = new LinkedHashMap<>(bounds);
    essential.entrySet().removeIf(bound -> bound.getValue().equals(known.get(bound.getKey())));
    essential.forEach((sum, most) -> all.kept.put(factors(sum), most));
    List<Probe.Sum> longestFirst =
        essential.keySet().stream()
            .sorted(Comparator.comparingInt(sum -> -sum.added().size() - sum.subtracted().size()))
            .toList();
    for (Probe.Sum sum : longestFirst) {
      if (all.drop(factors(sum))) {
        essential.remove(sum);
      }
    }
    return essential;
  }

  private boolean drop(Map<Probe, Integer> sum) {
    BigInteger most = kept.remove(sum);
    if (most == null
        || holds(sum, most)
        || kept.entrySet().stream()
            .anyMatch(
                part ->
                    sum.keySet().stream().anyMatch(part.getKey()::containsKey)
                        && holds(minus(sum, part.getKey()), most.subtract(part.getValue())))) {
      return true;
    }
    kept.put(sum, most);
    return false;
  }

  /** By another bound, or because no length or size is negative. */
  private boolean holds(Map<Probe, Integer> sum, BigInteger most) {
    BigInteger other = kept.get(sum);
    return (other != null && other.compareTo(most) <= 0)
        || (most.signum() >= 0
            && sum.entrySet().stream()
                .allMatch(each -> each.getValue() < 0 && each.getKey().norm() != Norm.VALUE));
  }

  private static Map<Probe, Integer> factors(Probe.Sum sum) {
    Map<Probe, Integer> factors = new HashMap<>();
    sum.added().forEach(probe -> add(factors, probe, 1));
    sum.subtracted().forEach(probe -> add(factors, probe, -1));
    return factors;
  }

  private static Map<Probe, Integer> minus(Map<Probe, Integer> sum, Map<Probe, Integer> part) {
    Map<Probe, Integer> rest = new HashMap<>(sum);
    part.forEach((probe, factor) -> add(rest, probe, -factor));
    return rest;
  }

  private static void add(Map<Probe, Integer> factors, Probe probe, int factor) {
    if (factors.merge(probe, factor, Integer::sum) == 0) {
      factors.remove(probe);
    }
  }
}
