package dev.totum.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.Survey;
import dev.totum.processor.read.UserSources;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Checks {@code @Data} and {@code @Fun} definitions, and generates their evaluators. */
@AutoService(Processor.class)
public final class TotumProcessor extends AbstractProcessor {
  /** javac makes the processor. */
  public TotumProcessor() {}

  /** All, so that a file whose only annotation is hidden in a body does not pass in silence. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Trees trees = Trees.instance(processingEnv);
    UserSources sources = new UserSources(trees);
    Reporter reporter = new Reporter(trees, processingEnv.getMessager(), sources);
    Survey survey = Survey.of(round.getRootElements(), sources);
    reporter.refuse(survey.hidden().stream().map(TotumProcessor::hidden).toList());
    if (!survey.annotated().isEmpty()) {
      LargeStack.run(() -> new Pipeline(processingEnv, sources, reporter).run(survey.annotated()))
          .ifPresent(bug -> reporter.refuse(List.of(Refusal.internal(Span.NONE, bug))));
    }
    return false;
  }

  private static Refusal hidden(Span annotation) {
    return new Refusal(
        Code.UNSUPPORTED,
        annotation,
        "Totum cannot check a definition in a local or anonymous class\nMake the class a member.");
  }
}
