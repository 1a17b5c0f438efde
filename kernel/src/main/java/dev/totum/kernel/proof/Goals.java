package dev.totum.kernel.proof;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.EvidenceChecker;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.search.Evaluation;
import dev.totum.kernel.search.Search;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one place where a goal counts as proved: when the checker accepts evidence for it. */
final class Goals {
  /** Who wants something shown, where, and in which words. */
  record Want(Span span, ProofProblem.Purpose purpose, Name subject, String text) {}

  private final Logic logic;
  private final Map<Span, ProofProblem> problems = new LinkedHashMap<>();

  private Span current;

  Goals(Logic logic, Span start) {
    this.logic = logic;
    this.current = start;
  }

  /** The place of the latest goal. */
  Span current() {
    return current;
  }

  /** At most one for each place. */
  List<ProofProblem> problems() {
    return List.copyOf(problems.values());
  }

  boolean holds(Path path, Node goal) {
    Optional<Evidence> evidence = Search.prove(logic, path.facts, goal);
    evidence.ifPresent(found -> new EvidenceChecker(logic).require(found, path.facts, goal));
    return evidence.isPresent();
  }

  boolean isUnreachable(Path path) {
    return holds(path, logic.nodes().constant(false));
  }

  void require(Path path, Node goal, Node appearance, Want want) {
    current = want.span;
    if (!problems.containsKey(want.span) && !holds(path, goal)) {
      report(
          new ProofProblem.Unproved(
              want.span,
              want.purpose,
              want.subject,
              want.text,
              appearance,
              evaluated(path, goal, appearance),
              List.copyOf(path.shown)));
    }
  }

  void report(ProofProblem problem) {
    problems.putIfAbsent(problem.span(), problem);
  }

  private List<Node> evaluated(Path path, Node goal, Node appearance) {
    Evaluation evaluation = new Evaluation(logic, path.facts);
    return switch (appearance.head()) {
      case Head.Terminates terminates -> evaluation.open(goal);
      case Head.Equal equal -> appearance.arguments().stream().map(evaluation::normal).toList();
      case Head.Operate compare -> appearance.arguments().stream().map(evaluation::normal).toList();
      default -> List.of();
    };
  }
}
