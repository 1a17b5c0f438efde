package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.totum.processor.HiddenMarksProcessor;
import dev.totum.processor.TotumProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** A folder of classes that grows over several runs of javac, as in an incremental build. */
public final class Project {
  private final Path classes;
  private final List<Path> classPath = new ArrayList<>();

  public Project(Path folder, Path... libraries) throws IOException {
    classes = Files.createDirectories(folder);
    classPath.add(classes);
    classPath.addAll(List.of(libraries));
    classPath.add(Compilations.annotations().toPath());
  }

  public Path file(String name) {
    return classes.resolve(name);
  }

  /** Fails on any error or warning. */
  @CanIgnoreReturnValue
  public Project accept(JavaFileObject... sources) throws IOException {
    assertWithMessage("messages").that(compile(sources)).isEmpty();
    return this;
  }

  /** Each message is given as its file, its line and its text. */
  public List<String> compile(JavaFileObject... sources) throws IOException {
    return compile(List.of(), List.of(), sources);
  }

  /** With more options, and other processors that run after Totum's. */
  public List<String> compile(
      List<String> options, List<Processor> others, JavaFileObject... sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var messages = new DiagnosticCollector<JavaFileObject>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavaCompiler.CompilationTask task =
          compiler.getTask(null, files, messages, options, null, List.of(sources));
      List<Processor> processors =
          new ArrayList<>(List.of(new HiddenMarksProcessor(), new TotumProcessor()));
      processors.addAll(others);
      task.setProcessors(processors);
      task.call();
    }
    return messages.getDiagnostics().stream().map(Project::show).toList();
  }

  /** Packs the classes, and everything beside them. */
  public Path jar(Path jar) throws IOException {
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(
            new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  /** Calls a public static method that has no parameters, on a small stack. */
  public Object call(String className, String method) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new))) {
      return Programs.onSmallStack(
          () -> loader.loadClass(className).getMethod(method).invoke(null));
    }
  }

  private static String show(Diagnostic<? extends JavaFileObject> message) {
    String file = message.getSource() == null ? "" : message.getSource().getName();
    return file.replaceAll(".*/", "")
        + ":"
        + message.getLineNumber()
        + ": "
        + message.getMessage(Locale.ROOT);
  }
}
