package dev.totum.processor.diagnostics;

import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.UserSource;
import dev.totum.processor.read.UserSources;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/**
 * Puts messages on the trees of the user's compilation.
 *
 * @param warns whether the refusal of a definition is a warning. What has no place in a source,
 *     such as a bad option, concerns the whole run and stays an error.
 */
public record Reporter(Trees trees, Messager messager, UserSources sources, boolean warns) {
  /** Reports them in source order, and the same words only once for each line. */
  public void refuse(Collection<Refusal> refusals) {
    Set<List<Object>> said = new HashSet<>();
    for (Refusal refusal : inOrder(refusals)) {
      Span span = refusal.span();
      int line = sources.named(span.source()).map(source -> source.line(span.start())).orElse(0);
      if (said.add(List.of(span.source(), line, refusal.text()))) {
        prepare(refusal).run();
      }
    }
  }

  static List<Refusal> inOrder(Collection<Refusal> refusals) {
    return refusals.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Refusal refusal) -> refusal.span().source())
                .thenComparingInt(refusal -> refusal.span().start()))
        .toList();
  }

  public void note(Span span, String message) {
    prepare(Diagnostic.Kind.NOTE, span, "[totum] " + message).run();
  }

  /** Finds the tree now, because javac takes its trees apart before it writes classes. */
  Runnable prepare(Refusal refusal) {
    // Mandatory, since -nowarn would otherwise make it a silent pass.
    Diagnostic.Kind kind =
        warns && !refusal.span().equals(Span.NONE)
            ? Diagnostic.Kind.MANDATORY_WARNING
            : Diagnostic.Kind.ERROR;
    return prepare(kind, refusal.span(), refusal.text());
  }

  private Runnable prepare(Diagnostic.Kind kind, Span span, String message) {
    Optional<UserSource> source = sources.named(span.source());
    if (source.isEmpty()) {
      return () -> messager.printMessage(kind, message);
    }
    Tree tree = source.get().treeAt(span);
    return () -> trees.printMessage(kind, message, tree, source.get().unit());
  }
}
