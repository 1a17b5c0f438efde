package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Attributes the annotated files in a javac task of its own. Bodies have no types while processors
 * run, and forcing them on the user's own trees corrupts the compilation.
 */
public final class PrivateCompilation {
  private PrivateCompilation() {}

  public static TypedProgram run(
      ProcessingEnvironment environment, UserSources sources, Collection<TypeElement> annotated)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var files =
        new BorrowingFileManager(
            compiler.getStandardFileManager(null, null, null),
            environment.getElementUtils(),
            sources);
    Map<URI, JavaFileObject> inputs = new LinkedHashMap<>();
    for (TypeElement type : annotated) {
      BorrowedFile file = files.borrow(type);
      inputs.putIfAbsent(file.toUri(), file);
    }
    List<Complaint> complaints = new ArrayList<>();
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                Writer.nullWriter(),
                files,
                diagnostic -> Complaint.of(diagnostic).ifPresent(complaints::add),
                options(environment),
                null,
                inputs.values());
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    return new TypedProgram(task, topLevelTypes(task, units), complaints, sources, files);
  }

  private static List<String> options(ProcessingEnvironment environment) {
    String unlimited = Integer.toString(Integer.MAX_VALUE);
    List<String> options =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:none", "-Xlint:unchecked", "-Xmaxerrs", unlimited));
    // Errors outside checked code are expected, since the evaluators do not exist yet.
    options.addAll(List.of("-Xmaxwarns", unlimited, "--should-stop=ifError=FLOW"));
    SourceVersion version = environment.getSourceVersion();
    options.addAll(List.of("-source", Integer.toString(version.runtimeVersion().feature())));
    if (environment.isPreviewEnabled()) {
      options.add("--enable-preview");
    }
    return options;
  }

  private static List<TypeElement> topLevelTypes(
      JavacTask task, Iterable<? extends CompilationUnitTree> units) {
    Trees trees = Trees.instance(task);
    List<TypeElement> types = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree
            && trees.getElement(new TreePath(new TreePath(unit), declaration))
                instanceof TypeElement type) {
          types.add(type);
        }
      }
    }
    return types;
  }
}
