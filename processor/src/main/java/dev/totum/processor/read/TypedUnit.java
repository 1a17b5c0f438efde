package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Answers questions about the trees of one fully typed source file. */
public final class TypedUnit {
  private final Trees trees;
  private final TreePath root;
  private final String name;

  TypedUnit(Trees trees, TreePath anywhere) {
    this.trees = trees;
    this.root = new TreePath(anywhere.getCompilationUnit());
    this.name = UserSources.nameOf(anywhere.getCompilationUnit());
  }

  public TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(root, tree));
  }

  /** What a tree declares or refers to; null if it does neither. */
  public @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  public Span span(Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    int start = (int) positions.getStartPosition(root.getCompilationUnit(), tree);
    int end = (int) positions.getEndPosition(root.getCompilationUnit(), tree);
    if (isImplicitClass(tree)) {
      end =
          ((ClassTree) tree)
              .getMembers().stream().mapToInt(member -> span(member).end()).max().orElse(start);
    }
    return new Span(name, start, Math.max(start, end));
  }

  /** It searches the file, so it is for rare questions. */
  public Tree parent(Tree tree) {
    return trees.getPath(root.getCompilationUnit(), tree).getParentPath().getLeaf();
  }

  public List<? extends ImportTree> imports() {
    return root.getCompilationUnit().getImports();
  }

  /** The class around the members of a compact source file, for which javac records no end. */
  boolean isImplicitClass(Tree tree) {
    return tree instanceof ClassTree
        && topLevelTypes().contains(tree)
        && trees.getSourcePositions().getEndPosition(root.getCompilationUnit(), tree) < 0;
  }

  List<? extends Tree> topLevelTypes() {
    return root.getCompilationUnit().getTypeDecls();
  }

  /** False for what javac added, such as a default constructor. */
  public boolean isWritten(Tree tree) {
    Span span = span(tree);
    return span.start() >= 0 && span.end() > span.start();
  }
}
