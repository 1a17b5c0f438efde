package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.Arrays;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a source for the private compilation, keeping every offset. Bodies that checked code
 * cannot reach are blanked, so that nobody pays to attribute them twice. So is every {@code
 * SuppressWarnings}, because javac's unchecked warnings show where Java's types cannot be trusted.
 */
final class Abridger extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final String STUB = "throw null;";

  private final Trees trees;
  private final CompilationUnitTree unit;
  private final char[] text;

  private Abridger(Trees trees, CompilationUnitTree unit, CharSequence text) {
    this.trees = trees;
    this.unit = unit;
    this.text = text.toString().toCharArray();
  }

  static String abridge(Trees trees, CompilationUnitTree unit, CharSequence text) {
    Abridger abridger = new Abridger(trees, unit, text);
    abridger.scan(unit, null);
    return new String(abridger.text);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    // Asking for the element of a declaration inside a body would attribute the user's trees.
    if (method.getBody() == null
        || isInsideBody()
        || !(trees.getElement(getCurrentPath()) instanceof ExecutableElement element)
        || mayBeChecked(element)) {
      return super.visitMethod(method, null);
    }
    int start = start(method.getBody());
    int end = end(method.getBody());
    // Trees that another processor made up have positions that mean nothing.
    if (isWritten(start, end, '{') && text[end - 1] == '}' && end - start >= STUB.length() + 2) {
      Arrays.fill(text, start + 1, end - 1, ' ');
      STUB.getChars(0, STUB.length(), text, start + 1);
    }
    return null;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    String name = annotation.getAnnotationType().toString();
    int start = start(annotation);
    int end = end(annotation);
    // In one that another processor made up, all parts have the position of something else.
    if ((name.equals("SuppressWarnings") || name.endsWith(".SuppressWarnings"))
        && start >= 0
        && start < start(annotation.getAnnotationType())
        && start < end
        && end <= text.length) {
      Arrays.fill(text, start, end, ' ');
    }
    return null;
  }

  static boolean mayBeChecked(ExecutableElement method) {
    ElementKind owner = Hierarchy.owner(method).getKind();
    return Mark.isChecked(method)
        || method.getKind() == ElementKind.CONSTRUCTOR
        || (owner != ElementKind.CLASS && !method.getModifiers().contains(Modifier.STATIC));
  }

  private boolean isInsideBody() {
    for (Tree ancestor : getCurrentPath().getParentPath()) {
      if (!(ancestor instanceof ClassTree || ancestor instanceof CompilationUnitTree)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWritten(int start, int end, char first) {
    return start >= 0 && start < end && end <= text.length && text[start] == first;
  }

  private int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }
}
