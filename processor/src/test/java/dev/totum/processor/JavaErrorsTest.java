package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A source that is not Java gets javac's errors, and nothing from Totum or its evaluator. */
class JavaErrorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Fun static int f(int i) { return i +; }",
        "@Fun static int f(int i) { return \"a\"; } int use() { return HolderEval.f(1); }",
        "@Fun static List<Missing> f(List<Absent> list) throws Gone { return f(list); }",
        "@Data record R(Missing part) {} @Fun static int f(R r) { return 1; }",
        "@Data sealed interface U {} @Fun static int f(U u) { return 1; }",
        "@Fun static int f(int i) { if (i > 0) return 1; }",
        "@Fun @Decreases(UNKNOWN) static int f(int i) { return 1; }",
        "@Data record R() { R { gone(); } } @Fun static R f() { return new R(); }",
        "@Fun static int g(int n) { return gone(n); } @Fun static int f(int n) { return f(g(n)); }",
        """
        @Data sealed interface U { @Fun int size(); }
        record R() implements U {}
        @Fun static int f(U u) { return u.size(); }
        """
      })
  void saysWhatJavacAloneWouldSay(String members) {
    JavaFileObject source = Sources.holder(members);
    List<String> alone = new ArrayList<>(Compilations.errors(Compilations.compilePlain(source)));
    alone.removeIf(error -> error.contains("HolderEval"));
    Compilation compilation = Compilations.compile(source);
    assertThat(alone).isNotEmpty();
    assertThat(Compilations.errors(compilation)).containsExactlyElementsIn(alone);
    assertThat(compilation.warnings()).isEmpty();
  }
}
