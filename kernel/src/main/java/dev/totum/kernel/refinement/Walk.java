package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.refinement.Fact.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a body on shapes, along all its paths at once. A path is dropped only when no value can take
 * it, or only a null that stands for a refined value.
 */
final class Walk {
  /** More paths than this at one place become one, so that a row of tests is not exponential. */
  private static final int PATHS_KEPT_APART = 128;

  /** A path that has come to a term after which nothing runs. */
  record Ending(Term term, Path path, @Nullable Node result) {}

  private record Target(List<Binder> parameters, List<Path> arrivals) {}

  private final Domain domain;
  private final Narrowing narrowing;
  private final Values values;
  private final Set<Term> reached;
  private final Map<Label, Target> targets = new HashMap<>();
  private final List<Ending> endings = new ArrayList<>();

  private Walk(Values values) {
    this.domain = values.domain();
    this.narrowing = new Narrowing(domain);
    this.values = values;
    this.reached = values.analysis().reached;
  }

  static List<Ending> of(Term body, Path start, Values values) {
    Walk walk = new Walk(values);
    walk.walk(body, List.of(start));
    return walk.endings;
  }

  private void walk(Term term, List<Path> arriving) {
    if (arriving.isEmpty()) {
      return;
    }
    List<Path> paths =
        arriving.size() > PATHS_KEPT_APART ? List.of(Path.merge(arriving)) : arriving;
    boolean counts = paths.stream().anyMatch(path -> !path.byNull);
    Term rest = term;
    for (; rest instanceof Term.Let let; rest = let.body()) {
      reach(let, counts);
      paths.forEach(path -> path.bind(let.binder(), values.bound(let.binder(), let.value(), path)));
    }
    reach(rest, counts);
    if (rest instanceof Term.Control control) {
      enter(control, paths);
    } else {
      for (Path path : paths) {
        endings.add(new Ending(rest, path, values.of(rest, path)));
      }
    }
  }

  /** Coverage makes no promise about a null that is handed in. */
  private void reach(Term term, boolean counts) {
    if (counts) {
      reached.add(term);
    }
  }

  private void enter(Term.Control control, List<Path> paths) {
    switch (control) {
      case Term.Let let -> walk(let, paths);
      case Term.If test -> enterIf(test, paths);
      case Term.Match match -> enterMatch(match, paths);
      case Term.Join join -> {
        List<Path> arrivals = declare(join.label(), join.parameters());
        walk(join.body(), paths);
        walk(join.target(), arrivals);
      }
      case Term.Jump jump -> {
        Target target = Objects.requireNonNull(targets.get(jump.label()));
        paths.forEach(path -> pass(jump.arguments(), target.parameters(), path));
        target.arrivals().addAll(paths);
      }
      case Term.Loop loop ->
          repeat(loop.label(), loop.parameters(), loop.initial(), List.of(), loop.body(), paths);
      case Term.Each each -> {
        paths.forEach(path -> values.of(each.collection(), path));
        List<Binder> element = List.of(each.element());
        walk(
            each.done(),
            repeat(each.label(), each.parameters(), each.initial(), element, each.body(), paths));
      }
      case Term.Try attempt -> {
        for (Term.Catch handler : attempt.catches()) {
          walk(handler.body(), paths.stream().map(Path::copy).toList());
        }
        walk(attempt.body(), paths);
      }
      case Term.Throw thrown -> {
        paths.forEach(path -> values.of(thrown.exception(), path));
        end(thrown, paths);
      }
      case Term.Unmatched unmatched -> end(unmatched, paths);
    }
  }

  private void enterIf(Term.If test, List<Path> paths) {
    List<Path> yes = new ArrayList<>();
    List<Path> no = new ArrayList<>();
    for (Path path : paths) {
      Node condition = values.of(test.condition(), path);
      Path copy = path.copy();
      if (narrowing.assuming(condition, true, copy)) {
        yes.add(copy);
      }
      if (narrowing.assuming(condition, false, path)) {
        no.add(path);
      }
    }
    walk(test.then(), yes);
    walk(test.otherwise(), no);
  }

  private void enterMatch(Term.Match match, List<Path> paths) {
    List<Node> scrutinees =
        paths.stream().map(p -> values.scrutinee(match.scrutinee(), p)).toList();
    for (Term.Branch branch : match.branches()) {
      List<Path> taken = new ArrayList<>();
      for (int i = 0; i < paths.size(); i++) {
        taken.addAll(narrowing.taking(branch, scrutinees.get(i), paths.get(i)));
      }
      walk(branch.body(), taken);
    }
    if (match.otherwise() != null) {
      List<Path> missed = new ArrayList<>();
      for (int i = 0; i < paths.size(); i++) {
        if (narrowing.missing(match.branches(), scrutinees.get(i), paths.get(i))) {
          missed.add(paths.get(i));
        }
      }
      walk(match.otherwise(), missed);
    }
  }

  /**
   * Gives the paths at the start of any round. A round under guesses that turn out too strong sees
   * fewer values than the last one, so nothing that it finds need be taken back.
   */
  private List<Path> repeat(
      Label label,
      List<Binder> parameters,
      List<Term> initial,
      List<Binder> elements,
      Term body,
      List<Path> paths) {
    paths.forEach(path -> pass(initial, parameters, path));
    Invariants invariants = new Invariants(domain, parameters, values.analysis().candidates);
    invariants.admit(paths);
    List<Path> arrivals;
    do {
      arrivals = declare(label, parameters);
      List<Path> round = paths.stream().map(invariants::assume).toList();
      round.forEach(path -> elements.forEach(e -> path.bind(e, path.open(Shape.ANY, true))));
      walk(body, round);
    } while (invariants.admit(arrivals));
    return paths.stream().map(invariants::assume).toList();
  }

  private List<Path> declare(Label label, List<Binder> parameters) {
    Target target = new Target(parameters, new ArrayList<>());
    targets.put(label, target);
    return target.arrivals();
  }

  private void pass(List<Term> arguments, List<Binder> parameters, Path path) {
    List<Node> nodes = values.of(arguments, path);
    for (int i = 0; i < nodes.size(); i++) {
      path.bind(parameters.get(i), nodes.get(i));
    }
  }

  private void end(Term term, List<Path> paths) {
    paths.forEach(path -> endings.add(new Ending(term, path, null)));
  }
}
