package dev.totum.processor.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;

/** The sources of the user's compilation, under the names that spans give them. */
public final class UserSources {
  private final Trees trees;
  private final Map<String, UserSource> byName = new HashMap<>();

  public UserSources(Trees trees) {
    this.trees = trees;
  }

  /** Empty if the element comes from a class file. */
  public Optional<UserSource> of(Element element) {
    TreePath path = trees.getPath(element);
    if (path == null) {
      return Optional.empty();
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    return Optional.of(byName.computeIfAbsent(nameOf(unit), name -> new UserSource(trees, unit)));
  }

  public Optional<UserSource> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Whether a source that has been read could ask another processor to change it. */
  public boolean haveOthersAnnotations() {
    return byName.values().stream().anyMatch(UserSource::hasOthersAnnotations);
  }

  /** The same for a file in the user's compilation and in the private one. */
  static String nameOf(CompilationUnitTree unit) {
    return unit.getSourceFile().toUri().toString();
  }
}
