package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.totum.kernel.core.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds Totum's annotations inside bodies, where javac does not show them to processors. It goes by
 * spelling, since nothing in a body has been resolved.
 */
public final class HiddenMarks extends TreeScanner<@Nullable Void, Boolean> {
  private static final List<Mark> CHECKED =
      List.of(
          Mark.DATA,
          Mark.CODATA,
          Mark.FUN,
          Mark.PARTIAL,
          Mark.REFINEMENT,
          Mark.OVERLOAD,
          Mark.EXTENDS);

  private final UserSource source;
  private final List<Span> found = new ArrayList<>();

  private HiddenMarks(UserSource source) {
    this.source = source;
  }

  public static List<Span> in(UserSource source) {
    HiddenMarks scanner = new HiddenMarks(source);
    scanner.scan(source.unit(), false);
    return scanner.found;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Boolean inBody) {
    return super.scan(tree, inBody || tree instanceof BlockTree || tree instanceof NewClassTree);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, Boolean inBody) {
    if (inBody && CHECKED.stream().anyMatch(mark -> spells(annotation, mark))) {
      found.add(source.span(UserSources.nameOf(source.unit()), annotation));
    }
    return null;
  }

  private boolean spells(AnnotationTree annotation, Mark mark) {
    String written = annotation.getAnnotationType().toString();
    List<String> imports =
        source.unit().getImports().stream()
            .map(i -> i.getQualifiedIdentifier().toString())
            .toList();
    boolean onDemand =
        imports.contains("dev.totum.*")
            && imports.stream().noneMatch(i -> i.endsWith("." + written));
    return written.equals(mark.qualifiedName())
        || (mark.qualifiedName().equals("dev.totum." + written)
            && (onDemand || imports.contains(mark.qualifiedName())));
  }
}
