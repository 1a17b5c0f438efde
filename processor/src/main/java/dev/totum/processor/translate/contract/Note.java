package dev.totum.processor.translate.contract;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @At} or a {@code @That}. It is read from the source, because javac also copies type
 * annotations to the types that it infers.
 */
record Note(Mark mark, List<String> texts, Span span) {
  private static final int LONGEST_QUOTE = 200;

  /** Those on a declaration, or on the outermost level of its type. */
  static List<Note> on(TypedUnit unit, @Nullable ModifiersTree modifiers, @Nullable Tree type) {
    List<AnnotationTree> all = new ArrayList<>();
    if (modifiers != null) {
      all.addAll(modifiers.getAnnotations());
    }
    for (Tree part = type; part != null; ) {
      if (part instanceof AnnotatedTypeTree annotated) {
        all.addAll(annotated.getAnnotations());
        part = annotated.getUnderlyingType();
      } else {
        part = part instanceof ParameterizedTypeTree generic ? generic.getType() : null;
      }
    }
    return all.stream().flatMap(each -> of(unit, each).stream()).distinct().toList();
  }

  static Optional<Note> of(TypedUnit unit, AnnotationTree annotation) {
    return Stream.of(Mark.AT, Mark.THAT)
        .filter(
            mark ->
                unit.element(annotation.getAnnotationType()) instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(mark.qualifiedName()))
        .findFirst()
        .map(
            mark ->
                new Note(
                    mark,
                    annotation.getArguments().stream().flatMap(a -> texts(unit, a)).toList(),
                    unit.span(annotation)));
  }

  private static Stream<String> texts(TypedUnit unit, ExpressionTree argument) {
    return switch (argument) {
      case AssignmentTree named -> texts(unit, named.getExpression());
      case NewArrayTree many -> many.getInitializers().stream().map(each -> text(unit, each));
      default -> Stream.of(text(unit, argument));
    };
  }

  private static String text(TypedUnit unit, ExpressionTree constant) {
    return switch (Syntax.unwrap(constant)) {
      case LiteralTree literal -> String.valueOf(literal.getValue());
      case BinaryTree plus when plus.getKind() == Tree.Kind.PLUS ->
          text(unit, plus.getLeftOperand()) + text(unit, plus.getRightOperand());
      case ExpressionTree other ->
          unit.element(other) instanceof VariableElement field
              ? String.valueOf(field.getConstantValue())
              : "";
    };
  }

  /** As it is written. */
  String quoted() {
    String all = String.join("\", \"", texts).strip().replaceAll("\\s+", " ");
    String joined =
        '"' + (all.length() > LONGEST_QUOTE ? all.substring(0, LONGEST_QUOTE) + "..." : all) + '"';
    return (mark == Mark.AT ? "@At(" : "@That(")
        + (texts.size() == 1 ? joined : "{" + joined + "}")
        + ")";
  }
}
