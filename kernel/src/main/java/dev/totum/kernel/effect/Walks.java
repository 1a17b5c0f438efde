package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Summary.Footprint;
import dev.totum.kernel.problem.EffectProblem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses code that may add to a collection while the host goes through it. The host looks for
 * changes only afterwards, if at all, so it could follow the additions for ever.
 */
record Walks(
    Program program,
    Containers containers,
    Reach reach,
    Summary summary,
    StreamCallbacks callbacks) {
  void check() {
    for (Footprint footprint : summary.footprints) {
      // A call that nobody wrote is judged at the one that leads to it.
      if (footprint.step().term() instanceof Term.Call call && !call.span().equals(Span.NONE)) {
        Stream<Term> growing =
            program.callable(call.function()) instanceof Declaration.External callee
                ? grownByCallbacks(call, callee, footprint.step().arguments())
                : grownByOverride(call, footprint);
        growing
            .findFirst()
            .ifPresent(
                type ->
                    summary.problems.putIfAbsent(
                        call.span(), new EffectProblem.GrowsWhileWalked(call.span(), type)));
      }
    }
  }

  private Stream<Term> grownByCallbacks(
      Term.Call call, Declaration.External callee, List<Access> arguments) {
    ExternalWrites model = new ExternalWrites(containers, reach, callee, call, summary.owner);
    return IntStream.range(0, arguments.size())
        .filter(
            i ->
                callee
                    .model()
                    .usesOf(callee.parameters().get(i).variable())
                    .contains(Model.Use.WALK))
        .filter(
            walked ->
                IntStream.range(0, arguments.size())
                    .filter(i -> callbacks.isCallback(callee.parameters().get(i)))
                    .anyMatch(
                        i ->
                            mayGrow(
                                arguments.get(i), arguments.get(walked), model.declared(walked))))
        .mapToObj(model::declared);
  }

  private boolean mayGrow(Access callback, Access walked, Term type) {
    if (walked.sharing() != null || !Collections.disjoint(walked.sites(), summary.owner.lent)) {
      return mayGrow(callbacks.writesOf(callback), type);
    }
    return callbacks.writesSites(callback, walked.sites());
  }

  /** The arguments of a call that the host makes name the values that it looks into. */
  private Stream<Term> grownByOverride(Term.Call call, Footprint footprint) {
    if (call.arguments().stream().noneMatch(Term.Operate.class::isInstance)) {
      return Stream.empty();
    }
    List<Write> writes = new ArrayList<>(footprint.shared());
    if (footprint.applied() == Summary.Applied.ANY) {
      writes.addAll(callbacks.byLambdas());
    }
    // Only a search goes through a list without an iterator, and none reaches one that lies deeper.
    List<Write> deeper =
        writes.stream().filter(write -> !containers.isList(write.container())).toList();
    return FreeVariables.of(call).stream()
        .flatMap(
            whole -> {
              Term type = summary.owner.types.getOrDefault(whole, Containers.ANY);
              return reach.from(type).stream()
                  .filter(part -> containers.isContainer(part) && containers.canGrow(part))
                  .filter(
                      part ->
                          part.equals(type)
                              ? isShared(whole, footprint.step()) && mayGrow(writes, part)
                              : mayGrow(deeper, part));
            });
  }

  private boolean isShared(Variable holder, Step step) {
    Set<Variable> sites = summary.owner.sitesOf(holder);
    return sites.isEmpty()
        || !Collections.disjoint(sites, step.escaped())
        || !Collections.disjoint(sites, summary.owner.lent);
  }

  private boolean mayGrow(Collection<Write> writes, Term type) {
    return writes.stream()
        .anyMatch(
            write ->
                write.mayAdd()
                    && containers.canGrow(write.container())
                    && containers.aliasing().mayShare(write, type));
  }
}
