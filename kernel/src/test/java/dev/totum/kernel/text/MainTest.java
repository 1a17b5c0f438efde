package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String NAT = "data Nat : Set { zero : Nat; succ : Nat -> Nat }\n";

  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {}

  @Test
  void printsValuesAndExitsWithZero() throws Exception {
    assertThat(
            check(
                (NAT + "{- a {- nested -} comment -} eval let one' : Nat = succ zero")
                    .getBytes(UTF_8)))
        .isEqualTo(new Outcome(0, "one' evaluates to (succ zero)\n", ""));
    assertThat(check(new byte[0])).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void runsTheProgramInTheManual() throws Exception {
    String page = Files.readString(Path.of("..", "docs", "core.md"));
    int start = page.indexOf("```mugda") + "```mugda".length();
    Outcome outcome = check(page.substring(start, page.indexOf("```", start)).getBytes(UTF_8));
    assertThat(outcome.status()).isEqualTo(0);
    assertThat(page).contains("```text\n" + outcome.out() + "```");
  }

  @Test
  void placesAnErrorByLineAndColumn() throws Exception {
    assertThat(check((NAT + "let n : Nat = Nat").replace("\n", "\r\n").getBytes(UTF_8)))
        .isEqualTo(
            new Outcome(
                1, "", "a.ma:2:15: [totum:type] this has type Set\n  but it must have type Nat\n"));
  }

  @Test
  void readsMarksAndLatin1() throws Exception {
    String text = "-- Martin-L\u00f6f\r\n" + NAT;
    assertThat(check(("\ufeff" + text).getBytes(UTF_8)).status()).isEqualTo(0);
    assertThat(check(text.getBytes(ISO_8859_1)).status()).isEqualTo(0);
    assertThat(check(text.getBytes(UTF_16)).status()).isEqualTo(0);
  }

  @Test
  void explainsBrokenSyntax() throws Exception {
    assertThat(check("data Nat : Set {".getBytes(UTF_8)).err())
        .startsWith("a.ma:1:17: [totum:type] expected a name, but found the end");
    assertThat(check("{- open".getBytes(UTF_8)).err())
        .startsWith("a.ma:1:1: [totum:type] this comment is never closed");
    assertThat(check(new byte[] {0}).err()).contains("U+0000");
  }

  @Test
  void takesDeepNestingButNotAbsurdNesting() throws Exception {
    assertThat(check(nested(5_000)).status()).isEqualTo(0);
    assertThat(check(nested(200_000)).err()).contains("[totum:limit] this is nested more than");
  }

  @Test
  void tellsWrongUsageFromARefusal() throws Exception {
    assertThat(run("--help").status()).isEqualTo(0);
    assertThat(run("--help").out()).startsWith("Usage:");
    assertThat(run().status()).isEqualTo(2);
    assertThat(run("check").status()).isEqualTo(2);
    assertThat(run("verify", "a.ma").status()).isEqualTo(2);
    assertThat(run("check", folder.resolve("absent.ma").toString()))
        .isEqualTo(new Outcome(2, "", "Cannot read absent.ma: there is no such file\n"));
  }

  private static byte[] nested(int depth) {
    return (NAT + "eval let n : Nat = " + "succ (".repeat(depth) + "zero" + ")".repeat(depth))
        .getBytes(UTF_8);
  }

  private Outcome check(byte[] content) throws Exception {
    return run("check", Files.write(folder.resolve("a.ma"), content).toString());
  }

  private Outcome run(String... arguments) throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Outcome(
        status, text(out), text(err).replace(folder + folder.getFileSystem().getSeparator(), ""));
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
