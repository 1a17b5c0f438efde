package dev.totum.processor;

import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.read.Javac;
import dev.totum.processor.read.UserSources;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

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

  /** Totum reads bodies, which only javac shows to a processor. */
  final void refuseCompiler(@Nullable Element place) {
    var refusal =
        new Refusal(
            Code.UNSUPPORTED,
            Span.NONE,
            "Totum works only in javac, and this is another compiler, so nothing has been checked\n"
                + "Compile with javac. In an IDE, leave the build to Maven or Gradle.");
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, refusal.text(), place);
  }

  /** Good for one round, since javac may replace its trees between rounds. */
  final Reporter newReporter() {
    Trees trees = Javac.trees(processingEnv);
    return new Reporter(
        trees, processingEnv.getMessager(), new UserSources(trees), options().warn());
  }
}
