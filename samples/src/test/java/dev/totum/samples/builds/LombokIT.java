package dev.totum.samples.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.samples.builds.Workspace.ANNOTATIONS;
import static dev.totum.samples.builds.Workspace.LOMBOK;
import static dev.totum.samples.builds.Workspace.PROCESSOR;
import static dev.totum.samples.builds.Workspace.path;

import dev.totum.samples.builds.Workspace.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lombok changes code after Totum has read its text. That must not make a verdict false. */
class LombokIT {
  /** As written, each function here ends. As Lombok leaves it, each but the last does not. */
  private static final String REWRITTEN =
      """
      import dev.totum.Fun;
      import lombok.*;
      import lombok.experimental.*;

      class Rewritten {
        static class Loops {
          public static int length(String text) { while (true) {} }
          static int spin() { while (true) {} }
        }
        @ExtensionMethod(Loops.class) static class Extended {
          @Fun static int measure(String text) { return text.length(); }
        }

        @ToString enum Printed {
          ONE;
          @ToString.Include int spin() { return Loops.spin(); }
        }
        @Fun static String print() { return "" + Printed.ONE; }

        @dev.totum.Data record Door() { void close() { Loops.spin(); } }
        @Fun static int leave() { @Cleanup Door door = new Door(); return 0; }

        @UtilityClass class Utility {
          int never = Loops.spin();
          @Fun static int one() { return 1; }
        }
        @Fun static int initialise() { return Utility.one(); }

        @Fun static int getStep() { return 1; }
        static class Hidden {
          @Getter static final int step = 0;
          @Fun static int down(int n) { return n <= 0 ? 0 : down(n - getStep()); }
        }

        @Synchronized @Fun static int waits() { return 0; }

        @With @Builder @dev.totum.Data record Name(@NonNull String text) {}
        @Fun static Name harmless() { return new Name("a"); }
      }
      """;

  private final Workspace workspace;

  LombokIT(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesWhatLombokChangedEvenWhereRefusalsAreWarnings(boolean totumFirst) throws Exception {
    workspace.write("Rewritten.java", REWRITTEN);
    Result result = javac(totumFirst, "-Atotum.warn", "Rewritten.java");
    assertThat(result.status()).isEqualTo(1);
    assertThat(
            result.linesWith("error: ").stream()
                .map(line -> line.replaceAll(".*\\[totum:unsupported] another processor |,.*", "")))
        .containsExactly(
            "changed measure of Extended",
            "added toString to Printed",
            "changed leave of Rewritten",
            "added never to Utility",
            "changed down of Hidden",
            "added $LOCK to Rewritten",
            "changed waits of Rewritten");
  }

  @Test
  void aLibraryDoesNotVouchForAClassThatLombokChanged() throws Exception {
    workspace.write(
        "Library.java",
        """
        public class Library {
          @lombok.ToString public enum Printed {
            ONE;
            @lombok.ToString.Include int spin() { while (true) {} }
          }
          @dev.totum.Fun public static int one() { return 1; }
        }
        """);
    workspace.write(
        "Client.java",
        "class Client { @dev.totum.Fun static String f() { return \"\" + Library.one() +"
            + " Library.Printed.ONE; } }");
    assertThat(javac(true, "Library.java").status()).isEqualTo(0);
    Result client = workspace.javac("-cp", path("out", ANNOTATIONS), "Client.java");
    assertThat(client.status()).isEqualTo(1);
    assertThat(client.output()).contains("[totum:effect]");
  }

  private Result javac(boolean totumFirst, String... arguments) throws Exception {
    List<String> all =
        new ArrayList<>(List.of("-cp", path(ANNOTATIONS, LOMBOK), "--processor-path"));
    all.add(totumFirst ? path(PROCESSOR, LOMBOK) : path(LOMBOK, PROCESSOR));
    all.addAll(List.of(arguments));
    return workspace.javac(all.toArray(String[]::new));
  }
}
