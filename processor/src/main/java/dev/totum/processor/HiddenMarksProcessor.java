package dev.totum.processor;

import com.google.auto.service.AutoService;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.HiddenMarks;
import dev.totum.processor.read.Javac;
import dev.totum.processor.read.StrayRefinements;
import dev.totum.processor.read.UserSource;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Refuses Totum's annotations in local and anonymous classes. javac starts no processor for those,
 * so this one looks at every file. It claims nothing. As it runs in every compilation, it also
 * reports mistakes in the options.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class HiddenMarksProcessor extends JavacProcessor {
  /** javac makes the processor. */
  public HiddenMarksProcessor() {}

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!Javac.isBehind(processingEnv)) {
      // Where an annotation is in sight, the other processor says so, and can point at it.
      if (!round.errorRaised()
          && !round.processingOver()
          && annotations.stream()
              .noneMatch(type -> type.getQualifiedName().toString().startsWith("dev.totum."))) {
        refuseCompiler(null);
      }
      return false;
    }
    Reporter reporter = newReporter();
    if (round.processingOver()) {
      reporter.refuse(options().mistakes());
    }
    reporter.refuse(refusals(round, reporter, processingEnv));
    return false;
  }

  static List<Refusal> refusals(
      RoundEnvironment round, Reporter reporter, ProcessingEnvironment environment) {
    return ElementFilter.typesIn(round.getRootElements()).stream()
        .flatMap(root -> reporter.sources().of(root).stream())
        .distinct()
        .filter(UserSource::isAnnotated)
        .flatMap(
            source ->
                Stream.concat(
                    HiddenMarks.in(source).stream().map(HiddenMarksProcessor::refusal),
                    StrayRefinements.in(
                            source,
                            reporter.trees(),
                            environment.getElementUtils(),
                            environment.getTypeUtils())
                        .stream()
                        .map(HiddenMarksProcessor::stray)))
        .toList();
  }

  private static Refusal stray(Span annotation) {
    return new Refusal(
        Code.TYPE,
        annotation,
        "nothing checks a refinement here\n"
            + "Write it on a parameter, a result or a local variable of checked code, on a record's"
            + " component, or on a constant. To test a value, use a pattern.");
  }

  private static Refusal refusal(Span annotation) {
    return new Refusal(
        Code.UNSUPPORTED,
        annotation,
        "Totum cannot check a definition in a local or anonymous class\nMake the class a member.");
  }
}
