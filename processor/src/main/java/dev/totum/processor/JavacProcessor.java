package dev.totum.processor;

import com.sun.source.util.Trees;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.UserSources;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.lang.model.SourceVersion;

/** What Totum's processors share: they read javac's trees, and report on them. */
abstract class JavacProcessor extends AbstractProcessor {
  @Override
  public final SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Unknown ones too, which Totum reports itself, with the list of those that it has. */
  @Override
  public final Set<String> getSupportedOptions() {
    Set<String> names = new TreeSet<>(Options.NAMES);
    if (isInitialized()) {
      processingEnv.getOptions().keySet().stream().filter(Options::isTotums).forEach(names::add);
    }
    return names;
  }

  final Options options() {
    return new Options(processingEnv.getOptions());
  }

  /** Good for one round, since javac may replace its trees between rounds. */
  final Reporter newReporter() {
    Trees trees = Trees.instance(processingEnv);
    return new Reporter(trees, processingEnv.getMessager(), new UserSources(trees));
  }
}
