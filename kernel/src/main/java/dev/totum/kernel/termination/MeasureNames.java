package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.symbolic.Meaning;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts measures and bounds in the user's names. */
final class MeasureNames {
  private MeasureNames() {}

  /** Without its constant. Empty if some part of it has no name. */
  static Optional<String> of(Linear measure, Symbols symbols) {
    List<String> added = new ArrayList<>();
    List<String> subtracted = new ArrayList<>();
    for (Linear.Summand summand : measure.summands()) {
      if (!(symbols.meaning(summand.unknown()) instanceof Meaning.Quantity quantity)
          || quantity.symbol().name(symbols.program()).isEmpty()) {
        return Optional.empty();
      }
      BigInteger factor = summand.coefficient().abs();
      String name = quantity.symbol().name(symbols.program());
      String noun =
          quantity.norm() == Norm.SIZE || quantity.norm() == Norm.VALUE
              ? ""
              : noun(quantity.norm()) + " of ";
      (summand.coefficient().signum() > 0 ? added : subtracted)
          .add((factor.equals(BigInteger.ONE) ? "" : factor + " * ") + noun + name);
    }
    String minuend = added.isEmpty() ? measure.constant().toString() : String.join(" + ", added);
    return Optional.of(
        minuend + subtracted.stream().map(each -> " - " + each).collect(Collectors.joining()));
  }

  /**
   * The bounds from above on each quantity of the result that all outcomes share, the simplest for
   * each.
   */
  static List<String> bounds(Declaration.Function function, Summary summary, Program program) {
    Map<Probe, String> texts = new LinkedHashMap<>();
    summary.returns().stream().reduce(Summary.Outcome::or).stream()
        .flatMap(outcome -> outcome.bounds().entrySet().stream())
        .filter(
            bound ->
                bound.getKey().added().size() == 1
                    && bound.getKey().added().getFirst().place() == Probe.Place.OUTPUT)
        .filter(
            bound ->
                !bound.getKey().subtracted().isEmpty() && bound.getValue().bitLength() < Byte.SIZE)
        .filter(
            bound ->
                bound.getKey().subtracted().stream()
                    .allMatch(each -> each.norm().equals(bound.getKey().added().getFirst().norm())))
        .filter(
            bound ->
                function.result() instanceof Term.NamedType || Types.isIntegral(function.result()))
        .filter(
            bound ->
                bound.getKey().subtracted().stream()
                    .allMatch(
                        each ->
                            each.norm() == Norm.SIZE
                                || (each.path().isEmpty() && bound.getValue().signum() <= 0)))
        .sorted(
            Comparator.comparingInt(
                    (Map.Entry<Probe.Sum, BigInteger> bound) -> bound.getKey().subtracted().size())
                .thenComparing(Map.Entry::getValue))
        .forEach(
            bound -> {
              Probe output = bound.getKey().added().getFirst();
              BigInteger most = bound.getValue();
              texts.putIfAbsent(
                  output,
                  of(output, function, program)
                      + " <= "
                      + bound.getKey().subtracted().stream()
                          .map(each -> of(each, function, program))
                          .collect(Collectors.joining(" + "))
                      + (most.signum() == 0
                          ? ""
                          : most.signum() > 0 ? " + " + most : " - " + most.negate()));
            });
    return List.copyOf(texts.values());
  }

  private static String of(Probe probe, Declaration.Function function, Program program) {
    String name =
        (probe.place() == Probe.Place.OUTPUT
                ? "result"
                : function.parameters().get(probe.index()).variable().name())
            + probe.path().stream()
                .map(step -> step.accessor(program))
                .collect(Collectors.joining());
    return probe.norm() == Norm.VALUE ? name : noun(probe.norm()) + "(" + name + ")";
  }

  private static String noun(Norm norm) {
    return switch (norm) {
      case Norm.Basic basic -> basic.name().toLowerCase(Locale.ROOT);
      case Norm.Along along -> "visited size";
      case Norm.Height height -> "height";
      case Norm.Spine spine -> spine.constructor().display() + " chain";
      case Norm.Count count -> count.constructor().display() + " count";
    };
  }
}
