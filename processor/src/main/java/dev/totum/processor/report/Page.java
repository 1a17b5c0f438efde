package dev.totum.processor.report;

import dev.totum.processor.report.Report.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report as one HTML page. It loads nothing, and needs its script only for filtering. */
final class Page {
  /** A longer list, or a larger group, starts folded. */
  private static final int MOST_UNFOLDED = 12;

  private static final int MOST_IN_A_ROW = 3;

  private final Report report;
  private final Index index;

  Page(Report report) {
    this.report = report;
    index = new Index(report);
  }

  String html() throws IOException {
    Markup script = Markup.resource("report.js");
    return Markup.of(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
            <title>Totum report</title>
            <style>%s</style>
            </head>
            <body>
            %s<main>
            %s%s%s%s<p id="nothing" hidden>Nothing matches.</p>
            </main>
            <script>%s</script>
            </body>
            </html>
            """,
            digest(script),
            Markup.resource("report.css"),
            header(),
            section("errors", "Errors", "", report.errors().stream().map(Page::error)),
            section("functions", "Functions", "", files()),
            section(
                "assumptions",
                "What is not proved",
                "A @Trusted method is assumed to end. @Partial code need not end, and total code"
                    + " uses it only through a proof.",
                report.assumptions().stream().map(this::assumption)),
            section(
                "groups",
                "Recursion",
                "Below each function are its recursive calls. ↓ marks what gets smaller in a call,"
                    + " and ≤ what gets no larger.",
                report.groups().stream().map(this::group)),
            script)
        .toString();
  }

  private Markup header() {
    return Markup.of(
        """
        <header>
        <h1>Totum report <span class="badge %s">%s</span></h1>
        <nav>%s</nav>
        <div id="filters">%s<input type="search" placeholder="Filter by name or file" aria-label="Filter by name or file" hidden></div>
        </header>
        """,
        report.passed() ? "total" : "refused",
        report.passed() ? "passed" : "failed",
        Markup.join(
            Stream.of(
                link("errors", report.errors().size(), "error"),
                link("functions", report.functions().size(), "function"),
                link("assumptions", report.assumptions().size(), "assumption"),
                link("groups", report.groups().size(), "recursive group"))),
        Markup.join(Stream.of(Verdict.values()).map(this::counter)));
  }

  private static Markup link(String section, int count, String noun) {
    return count == 0
        ? Markup.EMPTY
        : Markup.of("<a href=\"#%s\">%s</a>", section, counted(count, noun));
  }

  private Markup counter(Verdict verdict) {
    long count = report.functions().stream().filter(each -> each.verdict() == verdict).count();
    return count == 0
        ? Markup.EMPTY
        : Markup.of(
            "<button class=\"badge %s\" value=\"%1$s\" aria-pressed=\"false\">%s %1$s</button>",
            Json.word(verdict), count);
  }

  private static Markup section(String id, String title, String legend, Stream<Markup> parts) {
    List<Markup> all = parts.toList();
    return all.isEmpty()
        ? Markup.EMPTY
        : Markup.of(
            "<section id=\"%s\">\n<h2>%s</h2>\n<p class=\"note\">%s</p>\n%s</section>\n",
            id, title, legend, Markup.join(all.stream()));
  }

  private static Markup error(Report.Fault fault) {
    return Markup.of(
        "<div class=\"card error\" data-verdicts=\"refused\"><span class=\"badge"
            + " refused\">%s</span> <span class=\"note\">%s</span><pre>%s</pre></div>\n",
        fault.code(), place(fault.place()), fault.message().replace("\n", "\n  "));
  }

  private Stream<Markup> files() {
    Map<String, List<Report.Function>> files =
        report.functions().stream()
            .collect(
                Collectors.groupingBy(
                    f -> f.place().file(), LinkedHashMap::new, Collectors.toList()));
    return files.entrySet().stream()
        .map(
            file ->
                Markup.of(
                    """
                    <details class="card file" open><summary>%s <span class="note">%s</span></summary>
                    <table><thead><tr><th>Function</th><th>Verdict</th><th>Why</th></tr></thead><tbody>
                    %s</tbody></table></details>
                    """,
                    file.getKey(),
                    counted(file.getValue().size(), "function"),
                    Markup.join(file.getValue().stream().map(this::row))));
  }

  private Markup row(Report.Function function) {
    List<String> restsOn = function.restsOn();
    return Markup.of(
        "<tr id=\"%s\" data-verdicts=\"%s\" data-text=\"%s\"><td><code>%s</code> <span"
            + " class=\"note\">%s</span></td><td><span class=\"badge"
            + " %2$s\">%2$s</span>%s</td><td>%s%s%s%s</td></tr>\n",
        index.anchor(function.id()),
        Json.word(function.verdict()),
        function.name() + " " + function.place().file(),
        function.signature(),
        function.place().line() == 0 ? "" : "line\u00a0" + function.place().line(),
        function.proof() ? Markup.of(" <span class=\"note\">proof</span>") : Markup.EMPTY,
        reason(function),
        index
            .anchorOfGroup(function.id())
            .map(group -> Markup.of(" <a href=\"#%s\">Graph</a>", group))
            .orElse(Markup.EMPTY),
        detail("Sizes", function.sizes().stream().map(size -> Markup.of("<code>%s</code>", size))),
        detail(
            "Rests on",
            Stream.concat(
                restsOn.stream().limit(MOST_IN_A_ROW).map(index::linkToAssumption),
                restsOn.size() > MOST_IN_A_ROW
                    ? Stream.of(Markup.of("and %s more", restsOn.size() - MOST_IN_A_ROW))
                    : Stream.empty())));
  }

  /** The reason of a total function is all Totum's own, and has its code between backticks. */
  private static Markup reason(Report.Function function) {
    List<String> parts =
        function.verdict() == Verdict.TOTAL
            ? List.of(function.reason().split("`", -1))
            : List.of(function.reason());
    return Markup.join(
        IntStream.range(0, parts.size())
            .mapToObj(i -> Markup.of(i % 2 == 0 ? "%s" : "<code>%s</code>", parts.get(i))));
  }

  private static Markup detail(String label, Stream<Markup> items) {
    List<Markup> all = items.toList();
    return all.isEmpty()
        ? Markup.EMPTY
        : Markup.of(
            "<div><span class=\"note\">%s</span> %s</div>", label, Markup.join(all.stream(), ", "));
  }

  private Markup assumption(Report.Assumption assumption) {
    List<Report.Dependent> dependents = assumption.dependents();
    String verdict = assumption.kind() == Report.Kind.TRUSTED ? "trusted" : "partial";
    return Markup.of(
        "<details class=\"card\" id=\"%s\" data-verdicts=\"%s\"%s><summary><code>%s</code> <span"
            + " class=\"badge %2$s\">%s</span> %s<span class=\"note\">%s · needed by"
            + " %s</span></summary><ul>%s</ul></details>\n",
        index.anchorOfAssumption(assumption.id()),
        verdict,
        dependents.size() <= MOST_UNFOLDED ? " open" : "",
        assumption.name(),
        Json.word(assumption.kind()).replace('-', ' '),
        assumption.reason().isEmpty() ? Markup.EMPTY : Markup.of("<q>%s</q> ", assumption.reason()),
        place(assumption.place()),
        dependents.isEmpty() ? "nothing" : counted(dependents.size(), "function"),
        Markup.join(dependents.stream().map(dependent -> dependent(dependent, assumption))));
  }

  private Markup dependent(Report.Dependent dependent, Report.Assumption assumption) {
    String through = dependent.through();
    return Markup.of(
        "<li>%s <span class=\"note\">%s%s</span></li>",
        index.link(dependent.function()),
        index.function(dependent.function()).proof() ? "proof, " : "",
        through.equals(assumption.id()) ? "directly" : "through " + index.function(through).name());
  }

  private Markup group(Report.Group group) {
    List<Report.Function> members = group.functions().stream().map(index::function).toList();
    List<String> names = members.stream().map(Report.Function::name).toList();
    return Markup.of(
        "<details class=\"card group%s\" id=\"%s\" data-verdicts=\"%s\""
            + " data-text=\"%s\"%s><summary><code>%s</code>%s <span class=\"note\">%s ·"
            + " %s</span></summary><div class=\"picture\">%s</div></details>\n",
        members.size() > MOST_IN_A_ROW ? " wide" : "",
        index.anchorOfGroup(members.getFirst().id()).orElseThrow(),
        members.stream()
            .map(each -> Json.word(each.verdict()))
            .distinct()
            .collect(Collectors.joining(" ")),
        String.join(" ", names) + " " + members.getFirst().place().file(),
        members.size() <= MOST_UNFOLDED ? " open" : "",
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_IN_A_ROW))),
        names.size() > MOST_IN_A_ROW ? " and " + (names.size() - MOST_IN_A_ROW) + " more" : "",
        place(members.getFirst().place()),
        counted(group.calls().size(), "call"),
        new Graph(group, index).svg());
  }

  private static String place(Report.Place place) {
    return place.file() + (place.line() == 0 ? "" : ":" + place.line());
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The page allows just this one script to run. */
  private static String digest(Markup script) {
    try {
      byte[] bytes = script.toString().getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }
}
