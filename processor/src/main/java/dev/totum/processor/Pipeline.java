package dev.totum.processor;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.Problem;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.LateRefusals;
import dev.totum.processor.diagnostics.LibraryPlaces;
import dev.totum.processor.diagnostics.Quotations;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.diagnostics.Wording;
import dev.totum.processor.generate.Evaluator;
import dev.totum.processor.generate.Generator;
import dev.totum.processor.generate.Omission;
import dev.totum.processor.library.DescriptionWriter;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origin;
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
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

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
      // Also after a refusal, or javac would go on to complain that the evaluator is missing.
      Generator generator =
          new Generator(
              unchecked.rest(), translation.origins(), translation.holders(), options.warn());
      for (Holder holder : translation.holders()) {
        Span span = typed.span(holder.type());
        String className = holder.type().getQualifiedName().toString();
        options
            .core()
            .flatMap(
                folder ->
                    CoreFiles.write(folder, className, span, verdict.checked(), options.limits()))
            .ifPresent(refusals::add);
        if (typed.isImplicit(holder.type())) {
          reporter.note(
              span, "the file is checked, but gets no evaluator, which could not name its class");
          continue;
        }
        try {
          Evaluator evaluator = generator.generate(holder);
          write(evaluator, original(holder, annotated, typed.elements()));
          evaluator.omitted().forEach(omission -> note(omission, translation, typed));
        } catch (FilerException taken) {
          refusals.add(nameTaken(holder, span));
        } catch (RuntimeException bug) {
          refusals.add(Refusal.internal(span, bug));
        }
      }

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

  private static TypeElement[] original(
      Holder holder, List<TypeElement> annotated, Elements inner) {
    return annotated.stream()
        .filter(
            type ->
                type.getQualifiedName()
                    .toString()
                    .contentEquals(inner.getBinaryName(holder.type())))
        .toArray(TypeElement[]::new);
  }

  private void write(Evaluator evaluator, TypeElement[] originals) throws IOException {
    String packageName = evaluator.file().packageName();
    String name =
        (packageName.isEmpty() ? "" : packageName + ".") + evaluator.file().typeSpec().name();
    String text = evaluator.text();
    try (Writer out = environment.getFiler().createSourceFile(name, originals).openWriter()) {
      out.write(text);
    }
  }

  private void note(Omission omission, Translation translation, TypedProgram typed) {
    var refinement =
        translation.program().refinements().find(omission.function(), Refinement.class);
    if (refinement.isPresent()) {
      reporter.note(
          refinement.get().span(),
          "is"
              + omission.function()
              + " is left out of the evaluator because "
              + omission.reason());
    } else if (translation.origins().callable(omission.function())
        instanceof Origin.Method method) {
      reporter.note(
          typed.span(method.element()),
          omission.function()
              + " is checked, but left out of the evaluator because "
              + omission.reason());
    }
  }

  private static Refusal nameTaken(Holder holder, Span span) {
    String name = holder.type().getSimpleName().toString();
    return new Refusal(
        Code.UNSUPPORTED,
        span,
        "Totum cannot generate %sEval, because a class of that name exists\nRename it, or rename %s."
            .formatted(name, name));
  }
}
