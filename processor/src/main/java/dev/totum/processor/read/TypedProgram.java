package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The result of the private compilation. Its elements are not those of the user's compilation. */
public final class TypedProgram implements Closeable {
  private final JavacTask task;
  private final Trees trees;
  private final List<TypeElement> roots;
  private final List<Complaint> complaints;
  private final UserSources sources;
  private final Closeable files;
  private final Map<Element, Optional<Written<Tree>>> declarations = new HashMap<>();

  TypedProgram(
      JavacTask task,
      List<TypeElement> roots,
      List<Complaint> complaints,
      UserSources sources,
      Closeable files) {
    this.sources = sources;
    this.task = task;
    this.trees = Trees.instance(task);
    this.roots = roots;
    this.complaints = complaints;
    this.files = files;
  }

  public Elements elements() {
    return task.getElements();
  }

  public Types types() {
    return task.getTypes();
  }

  /** The top-level types that were asked for. */
  public List<TypeElement> roots() {
    return roots;
  }

  /** Empty if the element comes from a class file, or if nobody wrote it. */
  public Optional<Written<Tree>> declaration(Element element) {
    return declarations.computeIfAbsent(element, this::find);
  }

  public Optional<Written<MethodTree>> method(ExecutableElement method) {
    return declaration(method, MethodTree.class);
  }

  public Optional<Written<ClassTree>> type(TypeElement type) {
    return declaration(type, ClassTree.class);
  }

  public <T extends Tree> Optional<Written<T>> declaration(Element element, Class<T> kind) {
    return declaration(element)
        .filter(found -> kind.isInstance(found.tree()))
        .map(found -> new Written<>(found.unit(), kind.cast(found.tree())));
  }

  /** Where an element is declared, or else the nearest element around it that is written. */
  public Span span(Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      Optional<Written<Tree>> found = declaration(at);
      if (found.isPresent()) {
        return found.get().span();
      }
    }
    return Span.NONE;
  }

  /** The offsets at which a name is used in a source, also in the bodies that were blanked. */
  public List<Integer> mentions(String name, String source) {
    return sources.named(source).orElseThrow().mentions(name);
  }

  public List<Complaint> complaintsIn(Span span) {
    return complaints.stream()
        .filter(complaint -> complaint.span().source().equals(span.source()))
        .filter(c -> span.start() <= c.span().start() && c.span().start() < span.end())
        .toList();
  }

  private Optional<Written<Tree>> find(Element element) {
    TreePath path = trees.getPath(element);
    if (path == null) {
      return Optional.empty();
    }
    TypedUnit unit = new TypedUnit(trees, path);
    return Optional.of(new Written<>(unit, path.getLeaf())).filter(w -> unit.isWritten(w.tree()));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
