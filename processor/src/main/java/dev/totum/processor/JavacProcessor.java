package dev.totum.processor;

import com.sun.source.util.Trees;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.UserSources;
import javax.annotation.processing.AbstractProcessor;
import javax.lang.model.SourceVersion;

/** What Totum's processors share: they read javac's trees, and report on them. */
abstract class JavacProcessor extends AbstractProcessor {
  @Override
  public final SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Good for one round, since javac may replace its trees between rounds. */
  final Reporter newReporter() {
    Trees trees = Trees.instance(processingEnv);
    return new Reporter(trees, processingEnv.getMessager(), new UserSources(trees));
  }
}
