package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
  private final Complaints complaints;
  private final UserSources sources;
  private final BorrowingFileManager files;
  private final Libraries libraries;
  private final Map<CompilationUnitTree, TypedUnit> units = new HashMap<>();
  private final Map<Element, Written<Tree>> indexed = new HashMap<>();
  private final Map<Element, Optional<Written<Tree>>> declarations = new LinkedHashMap<>();

  TypedProgram(
      JavacTask task,
      List<TypeElement> roots,
      List<Complaint> complaints,
      UserSources sources,
      BorrowingFileManager files) {
    this.sources = sources;
    this.task = task;
    this.trees = Trees.instance(task);
    this.roots = roots;
    this.complaints = new Complaints(complaints, sources);
    this.files = files;
    this.libraries = new Libraries(this, sources, files.descriptions());
  }

  public Elements elements() {
    return task.getElements();
  }

  public Types types() {
    return task.getTypes();
  }

  public Libraries libraries() {
    return libraries;
  }

  /** The top-level types whose source has been looked at. */
  List<TypeElement> consulted() {
    return Stream.concat(
            roots.stream(),
            List.copyOf(declarations.entrySet()).stream()
                .filter(entry -> entry.getValue().isPresent())
                .map(entry -> elements().getOutermostTypeElement(entry.getKey())))
        .distinct()
        .toList();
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

  /** Whether it is the class of a compact source file, which no other file can name. */
  public boolean isImplicit(TypeElement type) {
    return type(type).filter(written -> written.unit().isImplicitClass(written.tree())).isPresent();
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

  /** Where one of Totum's annotations stands on an element. */
  public Span span(Element element, Mark mark) {
    return declaration(element)
        .flatMap(
            written ->
                mark.find(element)
                    .map(annotation -> trees.getTree(element, annotation))
                    .map(written.unit()::span))
        .orElseGet(() -> span(element));
  }

  /** The offsets at which a name is used in a source, also in the bodies that were blanked. */
  public List<Integer> mentions(String name, String source) {
    return sources.named(source).map(found -> found.mentions(name)).orElse(List.of());
  }

  public Complaints complaints() {
    return complaints;
  }

  private Optional<Written<Tree>> find(Element element) {
    if (!indexed.containsKey(element)) {
      TreePath path = trees.getPath(element);
      if (path == null) {
        return Optional.empty();
      }
      TypedUnit unit = units.get(path.getCompilationUnit());
      if (unit == null) {
        analyse();
        unit = new TypedUnit(trees, path);
        units.put(path.getCompilationUnit(), unit);
        index(unit, unit.topLevelTypes());
      }
      indexed.put(element, new Written<>(unit, path.getLeaf()));
    }
    return Optional.ofNullable(indexed.get(element)).filter(w -> w.unit().isWritten(w.tree()));
  }

  /** javac searches the whole file for each element, which is quadratic in a large class. */
  private void index(TypedUnit unit, List<? extends Tree> members) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        index(unit, type.getMembers());
      } else if (member instanceof MethodTree method) {
        index(unit, method.getParameters());
      } else if (!(member instanceof VariableTree)) {
        continue;
      }
      Element element = unit.element(member);
      if (element != null) {
        indexed.putIfAbsent(element, new Written<>(unit, member));
      }
    }
  }

  /** A source that javac first reads to answer a question of ours has no types yet. */
  private void analyse() {
    try {
      task.analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
