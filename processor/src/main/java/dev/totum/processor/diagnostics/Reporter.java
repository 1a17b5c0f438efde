package dev.totum.processor.diagnostics;

import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.UserSource;
import dev.totum.processor.read.UserSources;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Puts messages on the trees of the user's compilation. */
public record Reporter(Trees trees, Messager messager, UserSources sources) {
  /** Reports each once, in source order. */
  public void refuse(Collection<Refusal> refusals) {
    refusals.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Refusal refusal) -> refusal.span().source())
                .thenComparingInt(refusal -> refusal.span().start()))
        .forEach(r -> print(Diagnostic.Kind.ERROR, r.span(), r.code().tag() + " " + r.message()));
  }

  public void note(Span span, String message) {
    print(Diagnostic.Kind.NOTE, span, "[totum] " + message);
  }

  private void print(Diagnostic.Kind kind, Span span, String message) {
    Optional<UserSource> source = sources.named(span.source());
    if (source.isPresent()) {
      trees.printMessage(kind, message, source.get().treeAt(span), source.get().unit());
    } else {
      messager.printMessage(kind, message);
    }
  }
}
