package dev.totum.processor.library;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
  private static final JavaFileObject NUMBERS =
      source(
          "Numbers",
          """
          package lib;
          import dev.totum.*;
          import java.util.function.*;
          public class Numbers {
            @Data public sealed interface Nat {}
            public record Zero() implements Nat {}
            public record Succ(Nat below) implements Nat {}
            private record Tally(long count) {}
            @Fun public static Nat half(Nat n) {
              return n instanceof Succ(Succ(var rest)) ? new Succ(half(rest)) : new Zero();
            }
            @Fun public static Nat twice(Nat n) {
              return n instanceof Succ(var rest) ? new Succ(new Succ(twice(rest))) : n;
            }
            @Fun public static long size(Nat n) {
              return n instanceof Succ(var rest) ? Units.one() + size(rest) : 0;
            }
            @Fun public static long below(Nat n, ToLongFunction<Nat> f) {
              return n instanceof Succ(var rest) ? 1 + f.applyAsLong(rest) : 0;
            }
            @Partial public static long spin(long n) { return spin(n); }
            public static String secret() { return "not for the description"; }
          }
          class Units {
            @Fun static long one() { return 1; }
          }
          """);

  @TempDir Path folder;

  private static JavaFileObject client(String members) {
    return source(
        "Client",
        "import dev.totum.*; import lib.*; import lib.Numbers.*; public class Client {\n"
            + members
            + "}");
  }

  private Project project(String name, Path... libraries) throws IOException {
    return new Project(folder.resolve(name), libraries);
  }

  @Test
  void usesTheSizesAndEffectsOfAJarAndRunsItsCodeAtAnyDepth() throws IOException {
    Path jar = project("lib").accept(NUMBERS).jar(folder.resolve("a lib!.jar"));
    Project app =
        project("app", jar)
            .accept(
                client(
                    """
                    @Fun static long log(Nat n) { return n instanceof Succ(var p) ? 1 + log(Numbers.half(p)) : 0; }
                    @Fun static long depth(Nat n) { return Numbers.below(n, rest -> depth(rest)); }
                    @Fun static long doubled(Nat n) { return Numbers.size(Numbers.twice(n)); }
                    public static String run() {
                      Nat n = new Zero();
                      for (int i = 0; i < 100_000; i++) n = new Succ(n);
                      return ClientEval.log(n) + " " + ClientEval.depth(n) + " " + ClientEval.doubled(n);
                    }
                    """));
    assertThat(app.call("Client", "run")).isEqualTo("16 100000 200000");

    List<String> errors =
        app.compile(
            client(
                """
                @Fun static long up(Nat n) { return n instanceof Succ(var p) ? up(Numbers.twice(p)) : 0; }
                @Fun static long partial() { return Numbers.spin(1); }
                @Fun static String unchecked() { return Numbers.secret(); }
                """));
    assertThat(errors).hasSize(3);
    assertThat(errors.get(0)).startsWith("Client.java:2: [totum:termination]");
    assertThat(errors.get(1)).startsWith("Client.java:3: [totum:effect]");
    assertThat(errors.get(2)).startsWith("Client.java:4: [totum:effect]");
  }

  @Test
  void writesTheSameBytesEachTimeAndLeavesOutUncheckedBodies() throws IOException {
    String first = Files.readString(project("first").accept(NUMBERS).file("lib/Numbers.totum"));
    assertThat(Files.readString(project("second").accept(NUMBERS).file("lib/Numbers.totum")))
        .isEqualTo(first);
    assertThat(first).startsWith("totum description 1\n");
    assertThat(first).doesNotContain("not for the description");
  }

  @Test
  void trustsNoAnnotationWithoutADescriptionOfThoseVeryClasses() throws IOException {
    String library =
        "public class Lib { @dev.totum.Fun public static int f(int n) { return %s; } }";
    JavaFileObject caller =
        source("App", "class App {\n @dev.totum.Fun static int g() { return Lib.f(1); } }");
    Project project = project("app");

    project.compile(List.of("-proc:none"), List.of(), source("Lib", library.formatted("n")));
    assertThat(only(project.compile(caller)))
        .startsWith("App.java:2: [totum:effect] f is not checked: Lib was compiled without Totum");

    project.accept(source("Lib", library.formatted("n"))).accept(caller);

    project.compile(List.of("-proc:none"), List.of(), source("Lib", library.formatted("f(n)")));
    assertThat(only(project.compile(caller))).contains("the description of Lib is out of date");
  }

  @Test
  void saysWhenADescriptionIsNewerOrDamaged() throws IOException {
    Project project =
        project("app")
            .accept(source("Lib", "class Lib { @dev.totum.Fun static int f() { return 1; } }"));
    JavaFileObject caller =
        source("App", "class App { @dev.totum.Fun static int g() { return Lib.f(); } }");
    String description = Files.readString(project.file("Lib.totum"));

    Files.writeString(
        project.file("Lib.totum"), description.replace("description 1", "description 2"));
    assertThat(only(project.compile(caller))).contains("has format 2, which needs a newer Totum");

    Files.writeString(project.file("Lib.totum"), description.replace("return 1", "return 2"));
    assertThat(only(project.compile(caller))).contains("the description of Lib is damaged");
  }

  @Test
  void findsACycleThatClosesThroughAStaleClass() throws IOException {
    String a = "class A {\n @dev.totum.Fun static int f(int n) { return %s; } }";
    Project project =
        project("app")
            .accept(
                source("A", a.formatted("n")),
                source("B", "class B { @dev.totum.Fun static int g(int n) { return A.f(n); } }"));

    assertThat(only(project.compile(source("A", a.formatted("B.g(n)")))))
        .startsWith("A.java:2: [totum:termination]");
    project.accept(source("A", a.formatted("n > 0 ? B.g(n - 1) : 0")));
  }

  /** The class file of B still calls f(long), whatever its source would choose today. */
  @Test
  void refusesAStaleClassWhoseSourceWouldNowMeanSomethingElse() throws IOException {
    Project project =
        project("app")
            .accept(
                source(
                    "A",
                    "class A { static final int STEP = 0; @dev.totum.Fun static int f(long n) {"
                        + " return 0; } }"),
                source("B", "class B { @dev.totum.Fun static int g(int n) { return A.f(n); } }"),
                source(
                    "C", "class C { @dev.totum.Fun static int h(int n) { return n - A.STEP; } }"));
    List<String> errors =
        project.compile(
            source(
                "A",
                """
                @dev.totum.Fun class A {
                  static final int STEP = 1;
                  static int f(int n) { return 0; }
                  static int f(long n) { return B.g(1); }
                  static int down(int n) { return n > 0 ? down(C.h(n)) : 0; }
                }
                """));
    assertThat(errors.get(0))
        .startsWith("A.java:4: [totum:effect] g was compiled against other versions");
    assertThat(String.join("\n", errors))
        .contains("A.java:5: [totum:effect] h was compiled against other versions");
  }

  @Test
  void refusesAStalePatternOrTypeAndAConstantThatIsInlinedWithAnotherValue() throws IOException {
    Project project =
        project("app")
            .accept(
                source("Pair", "@dev.totum.Data record Pair(int one, int other) {}"),
                source(
                    "A",
                    "@dev.totum.Fun class A { static final int STEP = 0, WIDE = 1, SAME = 1; }"),
                source(
                    "B",
                    """
                    import java.util.*;
                    @dev.totum.Fun class B {
                      static final int STEP = A.STEP, SAME = A.SAME;
                      static int first(Pair p) { return p instanceof Pair(var x, var y) ? x : 0; }
                      static int named(Pair p) { return p.one(); }
                      static boolean isStack(Object o) { return o instanceof Stack; }
                      static long next(int n) { return n + A.WIDE; }
                    }
                    """));
    List<String> errors =
        project.compile(
            source("Pair", "@dev.totum.Data record Pair(int other, int one) {}"),
            source("Stack", "@dev.totum.Data record Stack() {}"),
            source(
                "A",
                """
                @dev.totum.Fun class A {
                  static final int STEP = 1, SAME = 1, DERIVED = B.STEP;
                  static final long WIDE = 1;
                  static int swapped(int n) { return B.first(new Pair(n - 1, n)); }
                  static boolean shadowed() { return B.isStack(new Stack()); }
                  static long widened(int n) { return B.next(n); }
                  static int stuck(int n) { return n > 0 ? stuck(n - B.STEP) : 0; }
                  static int derived(int n) { return n > 0 ? derived(n - DERIVED) : 0; }
                  static int fine(int n) { return n > 0 ? fine(n - B.SAME) : B.named(new Pair(n, n)); }
                }
                """));
    assertThat(errors).hasSize(5);
    for (String name : List.of("first", "isStack", "next")) {
      assertThat(String.join("\n", errors)).contains(name + " was compiled against other versions");
    }
    assertThat(errors.get(3)).startsWith("A.java:7: [totum:effect] stuck uses B.STEP, which was");
    assertThat(errors.get(4)).startsWith("A.java:8: [totum:effect] derived uses A.DERIVED");
  }

  @Test
  void doesWithoutALibrarysAnnotationsButNotWithoutItsTypes() throws IOException {
    Project extra =
        project("extra")
            .accept(
                source("Hint", "public @interface Hint {}"),
                source("Sink", "public interface Sink<T> { int take(T value); }"));
    Project library =
        project("lib", extra.file(""))
            .accept(
                source(
                    "Lib",
                    """
                    @dev.totum.Fun public class Lib {
                      public record Box(Sink<String> sink) {}
                      @Hint public static int f(@Hint int n) { return n; }
                      public static int g(int n) { Sink<String> sink = text -> n; return sink.take(""); }
                    }
                    """));
    Project app = project("app", library.file(""));
    app.accept(source("App", "class App { @dev.totum.Fun static int h() { return Lib.f(1); } }"));
    assertThat(
            only(
                app.compile(
                    source(
                        "App",
                        "class App {\n @dev.totum.Fun static int h() { return Lib.g(1); } }"))))
        .startsWith(
            "App.java:2: [totum:effect] library code does not fit the classes of this compilation");
    assertThat(
            only(
                app.compile(
                    source(
                        "App",
                        "class App { @dev.totum.Data record Wrapped(Lib.Box box) {} @dev.totum.Fun"
                            + " static Object h(Wrapped w) { return switch (w) { case"
                            + " Wrapped(Lib.Box b) -> b; }; } }"))))
        .contains("library code does not fit the classes of this compilation");
  }

  private static String only(List<String> messages) {
    assertThat(messages).hasSize(1);
    return messages.getFirst();
  }
}
