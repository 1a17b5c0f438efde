package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Refining.Signature;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.RefinementProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Walks one function under each of its signatures. Its calls may use any of the callee's, its own
 * included, which is sound by induction on the length of a run.
 */
final class Analysis {
  final Domain domain;
  final Declaration.Function function;
  final Instances instances;

  /** The shapes that a loop's parameters may be found to stay in. */
  final List<Shape> candidates;

  /** The terms in tail position that some path comes to. */
  final Set<Term> reached = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The first at each place. */
  final Map<Span, Problem> problems = new LinkedHashMap<>();

  /** The paths on which inherited equations are entered. */
  final List<Path> handovers = new ArrayList<>();

  Analysis(Instances instances, Declaration.Function function, List<Shape> moreCandidates) {
    this.domain = instances.domain;
    this.instances = instances;
    this.function = function;
    this.candidates = new ArrayList<>(moreCandidates);
    candidates.addAll(domain.shapes().of(UsedSorts.of(function, domain.program())));
  }

  /** The same for another function. */
  Analysis of(Declaration.Function other) {
    return new Analysis(instances, other, List.of());
  }

  /** Checks the results, and gives all the ways to end. */
  List<Walk.Ending> run() {
    List<Walk.Ending> all = new ArrayList<>();
    for (Signature signature : signatures(function, domain)) {
      Values values = new Values(this, signature.text(), new Cells(domain, candidates));
      for (Walk.Ending ending : walk(domain.shapes().of(signature.parameters()), values)) {
        if (ending.result() != null) {
          ending.path().narrow(ending.result(), function.result());
          values.require(
              ending.result(),
              signature.result(),
              new RefinementProblem.Use.Returned(function.name()),
              ending.path());
        }
        all.add(ending);
      }
    }
    return all;
  }

  /** The ways to end on these arguments. */
  List<Walk.Ending> endings(List<Shape> arguments) {
    return walk(arguments, new Values(this, "", new Cells(domain, candidates)));
  }

  /** At least one. */
  static List<Signature> signatures(Declaration.Callable callable, Domain domain) {
    List<Signature> written = domain.program().refinements().signatures(callable.name());
    List<Sort> anything = Collections.nCopies(callable.parameters().size(), Sort.ANY);
    return written.isEmpty()
        ? List.of(new Signature(callable.name(), anything, Sort.ANY, ""))
        : written;
  }

  /** What a path has learnt about the parameters. */
  List<Shape> arguments(Path path) {
    return function.parameters().stream().map(p -> path.shape(path.find(p.variable()))).toList();
  }

  private List<Walk.Ending> walk(List<Shape> arguments, Values values) {
    List<Walk.Ending> endings;
    do {
      Path start = new Path(domain, function.span());
      for (int i = 0; i < arguments.size(); i++) {
        start.bind(function.parameters().get(i), start.open(arguments.get(i), false));
      }
      // As for an override under a signature whose receiver is another record.
      if (arguments(start).stream().anyMatch(domain::isEmpty)) {
        return List.of();
      }
      endings = Walk.of(function.body(), start, values);
    } while (values.cells().wereMisread());
    return endings;
  }
}
