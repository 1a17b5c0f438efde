package dev.totum.samples.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.samples.builds.Workspace.KERNEL;

import dev.totum.samples.builds.Workspace.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Monstrous input ends in a verdict, with the standard limits and a small heap. */
class LimitsIT {
  private static final String HEAP = "-Xmx256m";

  private final Workspace workspace;

  LimitsIT(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void acceptsMonstersWithinTheLimits() throws Exception {
    Result result = compile(Monsters.accepted());
    assertThat(
            result.linesWith(".java:").stream()
                .map(line -> line.replaceAll("\\.java.*because", "")))
        .containsExactly(
            "AllSlots it needs more parameters than the JVM allows",
            "ManyLiveValues it needs a larger method than the JVM allows");
    assertThat(result.status()).isEqualTo(0);
  }

  @Test
  void namesEachLimitThatIsReached() throws Exception {
    Map<String, String> monsters = Monsters.beyondALimit();
    Result result = compile(monsters);
    assertThat(result.linesWith("error: ")).hasSize(monsters.size());
    for (String limit : monsters.keySet()) {
      assertThat(result.linesWith(limit + ".java:").getFirst())
          .containsMatch("\\[totum:limit] checking f takes more than [0-9,]+ " + limit + " steps");
    }
  }

  @Test
  void namesEachLimitOfACoreText() throws Exception {
    String numbers = "data Nat : Set { zero : Nat; succ : Nat -> Nat }\n";
    workspace.write(
        "deep.ma", numbers + "let n : Nat = " + "(".repeat(100_000) + "zero" + ")".repeat(100_000));
    workspace.write(
        "slow.ma",
        numbers
            + """
            fun both : Nat -> Nat -> Nat { both zero y = y; both (succ x) y = x }
            fun burn : Nat -> Nat { burn zero = zero; burn (succ n) = both (burn n) (burn n) }
            eval let n : Nat = burn %s
            """
                .formatted("(succ ".repeat(60) + "zero" + ")".repeat(60)));
    Result result = workspace.java(HEAP, "-jar", KERNEL, "check", "deep.ma", "slow.ma");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.linesWith("deep.ma").getFirst()).containsMatch("\\[totum:limit] .*10,?000");
    assertThat(result.linesWith("slow.ma").getFirst())
        .containsMatch("\\[totum:limit] .*running steps");
  }

  private Result compile(Map<String, String> monsters) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-J" + HEAP));
    for (Map.Entry<String, String> monster : monsters.entrySet()) {
      String file = monster.getKey() + ".java";
      workspace.write(file, Monsters.source(monster.getKey(), monster.getValue()));
      arguments.add(file);
    }
    return workspace.javac(arguments.toArray(String[]::new));
  }
}
