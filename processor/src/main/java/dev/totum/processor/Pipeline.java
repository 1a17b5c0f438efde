package dev.totum.processor;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.problem.Problem;
import dev.totum.processor.diagnostics.LateRefusals;
import dev.totum.processor.diagnostics.LibraryPlaces;
import dev.totum.processor.diagnostics.Quotations;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.diagnostics.Wording;
import dev.totum.processor.generate.Generator;
import dev.totum.processor.library.DescriptionWriter;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.read.PrivateCompilation;
import dev.totum.processor.read.Reliance;
import dev.totum.processor.read.Rewrites;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.UserSources;
import dev.totum.processor.report.Reports;
import dev.totum.processor.report.Round;
import dev.totum.processor.translate.Translation;
import dev.totum.processor.translate.Translator;
import dev.totum.processor.translate.contract.FollowOns;
import dev.totum.processor.witness.Witnessing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** One round's work: read, translate, check, generate. */
record Pipeline(
    ProcessingEnvironment environment,
    Options options,
    Reporter reporter,
    Rounds rounds,
    DescriptionWriter descriptions,
    Optional<Reports> reports) {
  void run(List<TypeElement> annotated) throws IOException {
    UserSources sources = reporter.sources();
    try (TypedProgram typed = PrivateCompilation.run(environment, sources, annotated)) {
      if (typed.complaints().lacksNames() && rounds.postpone(annotated)) {
        return;
      }
      Translation translation = Translator.translate(typed);
      Verdict verdict = Kernel.check(translation.program(), options.limits());
      List<Refusal> refusals = refusals(typed, translation, verdict);
      Unchecked unchecked = new Unchecked(typed, translation, verdict);
      if (options.warn()) {
        refusals.addAll(unchecked.consequences(refusals));
      }
      if (options.core().isPresent()) {
        for (Holder holder : translation.holders()) {
          CoreFiles.write(
                  options.core().get(),
                  holder.type().getQualifiedName().toString(),
                  typed.span(holder.type()),
                  verdict.checked(),
                  options.limits())
              .ifPresent(refusals::add);
        }
      }
      // Also after a refusal, or javac would go on to complain that the evaluator is missing.
      Generator generator =
          new Generator(
              unchecked.rest(), translation.origins(), translation.holders(), options.warn());
      refusals.addAll(
          new EvaluatorFiles(environment.getFiler(), reporter, typed, translation)
              .write(generator, annotated));
      report(refusals, translation, typed);
      reports.ifPresent(
          all ->
              all.add(new Round(typed, sources, translation, verdict, unchecked.rest(), refusals)));
      typed.libraries().drafts().forEach(descriptions::add);
      if (sources.haveOthersAnnotations()) {
        Rewrites.watch(
            environment,
            typed,
            Reliance.of(unchecked.rest(), translation.origins()),
            descriptions::withdraw);
      }
    }
  }

  private List<Refusal> refusals(TypedProgram typed, Translation translation, Verdict verdict) {
    List<Refusal> refusals = new ArrayList<>(translation.refusals());
    var witnessing = new Witnessing(translation, typed, verdict.problems());
    var followOns = new FollowOns(translation);
    var quotations = new Quotations(reporter.sources());
    for (Problem problem : verdict.problems()) {
      if (!followOns.includes(problem)) {
        refusals.add(witnessing.amend(problem, Wording.of(problem, quotations)));
      }
    }
    return refusals;
  }

  /**
   * javac looks at the annotated sources itself, and has the better words for their errors. It
   * would stop at the first error of a processor, so where it has something to say, refusals wait.
   */
  private void report(List<Refusal> refusals, Translation translation, TypedProgram typed) {
    Set<String> compiled =
        typed.roots().stream().map(root -> typed.span(root).source()).collect(Collectors.toSet());
    Predicate<Refusal> isCompiled = refusal -> compiled.contains(refusal.span().source());
    boolean waits =
        translation.untyped().stream().anyMatch(isCompiled) || typed.complaints().showMistake();
    List<Refusal> now = new ArrayList<>();
    List<Refusal> late = new ArrayList<>();
    Stream.concat(refusals.stream(), translation.untyped().stream())
        .map(new LibraryPlaces(reporter.sources(), translation.program())::relocate)
        .forEach(refusal -> (waits && isCompiled.test(refusal) ? late : now).add(refusal));
    reporter.refuse(now);
    LateRefusals.schedule(environment, reporter, late);
  }
}
