package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

/** IntelliJ hands processors a proxy of javac's environment, to learn which files they write. */
class WrappedEnvironmentTest {
  private final List<String> asked = new ArrayList<>();

  @Test
  void checksAndGeneratesBehindProxies() {
    Compilation compilation =
        compile(
            """
            @Fun static int depth(int n) { return n <= 0 ? 0 : 1 + depth(n - 1); }
            public static void main(String[] arguments) {
              assert HolderEval.depth(100_000) == 100_000;
            }
            """);
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(asked).contains("getFiler");
    Programs.runMain(compilation, "Holder");
  }

  @Test
  void refusesBehindProxies() {
    Compilation compilation = compile("@Fun static int spin(int n) { return spin(n); }");
    assertThat(compilation.errors()).hasSize(1);
    assertThat(Compilations.errors(compilation).getFirst()).startsWith("[totum:termination]");
  }

  private Compilation compile(String members) {
    return Compilations.compiler()
        .withProcessors(wrapped(new HiddenMarksProcessor()), wrapped(new TotumProcessor()))
        .compile(Sources.holder(members));
  }

  private Processor wrapped(Processor processor) {
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (method.getName().equals("init")) {
            arguments[0] = wrapped(wrapped((ProcessingEnvironment) arguments[0]));
          }
          return method.invoke(processor, arguments);
        });
  }

  private ProcessingEnvironment wrapped(ProcessingEnvironment environment) {
    var wrapper = new Wrapper(environment);
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) -> {
          asked.add(method.getName());
          return method.invoke(wrapper.delegate(), arguments);
        });
  }

  private record Wrapper(Object delegate) {}

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
