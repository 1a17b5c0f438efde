package dev.totum.processor.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.totum.processor.testing.Compilations.compile;
import static dev.totum.processor.testing.Compilations.errors;
import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.HiddenMarksProcessor;
import dev.totum.processor.testing.Compilations;
import org.junit.jupiter.api.Test;

class ReadingTest {
  @Test
  void leavesTheUsersTreesAlone() {
    run(
        holder(
            """
            static class WithDefaultConstructor {}
            @Fun static int one() { return 1; }
            public static void main(String[] args) {
              var box = new Object() { int value = HolderEval.one(); };
              assert box.value == 1 && new WithDefaultConstructor() != null;
            }
            """));
  }

  @Test
  void findsACycleAcrossFilesAndPackages() {
    assertRefused(
        source(
            "Ping",
            """
            package left;
            public class Ping {
              @dev.totum.Fun public static int go(int n) {
                return right.Pong.back(n) + go(n); // termination: go
              }
            }
            """),
        source(
            "Pong",
            """
            package right;
            public class Pong { @dev.totum.Fun public static int back(int n) { return n; } }
            """));
  }

  @Test
  void readsRecordsFromFilesWithoutAnnotations() {
    run(
        holder(
            """
            @Fun static int area(geometry.Size size) { return size.width() * size.height(); }
            public static void main(String[] args) { assert HolderEval.area(new geometry.Size(2, 3)) == 6; }
            """),
        source("Size", "package geometry;\npublic record Size(int width, int height) {}"));
  }

  @Test
  void leavesTypeErrorsToJavac() {
    var compilation =
        compile(
            holder(
                """
                @Fun static int wrong(int n) { return missing(n); }
                @Fun static int unfinished(int n) { if (n > 0) return 1; }
                static int use() { return HolderEval.wrong(1); }
                """));
    assertThat(errors(compilation)).hasSize(1);
    assertThat(errors(compilation).getFirst()).startsWith("cannot find symbol");
  }

  @Test
  void refusesCheckedCodeThatCallsAnEvaluator() {
    assertRefused(
        holder(
            """
            @Fun static int spin(int n) {
              return HolderEval.spin(n); // unsupported: needs generated code
            }
            """));
  }

  @Test
  void refusesAnnotationsInLocalClasses() {
    var source =
        holder(
            """
            static void run() {
              class Local {
                @Fun static int spin() { return spin(); }
              }
            }
            """);
    assertThat(Compilations.compiler().withProcessors(new HiddenMarksProcessor()).compile(source))
        .hadErrorContaining("[totum:unsupported]")
        .inFile(source)
        .onLineContaining("@Fun static int spin");
  }
}
