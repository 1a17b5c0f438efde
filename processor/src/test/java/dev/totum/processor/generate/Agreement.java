package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.tools.JavaFileObject;

/**
 * Holds an evaluator against its source. In a call, {@code #} stands for the one and then the
 * other. Both must give the same value or exception, and append the same text to {@code LOG}.
 *
 * <p>The source gets a huge stack and the evaluator a small one. The evaluator runs twice: as it
 * was generated, and with no room on the stack, so that shallow input tests the heap version too.
 */
final class Agreement {
  private static final long HUGE_STACK = 1L << 30;

  private record Result(Object value, String log) {}

  private Agreement() {}

  /** Returns the compilation of the class {@code Holder} with these members. */
  static Compilation check(String members, String... calls) {
    var text = new StringBuilder(members);
    text.append("static final StringBuilder LOG = new StringBuilder();\n");
    for (int i = 0; i < calls.length; i++) {
      String method = "public static Object %s%d() throws Throwable { return %s; }\n";
      text.append(method.formatted("source", i, calls[i].replace("#", "Holder")));
      text.append(method.formatted("evaluator", i, calls[i].replace("#", "HolderEval")));
    }
    JavaFileObject holder = Sources.holder(text.toString());
    Compilation compilation = Programs.accepted(holder);
    for (Compilation variant : List.of(compilation, withoutRoom(compilation, holder))) {
      ClassLoader classes = Programs.load(variant);
      for (int i = 0; i < calls.length; i++) {
        String suffix = String.valueOf(i);
        Result expected = onHugeStack(() -> call(classes, "source" + suffix));
        Result found = Programs.onSmallStack(() -> call(classes, "evaluator" + suffix));
        assertWithMessage("%s %s", calls[i], variant.equals(compilation) ? "" : "on the heap")
            .that(onHugeStack(found::toString))
            .isEqualTo(onHugeStack(expected::toString));
      }
    }
    return compilation;
  }

  /** The same program, with evaluators that hand over to the heap at once. */
  static Compilation withoutRoom(Compilation compilation, JavaFileObject... sources) {
    List<JavaFileObject> files = new ArrayList<>(List.of(sources));
    for (JavaFileObject generated : compilation.generatedSourceFiles()) {
      String name = generated.getName().replaceAll(".*/|\\.java$", "");
      files.add(Sources.source(name, Sources.text(generated).replace("Machine.ROOM", "-1")));
    }
    Compilation changed = Compilations.compilePlain(files.toArray(JavaFileObject[]::new));
    assertThat(changed).succeeded();
    return changed;
  }

  private static Result call(ClassLoader classes, String method)
      throws ReflectiveOperationException {
    Class<?> holder = classes.loadClass("Holder");
    var field = holder.getDeclaredField("LOG");
    field.setAccessible(true);
    var log = (StringBuilder) field.get(null);
    log.setLength(0);
    try {
      return new Result(holder.getMethod(method).invoke(null), log.toString());
    } catch (InvocationTargetException call) {
      Throwable thrown = call.getCause();
      if (thrown instanceof Error error) {
        throw error;
      }
      // The JVM words these after the code that it runs.
      boolean ownWords =
          thrown instanceof NullPointerException || thrown instanceof ClassCastException;
      return new Result("threw " + (ownWords ? thrown.getClass() : thrown), log.toString());
    }
  }

  private static <T> T onHugeStack(Callable<T> action) {
    var task = new FutureTask<>(action);
    new Thread(null, task, "huge-stack", HUGE_STACK).start();
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
