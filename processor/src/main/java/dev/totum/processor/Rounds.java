package dev.totum.processor;

import dev.totum.processor.read.Mark;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Keeps classes for a later round, while other processors may still generate what they name. */
final class Rounds {
  private final ProcessingEnvironment environment;
  private final List<String> postponed = new ArrayList<>();
  private @Nullable URI placeholder;
  private boolean hasNewSources;
  private int number;

  Rounds(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The classes to check in a round. They are kept by name, since elements do not outlive one. */
  List<TypeElement> begin(RoundEnvironment round) throws IOException {
    number++;
    if (placeholder != null && placeholder.getScheme().equals("file")) {
      Files.deleteIfExists(Path.of(placeholder));
    }
    placeholder = null;
    Set<TypeElement> roots = ElementFilter.typesIn(round.getRootElements());
    hasNewSources = !roots.isEmpty() && !round.processingOver();
    List<TypeElement> annotated = new ArrayList<>();
    if (!round.errorRaised()) {
      postponed.forEach(name -> annotated.addAll(inSource(name)));
    }
    postponed.clear();
    roots.stream().filter(Mark::anyIn).forEach(annotated::add);
    return annotated;
  }

  /** False if nothing was generated since the last try, so that waiting cannot help. */
  boolean postpone(List<TypeElement> annotated) throws IOException {
    if (!hasNewSources) {
      return false;
    }
    annotated.forEach(type -> postponed.add(type.getQualifiedName().toString()));
    // Evaluators written in the last round draw a warning. An empty source ensures another before
    // it.
    JavaFileObject empty =
        environment
            .getFiler()
            .createSourceFile(postponed.getFirst() + "Eval$" + number, annotated.getFirst());
    empty.openWriter().close();
    placeholder = empty.toUri();
    return true;
  }

  private List<? extends TypeElement> inSource(String name) {
    Elements elements = environment.getElementUtils();
    return elements.getAllTypeElements(name).stream()
        .filter(type -> elements.getFileObjectOf(type).getKind() == JavaFileObject.Kind.SOURCE)
        .toList();
  }
}
