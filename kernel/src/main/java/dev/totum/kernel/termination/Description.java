package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.summary.Precision;
import dev.totum.kernel.summary.Summaries;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the {@link Descents} of a group, at the precisions that its check needed. */
record Description(List<Declaration.Function> group, GroupCheck check, Summaries summaries) {
  /** How far a measure may rise on the worst path, and on the best. */
  private record Growth(int worst, int best) {
    Growth or(Growth other) {
      return new Growth(Math.max(worst, other.worst), Math.min(best, other.best));
    }
  }

  Descents descents() {
    List<Descents.Round> loops = new ArrayList<>();
    check.loopPrecisions.forEach(
        (loop, precision) ->
            loops.add(
                new Descents.Round(
                    loop.function(),
                    loop.span(),
                    check
                        .tryAt(precision, true, analysis -> falling(analysis, loop))
                        .orElse(List.of()))));
    List<Descents.Bound> bounds = new ArrayList<>();
    for (Declaration.Function function : group) {
      MeasureNames.bounds(
              function,
              summaries.of(function.name(), Precision.SUMMARIES),
              summaries.types().program())
          .forEach(text -> bounds.add(new Descents.Bound(function.name(), text)));
    }
    List<Descents.Call> calls =
        check
            .tryAt(check.callPrecision, true, Description::calls)
            .or(() -> check.tryAt(Precision.PLAIN, true, Description::calls))
            .orElse(List.of());
    return new Descents(group.stream().map(Declaration::name).toList(), calls, loops, bounds);
  }

  private static List<Descents.Call> calls(Analysis analysis) {
    List<Transition> all = analysis.calls();
    Measures measures = measures(analysis, all);
    Map<List<Object>, List<Transition>> sites = new LinkedHashMap<>();
    Continuation.of(all)
        .forEach(
            call ->
                sites
                    .computeIfAbsent(List.of(call.site(), call.target()), key -> new ArrayList<>())
                    .add(call));
    List<Descents.Call> calls = new ArrayList<>();
    for (List<Transition> paths : sites.values()) {
      Transition call = paths.getFirst();
      Map<String, Growth> growths = growths(paths, measures::plain, analysis.symbols);
      if (names(growths, growth -> growth.worst < 0).isEmpty()) {
        Map<String, Growth> wider = growths(paths, measures::all, analysis.symbols);
        names(wider, growth -> growth.worst < 0).stream()
            .limit(2)
            .forEach(name -> growths.put(name, new Growth(-1, -1)));
      }
      List<String> smaller = names(growths, growth -> growth.worst < 0);
      calls.add(
          new Descents.Call(
              call.source().name(),
              call.target().name(),
              call.span(),
              smaller.isEmpty() ? names(growths, growth -> growth.best < 0) : smaller,
              names(growths, growth -> growth.worst == 0)));
    }
    return calls;
  }

  private static List<String> falling(Analysis analysis, Analysis.Loop loop) {
    List<Transition> rounds = Continuation.of(analysis.rounds(loop));
    Measures measures = measures(analysis, rounds);
    List<Map<String, Growth>> tables =
        List.of(
            growths(rounds, measures::plain, analysis.symbols),
            growths(rounds, measures::all, analysis.symbols));
    return Stream.<Predicate<Growth>>of(
            growth -> growth.worst < 0,
            growth -> growth.worst == 0 && growth.best < 0,
            growth -> growth.best < 0)
        .flatMap(test -> tables.stream().map(table -> names(table, test)))
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Measures measures(Analysis analysis, List<Transition> transitions) {
    Measures measures = new Measures(analysis.symbols);
    measures.consider(transitions);
    measures.widen(analysis.writtenMeasures());
    return measures;
  }

  /**
   * A measure of the same head is compared with itself, and any other with whichever bounds it
   * best.
   */
  private static Map<String, Growth> growths(
      List<Transition> paths, Function<Head, List<Linear>> measures, Symbols symbols) {
    Map<String, Growth> growths = new LinkedHashMap<>();
    for (Transition path : paths) {
      List<Linear> after = measures.apply(path.target());
      for (Matrix change : Changes.of(path, measures.apply(path.source()), after)) {
        for (int i = 0; i < after.size(); i++) {
          int column = i;
          int growth =
              path.source().equals(path.target())
                  ? change.at(i, i)
                  : IntStream.range(0, change.rows())
                      .map(row -> change.at(row, column))
                      .min()
                      .orElse(Matrix.UNRELATED);
          MeasureNames.of(after.get(i), symbols)
              .ifPresent(name -> growths.merge(name, new Growth(growth, growth), Growth::or));
        }
      }
    }
    return growths;
  }

  private static List<String> names(Map<String, Growth> growths, Predicate<Growth> wanted) {
    return growths.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
