package dev.totum.processor.jdk;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.totum.processor.jdk.Table.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generates the list in {@code docs/jdk.md} from the table, and checks that the page has it. */
class TablePageTest {
  private static final String MARKER = "<!-- The rest is generated from jdk.table. -->\n";

  @Test
  void thePageListsTheWholeTable() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "jdk.md"));
    String current = page.substring(0, page.indexOf(MARKER)) + MARKER + listing();
    Files.writeString(Path.of("target", "jdk.md"), current);
    assertWithMessage("docs/jdk.md is stale: cp processor/target/jdk.md docs/")
        .that(page.equals(current))
        .isTrue();
  }

  private static String listing() {
    var page = new StringBuilder();
    String section = "";
    List<String> types = List.of();
    for (Entry entry : Table.ENTRIES) {
      if (!entry.section().equals(section)) {
        section = entry.section();
        page.append("\n## ").append(section).append('\n');
      }
      if (!entry.types().equals(types)) {
        types = entry.types();
        page.append("\n### ")
            .append(types.stream().map(TablePageTest::withoutPackage).collect(joining(", ")))
            .append("\n\n| Members | What Totum knows |\n| --- | --- |\n");
      }
      page.append("| ")
          .append(cell(entry.members().stream().map(MemberPattern::toString), ", "))
          .append(" | ")
          .append(cell(entry.clauses().stream().map(Clause::text), "; "))
          .append(" |\n");
    }
    return page.toString();
  }

  private static String withoutPackage(String type) {
    return type.replaceFirst("^[a-z.]+", "");
  }

  private static String cell(Stream<String> parts, String separator) {
    return parts.map(part -> "`" + part.replace("|", "\\|") + "`").collect(joining(separator));
  }
}
