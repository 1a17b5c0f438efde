package dev.totum.processor.translate.refine;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import dev.totum.kernel.core.Sort;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads the refinements in a written type. It goes by trees, since javac also copies annotations to
 * the types that it infers, and drops them from others.
 */
record WrittenSorts(
    Sorts sorts, DeclaredRefinements declared, TypedUnit unit, Collection<Refusal> refusals) {

  Sort of(VariableTree variable) {
    return of(variable.getModifiers(), variable.getType());
  }

  /** The annotations among the modifiers belong to the type. */
  Sort of(ModifiersTree modifiers, @Nullable Tree type) {
    List<AnnotationTree> unread = new ArrayList<>(modifiers.getAnnotations());
    if (type == null) {
      return Sort.ANY;
    }
    Syntax.forEach(
        type,
        tree -> {
          if (tree instanceof AnnotationTree annotation && unit.isWritten(annotation)) {
            unread.add(annotation);
          }
        });
    unread.removeIf(annotation -> refinement(annotation).isEmpty());
    if (unread.isEmpty()) {
      return Sort.ANY;
    }
    AnnotationTree first = unread.getFirst();
    try {
      Sort sort = read(modifiers.getAnnotations(), type, unread);
      if (unread.isEmpty()) {
        return sort;
      }
      throw new Mistake(
          "Totum does not follow a refinement in this part of a type",
          "Put it on a data type, or on a type argument of one.");
    } catch (Mistake mistake) {
      refusals.add(mistake.at(unit.span(unread.isEmpty() ? first : unread.getFirst())));
      return new Sort.Refused();
    }
  }

  private Sort read(List<? extends AnnotationTree> outer, Tree type, List<AnnotationTree> unread) {
    List<Sort> parts = new ArrayList<>();
    for (AnnotationTree annotation : outer) {
      refinement(annotation).ifPresent(found -> parts.add(applied(found, unit.type(type))));
      unread.remove(annotation);
    }
    switch (type) {
      case AnnotatedTypeTree annotated ->
          parts.add(read(annotated.getAnnotations(), annotated.getUnderlyingType(), unread));
      case WildcardTree wildcard when wildcard.getKind() == Tree.Kind.EXTENDS_WILDCARD ->
          parts.add(read(List.of(), wildcard.getBound(), unread));
      case ParameterizedTypeTree generic -> {
        parts.add(read(List.of(), generic.getType(), unread));
        List<Sort> arguments =
            generic.getTypeArguments().stream().map(each -> read(List.of(), each, unread)).toList();
        if (!Sorts.areAny(arguments)) {
          parts.add(sorts.of(Hierarchy.element(unit.type(generic)), arguments));
        }
      }
      default -> {}
    }
    return Sorts.both(parts);
  }

  private Sort applied(TypeElement refinement, @Nullable TypeMirror type) {
    Optional<TypeElement> base = declared.base(refinement);
    if (base.isPresent()
        && (type == null || sorts.data(type).filter(t -> sorts.overlap(t, base.get())).isEmpty())) {
      throw new Mistake(
          "@%s refines %s, not %s"
              .formatted(
                  refinement.getSimpleName(),
                  base.get().getSimpleName(),
                  type == null ? "this type" : PatternSorts.shown(type)),
          "Put it on that type, or remove it.");
    }
    return declared.sort(refinement);
  }

  private Optional<TypeElement> refinement(AnnotationTree annotation) {
    return unit.element(annotation.getAnnotationType()) instanceof TypeElement type
            && Mark.REFINEMENT.isOn(type)
        ? Optional.of(type)
        : Optional.empty();
  }
}
