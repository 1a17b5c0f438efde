package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.tools.JavaFileObject;

/** Runs compiled sources in this JVM, with assertions on and a small stack. */
public final class Programs {
  /** Small enough that an evaluator which leans on the Java stack overflows it. */
  private static final long STACK_BYTES = 256 * 1024;

  /** Far beyond what any test needs: it turns a wrongly accepted loop into a failure. */
  private static final long PATIENCE_MINUTES = 2;

  private Programs() {}

  /**
   * Compiles the sources with the processor and runs the {@code main} of the first. Fails if they
   * are refused, if generated code draws a warning, or if {@code main} throws.
   */
  public static Compilation run(JavaFileObject... sources) {
    Compilation compilation = accepted(sources);
    runMain(compilation, Sources.className(sources[0]));
    return compilation;
  }

  /** Compiles with the processor. Fails on any error, and on any warning in generated code. */
  public static Compilation accepted(JavaFileObject... sources) {
    Compilation compilation = Compilations.compile(sources);
    assertThat(compilation).succeeded();
    var generated = compilation.generatedSourceFiles().stream().map(JavaFileObject::toUri).toList();
    var warnings =
        compilation.warnings().stream()
            .filter(w -> w.getSource() != null && generated.contains(w.getSource().toUri()))
            .toList();
    assertWithMessage("warnings in generated code").that(warnings).isEmpty();
    return compilation;
  }

  /** Runs a class's {@code main}. What it throws is the cause of an {@link AssertionError}. */
  public static void runMain(Compilation compilation, String className) {
    onSmallStack(
        () -> {
          var main = load(compilation).loadClass(className).getMethod("main", String[].class);
          main.setAccessible(true);
          return main.invoke(null, (Object) new String[0]);
        });
  }

  /** A fresh loader for the compiled classes, for tests that call them reflectively. */
  public static ClassLoader load(Compilation compilation) {
    return new CompiledClasses(compilation);
  }

  /** Runs the action on a thread with a small stack. */
  public static <T> T onSmallStack(Callable<T> action) {
    var task = new FutureTask<>(action);
    var thread = new Thread(null, task, "small-stack", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE_MINUTES, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      Throwable thrown =
          e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
      throw new AssertionError("the program threw " + thrown, thrown);
    } catch (TimeoutException e) {
      throw new AssertionError("the program did not end", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while waiting for the program", e);
    }
  }
}
