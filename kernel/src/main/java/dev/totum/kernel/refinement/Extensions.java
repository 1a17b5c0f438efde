package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Refining.Signature;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.problem.RefinementProblem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks that new and inherited equations neither overlap nor leave a gap (Frade 9.6). */
record Extensions(Domain domain, Analysis union, Declaration.Function parent) {
  void check(List<Walk.Ending> endings) {
    Map<Span, List<Pattern>> uncovered = new LinkedHashMap<>();
    for (Path path : union.handovers) {
      foreign(union.arguments(path))
          .ifPresent(arguments -> uncovered.putIfAbsent(path.place, arguments));
    }
    Set<Span> gaps = gaps();
    for (Walk.Ending ending : endings) {
      Path path = ending.path();
      if (path.byNull) {
        continue;
      }
      if (path.inherited == null) {
        if (ending.result() != null || ending.term() instanceof Term.Throw) {
          Span span = gap(ending.term()).orElse(path.place);
          overlap(union.arguments(path))
              .map(shared -> new RefinementProblem.Overlap(span, parent.name(), shown(shared)))
              .ifPresent(problem -> union.problems.putIfAbsent(span, problem));
        }
      } else if (gap(ending.term())
          .filter(span -> gaps.contains(span) || uncovered.containsKey(path.inherited))
          .isPresent()) {
        uncovered.putIfAbsent(path.inherited, shown(union.arguments(path)));
        // This is reported in a better place than coverage would choose.
        union.reached.remove(ending.term());
      }
    }
    uncovered.forEach(
        (span, arguments) ->
            union.problems.put(
                span, new RefinementProblem.Incomplete(span, union.function.name(), arguments)));
  }

  /** Arguments of which one starts with a constructor that the parent never takes there. */
  private Optional<List<Pattern>> foreign(List<Shape> arguments) {
    List<Signature> signatures = Analysis.signatures(parent, domain);
    for (int i = 0; i < arguments.size(); i++) {
      List<Shape> taken = new ArrayList<>();
      for (Signature signature : signatures) {
        taken.add(heads(domain.shapes().of(signature.parameters().get(i))));
      }
      Shape heads = domain.shapes().join(taken);
      List<Shape.Case> others =
          domain.examples().inhabited(arguments.get(i)).stream()
              .filter(each -> heads != Shape.ANY && heads.cases(each.constructor()).isEmpty())
              .toList();
      if (!others.isEmpty()) {
        List<Shape> example = new ArrayList<>(arguments);
        example.set(i, domain.shapes().union(others));
        return Optional.of(shown(example));
      }
    }
    return Optional.empty();
  }

  /** The places where the parent has no equation, as none of its own arguments lead there. */
  private Set<Span> gaps() {
    Analysis alone = union.of(parent);
    Set<Span> gaps = new HashSet<>();
    Terms.forEach(parent.body(), term -> gap(term).ifPresent(gaps::add));
    alone.run().stream()
        .filter(ending -> !ending.path().byNull)
        .forEach(ending -> gap(ending.term()).ifPresent(gaps::remove));
    return gaps;
  }

  private static Optional<Span> gap(Term term) {
    return switch (term) {
      case Term.Throw thrown -> Optional.of(thrown.span());
      case Term.Unmatched unmatched -> Optional.of(unmatched.span());
      default -> Optional.empty();
    };
  }

  /**
   * Arguments that the parent takes; or else ones that start with constructors that it takes, and
   * for which it has an equation, since the variables of an equation range over the new values too.
   */
  private Optional<List<Shape>> overlap(List<Shape> arguments) {
    for (Signature signature : Analysis.signatures(parent, domain)) {
      List<Shape> taken = domain.shapes().of(signature.parameters());
      Optional<List<Shape>> shared =
          meet(arguments, taken)
              .or(
                  () ->
                      meet(arguments, taken.stream().map(this::heads).toList())
                          .flatMap(this::answered));
      if (shared.isPresent()) {
        return shared;
      }
    }
    return Optional.empty();
  }

  private Optional<List<Shape>> answered(List<Shape> arguments) {
    Analysis alone = union.of(parent);
    return alone.endings(arguments).stream()
        .filter(ending -> ending.result() != null && !ending.path().byNull)
        .map(ending -> alone.arguments(ending.path()))
        .findFirst();
  }

  private Shape heads(Shape shape) {
    Shapes shapes = domain.shapes();
    return shape == Shape.ANY
        ? shape
        : shapes.union(
            shape.cases().stream().map(c -> shapes.anyBuiltBy(c.constructor())).toList());
  }

  private Optional<List<Shape>> meet(List<Shape> left, List<Shape> right) {
    List<Shape> both =
        IntStream.range(0, left.size())
            .mapToObj(i -> domain.narrow(left.get(i), right.get(i)))
            .toList();
    return both.stream().anyMatch(domain::isEmpty) ? Optional.empty() : Optional.of(both);
  }

  private List<Pattern> shown(List<Shape> arguments) {
    return IntStream.range(0, arguments.size())
        .filter(i -> !union.function.parameters().get(i).bindsType())
        .mapToObj(i -> domain.examples().of(arguments.get(i)).orElse(new Pattern.Any()))
        .toList();
  }
}
