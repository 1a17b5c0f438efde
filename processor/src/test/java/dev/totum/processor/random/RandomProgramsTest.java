package dev.totum.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.totum.processor.testing.Sources.source;

import com.google.testing.compile.JavaFileObjects;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.EndlessCalls;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The whole guarantee, on random Java. Programs come in batches because javac is slow to start. */
class RandomProgramsTest {
  private static final int BATCH = 100;
  private static final JavaFileObject TREE = JavaFileObjects.forResource("random/Tree.java");
  private static final JavaFileObject HELPERS = JavaFileObjects.forResource("random/Helpers.java");
  private static final JavaFileObject BENCH = JavaFileObjects.forResource("random/Bench.java");

  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void whatIsAcceptedEndsAndItsEvaluatorAgrees(@ForAll("batches") List<RandomProgram> programs)
      throws Exception {
    List<String> verdicts = run(programs, refused(programs));
    for (int i = 0; i < programs.size(); i++) {
      assertWithMessage("%s", programs.get(i).checked("P" + i))
          .that(verdicts.get(i))
          .isAnyOf("agrees", "slow", "refused", "loops");
    }
    // Without enough of both kinds, the loop above would show nothing.
    assertThat(Collections.frequency(verdicts, "agrees")).isAtLeast(BATCH / 5);
    assertThat(Collections.frequency(verdicts, "loops")).isAtLeast(BATCH / 5);
  }

  @Provide
  Arbitrary<List<RandomProgram>> batches() {
    return Arbitraries.randomValue(
        random -> Stream.generate(() -> ProgramWriter.write(random)).limit(BATCH).toList());
  }

  /** The positions of the programs that Totum refuses. Each loop that it shows must be real. */
  private static Set<Integer> refused(List<RandomProgram> programs)
      throws IOException, ReflectiveOperationException {
    var sources = new ArrayList<JavaFileObject>();
    for (int i = 0; i < programs.size(); i++) {
      sources.add(source("P" + i, programs.get(i).checked("P" + i)));
    }
    sources.addAll(List.of(TREE, HELPERS));
    var refused = new HashSet<Integer>();
    var compilation = Compilations.compile(sources.toArray(JavaFileObject[]::new));
    for (var error : compilation.errors()) {
      assertWithMessage("%s", Sources.text(error.getSource()))
          .that(error.getMessage(Locale.ROOT))
          .containsMatch("^\\[totum:(termination|effect)]");
      refused.add(Integer.valueOf(error.getSource().getName().replaceAll("\\D", "")));
    }
    assertThat(EndlessCalls.assertAllLoop(compilation, sources)).isAtLeast(BATCH / 5);
    return refused;
  }

  /** What {@code Bench} says of each program. */
  private static List<String> run(List<RandomProgram> programs, Set<Integer> refused)
      throws ReflectiveOperationException, InterruptedException, ExecutionException {
    var sources = new ArrayList<>(List.of(TREE, HELPERS, BENCH));
    var verdicts = new ArrayList<String>();
    for (int i = 0; i < programs.size(); i++) {
      sources.add(source("M" + i, programs.get(i).metered("M" + i)));
      if (refused.contains(i)) {
        verdicts.add("Bench.refused(M%d::f)".formatted(i));
      } else {
        sources.add(source("P" + i, programs.get(i).checked("P" + i)));
        verdicts.add("Bench.accepted(M%d::f, P%d::f, P%dEval::f)".formatted(i, i, i));
      }
    }
    String runner =
        """
        public class Verdicts {
          public static String[] all() {
            return new String[] {%s};
          }
        }
        """
            .formatted(String.join(",\n", verdicts));
    sources.add(source("Verdicts", runner));
    var classes = Programs.load(Programs.accepted(sources.toArray(JavaFileObject[]::new)));
    var all = classes.loadClass("Verdicts").getMethod("all");

    // The sources recurse on the Java stack, thousands of calls deep.
    var task = new FutureTask<>(() -> List.of((String[]) all.invoke(null)));
    new Thread(null, task, "large-stack", 256 << 20).start();
    return task.get();
  }
}
