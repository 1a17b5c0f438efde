package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.totum.kernel.core.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Where one round's sources use Totum.
 *
 * @param annotated the top-level types with an annotation on them or on a member
 * @param hidden annotations inside bodies, which javac does not show to processors
 */
public record Survey(List<TypeElement> annotated, List<Span> hidden) {
  private static final List<Mark> CHECKED = List.of(Mark.DATA, Mark.FUN, Mark.PARTIAL);

  public static Survey of(Collection<? extends Element> roots, UserSources sources) {
    List<TypeElement> annotated = new ArrayList<>();
    List<Span> hidden = new ArrayList<>();
    for (TypeElement root : ElementFilter.typesIn(roots)) {
      sources
          .of(root)
          .ifPresent(
              source -> {
                if (isMarked(root)) {
                  annotated.add(root);
                }
                new HiddenMarks(source, hidden).scan(source.unit(), false);
              });
    }
    return new Survey(annotated, hidden);
  }

  private static boolean isMarked(Element element) {
    return (!element.getAnnotationMirrors().isEmpty()
            && Arrays.stream(Mark.values()).anyMatch(mark -> mark.isOn(element)))
        || element.getEnclosedElements().stream().anyMatch(Survey::isMarked);
  }

  /** Goes by spelling, since nothing in a body has been resolved. */
  private static final class HiddenMarks extends TreeScanner<@Nullable Void, Boolean> {
    private final UserSource source;
    private final List<Span> found;

    HiddenMarks(UserSource source, List<Span> found) {
      this.source = source;
      this.found = found;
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
      CompilationUnitTree unit = source.unit();
      return written.equals(mark.qualifiedName())
          || (mark.qualifiedName().equals("dev.totum." + written)
              && unit.getImports().stream()
                  .map(each -> each.getQualifiedIdentifier().toString())
                  .anyMatch(name -> name.equals("dev.totum.*") || name.equals(mark.qualifiedName())));
    }
  }
}
