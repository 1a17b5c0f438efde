package dev.totum.processor;

import com.google.auto.service.AutoService;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.library.DescriptionWriter;
import dev.totum.processor.read.Javac;
import dev.totum.processor.read.LargeStack;
import dev.totum.processor.report.Reports;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code @Data} and {@code @Fun} definitions, and generates their evaluators. It claims
 * Totum's own annotations and no others; left unclaimed, they would be a warning under -Xlint:all.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.totum.*")
public final class TotumProcessor extends JavacProcessor {
  private @Nullable Rounds rounds;
  private @Nullable DescriptionWriter descriptions;
  private Optional<Reports> reports = Optional.empty();

  /** javac makes the processor. */
  public TotumProcessor() {}

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!Javac.isBehind(processingEnv)) {
      annotations.stream()
          .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
          .findFirst()
          .ifPresent(this::refuseCompiler);
      return true;
    }
    Reporter reporter = newReporter();
    List<Refusal> crash =
        LargeStack.run(() -> check(round, reporter))
            .map(bug -> Refusal.internal(Span.NONE, bug))
            .stream()
            .toList();
    reporter.refuse(crash);
    reports.ifPresent(all -> all.add(crash, reporter.sources()));
    return true;
  }

  private void check(RoundEnvironment round, Reporter reporter) throws IOException {
    if (rounds == null || descriptions == null) {
      rounds = new Rounds(processingEnv);
      descriptions = DescriptionWriter.install(processingEnv);
      reports = options().report().map(Reports::new);
    }
    List<TypeElement> annotated = rounds.begin(round);
    if (!annotated.isEmpty()) {
      new Pipeline(processingEnv, options(), reporter, rounds, descriptions, reports)
          .run(annotated);
    }
    if (reports.isPresent()) {
      Reports all = reports.get();
      all.add(HiddenMarksProcessor.refusals(round, reporter, processingEnv), reporter.sources());
      if (round.processingOver()) {
        all.add(options().mistakes(), reporter.sources());
        reporter.refuse(all.write(round.errorRaised()).stream().toList());
      }
    }
  }
}
