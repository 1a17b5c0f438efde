package dev.totum.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.holder;
import static dev.totum.processor.testing.Sources.source;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Path FIXTURES = Path.of("src", "test", "resources", "report");

  @TempDir Path folder;

  private Compilation compile(JavaFileObject source, String... options) {
    return Compilations.compiler()
        .withOptions(
            Stream.concat(Stream.of("-Atotum.report=" + folder), Stream.of(options)).toList())
        .compile(source);
  }

  private static JavaFileObject prices() throws IOException {
    return source("Prices", Files.readString(FIXTURES.resolve("Prices.java")));
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("index.html"));
  }

  /** On one line, and with single quotes. */
  private String json() throws IOException {
    return Files.readString(folder.resolve("report.json"))
        .replaceAll("\n *", "")
        .replace('"', '\'');
  }

  /** The JSON of one function. */
  private String function(String name) throws IOException {
    var found =
        Pattern.compile("'name': '" + name + "','signature'.*?'restsOn': \\[.*?]").matcher(json());
    assertThat(found.find()).isTrue();
    return found.group();
  }

  @Test
  void showsTheDepthsOfCodata() throws IOException {
    compile(
        Sources.holder(
            """
            @Codata record Ints(int head, Lazy<Ints> tail) {}
            @Fun static Ints rest(Ints s) { return s.tail().get(); }
            @Fun static Ints push(Ints s) { return new Ints(0, Lazy.of(() -> s)); }
            @Fun static Ints evens(Ints s) { return new Ints(s.head(), Lazy.of(() -> evens(rest(rest(s))))); }
            """));
    assertThat(function("rest")).contains("'depth(result) >= depth(s) - 1'");
    assertThat(function("push")).contains("'depth(result) >= depth(s) + 1'");
    assertThat(function("evens")).doesNotContain("depth(");
  }

  @Test
  void keepsTheShapeOfVersionOneAndIsTheSameEveryTime() throws IOException {
    assertThat(compile(prices()).errors()).hasSize(1);
    String json = Files.readString(folder.resolve("report.json"));
    String page = page();
    assertThat(withoutProse(json))
        .isEqualTo(withoutProse(Files.readString(FIXTURES.resolve("report.json"))));

    compile(prices());
    assertThat(Files.readString(folder.resolve("report.json"))).isEqualTo(json);
    assertThat(page()).isEqualTo(page);
  }

  private static String withoutProse(String json) {
    return json.replace("\r", "").replaceAll("(\"(reason|message)\": ).*", "$1");
  }

  @Test
  void explainsEachVerdictAndDrawsEachCall() throws IOException {
    compile(prices(), "-Atotum.warn");
    assertThat(json()).contains("'passed': false");
    assertThat(function("untaxed"))
        .contains("'total','reason': 'Every recursive call decreases `rule`.'");
    assertThat(function("gcd")).contains("'refused','reason': 'gcd may never end");
    assertThat(function("share"))
        .contains("'unchecked','reason': 'It calls gcd, which did not pass.'");
    assertThat(page()).containsMatch("untaxed\\(base\\)<tspan[^>]*>↓ rule</tspan>");
    assertThat(page()).containsMatch("gcd\\(a - b, b\\)<tspan[^>]*>refused");
    assertThat(page()).contains("<code>size(result) &#60;= size(rule)</code>");
    List<String> links = all("href=\"([^\"]*)\"");
    assertThat(links).isNotEmpty();
    assertThat(all(" id=\"([^\"]*)\"").stream().map(id -> "#" + id).toList())
        .containsAtLeastElementsIn(Set.copyOf(links));
    assertThat(page()).doesNotContainMatch("src=|url\\(|@import");
  }

  private List<String> all(String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(page()).results().map(each -> each.group(1)).toList();
  }

  @Test
  void followsTrustThroughLambdasConstantsAndConstructors() throws IOException {
    Compilation compilation =
        compile(
            holder(
                """
                @Trusted("constant time") static int clock() { return 1; }
                @Trusted("never called") static int idle() { return 1; }
                static final int START = clock();
                @Data record Stamp(int at) {
                  Stamp { if (at > clock()) throw new IllegalArgumentException(); }
                }
                @Fun static IntSupplier later() { return () -> clock(); }
                @Fun static int age(int now) { return now - START; }
                @Fun static Stamp stamp() { return new Stamp(0); }
                @Fun static int far() { return age(1); }
                @Fun static int free(Stamp stamp) { return stamp.at(); }
                @Decreases("hi - lo") @Fun static int halve(int lo, int hi) {
                  return lo < 0 || lo >= hi ? lo : halve(lo, (lo + hi) >>> 1);
                }
                @Partial @Data record Knot(Function<Knot, Knot> pull) {}
                @Partial static Knot pull(Knot knot) { return knot.pull().apply(knot); }
                """));
    assertThat(compilation.errors()).isEmpty();
    assertThat(json()).contains("'passed': true");
    for (String name : List.of("later", "age", "stamp", "far")) {
      assertThat(function(name)).endsWith("'restsOn': ['Holder#clock()']");
    }
    assertThat(function("free")).endsWith("'restsOn': []");
    assertThat(function("pull")).endsWith("'restsOn': ['Holder$Knot']");
    assertThat(function("halve")).contains("Every recursive call decreases `hi - lo`.");
    assertThat(function("idle")).contains("'trusted'");
    assertThat(json()).contains("{'function': 'Holder#far()','through': 'Holder#age(int)'}");
  }

  @Test
  void followsATrustedLemmaThroughProofsToACast() throws IOException {
    Compilation compilation =
        compile(
            holder(
                """
                @Partial static int steps(long n) { return n <= 1 ? 0 : 1 + steps(n % 2 == 0 ? n / 2 : 3 * n + 1); }
                @Trusted("a conjecture") static @That("terminates(steps(n))") Proof collatz(long n) { return Proof.by(); }
                @Fun static @That("terminates(steps(n))") Proof ends(long n) { return Proof.by(collatz(n)); }
                @Fun static int count(long n) { return Proof.cast(steps(n), ends(n)); }
                """));
    assertThat(compilation.errors()).isEmpty();
    assertThat(function("ends")).contains("'proof': true,'verdict': 'total'");
    assertThat(function("count")).endsWith("['Holder#collatz(long)','Holder#steps(long)']");
    assertThat(function("collatz")).contains("terminates(steps(n))");
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    compile(
        holder(
            """
            @Trusted("</q><script>alert(\\"%s $1\\")</script> & \\u202e \\ud800 \\n") static int größe() { return 1; }
            @Fun static int $spin(String s) { return $spin("</text><img src='x'>"); }
            """));
    assertThat(all("<(script|img)")).containsExactly("script");
    assertThat(page())
        .contains(
            "&#60;/q&#62;&#60;script&#62;alert(&#34;%s $1&#34;)&#60;/script&#62; &#38; \\u202e"
                + " \\ud800");
    assertThat(page()).contains("größe");
    assertThat(json()).contains("alert(\\'%s $1\\')</script> & \\u202e \\ud800 \\n'");
  }

  @Test
  void doesNotPassWhatWasNeverChecked() throws IOException {
    compile(
        holder(
            """
            @Fun static int mistyped() { return "one"; }
            @Fun static int caller() { return mistyped(); }
            @Fun static int refusedEarly() { return new Object() {}.hashCode(); }
            static void hidden() { class Local { @Fun static int one() { return 1; } } }
            """));
    assertThat(json()).contains("'passed': false");
    assertThat(function("mistyped")).contains("'unchecked','reason': 'It has a Java error");
    assertThat(function("caller")).contains("'unchecked','reason': 'It calls mistyped");
    assertThat(function("refusedEarly")).contains("'refused'");
    assertThat(json()).contains("in a local or anonymous class");
  }

  @Test
  void reportsAFolderThatCannotBeWritten() throws IOException {
    folder = Files.createFile(folder.resolve("taken"));
    assertThat(
            Compilations.errors(compile(holder("@Fun static int one() { return 1; }"))).getFirst())
        .contains("cannot write the report");
  }
}
