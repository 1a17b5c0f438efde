package dev.totum.processor;

import com.google.auto.service.AutoService;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.Mark;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Checks {@code @Data} and {@code @Fun} definitions, and generates their evaluators. It claims
 * Totum's own annotations and no others; left unclaimed, they would be a warning under -Xlint:all.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.totum.*")
public final class TotumProcessor extends JavacProcessor {
  /** javac makes the processor. */
  public TotumProcessor() {}

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> annotated =
        ElementFilter.typesIn(round.getRootElements()).stream().filter(Mark::anyIn).toList();
    if (!annotated.isEmpty()) {
      Reporter reporter = newReporter();
      LargeStack.run(
              () ->
                  new Pipeline(processingEnv, options(), reporter.sources(), reporter)
                      .run(annotated))
          .ifPresent(bug -> reporter.refuse(List.of(Refusal.internal(Span.NONE, bug))));
    }
    return true;
  }
}
