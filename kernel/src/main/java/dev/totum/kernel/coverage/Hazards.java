package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.Example;
import dev.totum.kernel.problem.CoverageProblem.NullUse;
import dev.totum.kernel.problem.Problem;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns a place that no value may reach into a problem, if one does reach it. */
final class Hazards {
  private final Circuit circuit;
  private final Knowledge knowledge;
  private final Budget budget;
  private final Set<Span> reportedNulls = new HashSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  Hazards(Circuit circuit, Knowledge knowledge, Budget budget) {
    this.circuit = circuit;
    this.knowledge = knowledge;
    this.budget = budget;
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  boolean canHold(int condition) {
    return Satisfaction.of(condition, circuit, budget).isPresent();
  }

  /** Says whether the condition can hold. */
  boolean forbid(int condition, Function<List<Example>, CoverageProblem> problem) {
    Optional<Set<Integer>> inputs = Satisfaction.of(condition, circuit, budget);
    inputs.map(knowledge::examples).map(problem).ifPresent(problems::add);
    return inputs.isPresent();
  }

  /** The host has checked that a switch is exhaustive, but not what the user calls impossible. */
  void forbidMissingCase(int path, Term.Unmatched gap) {
    forbid(
        gap.claimed() ? path : circuit.and(path, Circuit.not(knowledge.beyondHost)),
        examples -> new CoverageProblem.MissingCase(gap.span(), examples));
  }

  /** Each null is reported once, for its first use. */
  void forbidNull(int path, Symbol value, NullUse use) {
    knowledge
        .writtenNulls(value)
        .forEach(
            (span, when) -> {
              if (!reportedNulls.contains(span)
                  && forbid(
                      circuit.and(path, when),
                      examples -> new CoverageProblem.NullEscapes(span, use, examples))) {
                reportedNulls.add(span);
              }
            });
  }
}
