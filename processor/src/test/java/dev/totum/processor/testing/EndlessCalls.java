package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.totum.processor.read.Syntax;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Runs, as plain Java, the calls that errors say never end. */
public final class EndlessCalls {
  private static final String INTRODUCTION = "This call never ends: ";

  /** It is an Error, so that no handler in a source that has a witness can catch it. */
  private static final String METER =
      """
      package meter;

      public class Meter extends Error {
        public static int rounds;

        public static void tick() {
          if (++rounds > 20_000) throw new Meter();
        }
      }
      """;

  private EndlessCalls() {}

  /** The first call that an error shows, if it has a witness. */
  public static Optional<String> shownIn(Diagnostic<?> error) {
    return error
        .getMessage(Locale.ROOT)
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(INTRODUCTION))
        .map(line -> firstCall(line.substring(INTRODUCTION.length())))
        .findFirst();
  }

  /**
   * Fails unless each call overflows the stack or goes round loops 20,000 times.
   *
   * @param sources all that were compiled; each has one top-level class
   * @return how many calls were run
   */
  public static int assertAllLoop(Compilation refused, List<JavaFileObject> sources)
      throws IOException, ReflectiveOperationException {
    List<JavaFileObject> metered = new ArrayList<>(List.of(Sources.source("Meter", METER)));
    Map<String, List<String>> calls = new LinkedHashMap<>();
    for (JavaFileObject source : sources) {
      List<String> own =
          refused.errors().stream()
              .filter(error -> error.getSource().toUri().equals(source.toUri()))
              .flatMap(error -> shownIn(error).stream())
              .distinct()
              .toList();
      String name = Sources.className(source);
      calls.put(name, own);
      metered.add(Sources.source(name, own.isEmpty() ? Sources.text(source) : meter(source, own)));
    }
    Compilation plain = Compilations.compilePlain(metered.toArray(JavaFileObject[]::new));
    assertThat(plain).succeeded();
    ClassLoader classes = Programs.load(plain);
    int count = 0;
    for (var each : calls.entrySet()) {
      for (int i = 0; i < each.getValue().size(); i++, count++) {
        classes.loadClass("meter.Meter").getField("rounds").setInt(null, 0);
        Method call = classes.loadClass(each.getKey()).getDeclaredMethod("witness" + i);
        assertWithMessage("the end of %s in %s", each.getValue().get(i), each.getKey())
            .that(Programs.onSmallStack(() -> end(call)))
            .isAnyOf("java.lang.StackOverflowError", "meter.Meter");
      }
    }
    return count;
  }

  private static String end(Method call) throws IllegalAccessException {
    call.setAccessible(true);
    try {
      call.invoke(null);
      return "a result";
    } catch (InvocationTargetException thrown) {
      return thrown.getCause().getClass().getName();
    }
  }

  /** Counts the rounds of each loop, and adds a method for each call. */
  private static String meter(JavaFileObject source, List<String> calls) throws IOException {
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, List.of(source));
    CompilationUnitTree unit = task.parse().iterator().next();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    TreeMap<Long, String> insertions = new TreeMap<>();
    Syntax.forEach(
        unit,
        tree -> {
          Tree body =
              switch (tree) {
                case WhileLoopTree loop -> loop.getStatement();
                case DoWhileLoopTree loop -> loop.getStatement();
                case ForLoopTree loop -> loop.getStatement();
                default -> null;
              };
          if (body != null) {
            insertions.merge(
                positions.getStartPosition(unit, body), "{ meter.Meter.tick(); ", String::concat);
            insertions.merge(positions.getEndPosition(unit, body), " }", String::concat);
          }
        });
    StringBuilder text = new StringBuilder(Sources.text(source));
    for (int i = 0; i < calls.size(); i++) {
      text.insert(
          text.lastIndexOf("}"),
          "static void witness%d() throws Throwable { %s; }\n".formatted(i, calls.get(i)));
    }
    insertions.descendingMap().forEach((at, added) -> text.insert(at.intValue(), added));
    return text.toString().replaceFirst("import ", "import java.util.*; import ");
  }

  /** Up to the first arrow that is outside all parentheses. */
  private static String firstCall(String chain) {
    String masked =
        Pattern.compile("\"(\\\\.|[^\"\\\\])*\"|'(\\\\.|[^'\\\\])+'")
            .matcher(chain)
            .replaceAll(m -> "x".repeat(m.group().length()));
    int depth = 0;
    for (int i = 0; i < masked.length(); i++) {
      depth += masked.charAt(i) == '(' ? 1 : masked.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && masked.startsWith(" -> ", i)) {
        return chain.substring(0, i);
      }
    }
    return chain;
  }
}
