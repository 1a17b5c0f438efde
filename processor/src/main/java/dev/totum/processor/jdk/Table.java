package dev.totum.processor.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The entries of {@code jdk.table}, whose first lines describe its layout. */
final class Table {
  /** The clauses hold of each of the members, in each of the types that has it. */
  record Entry(
      String section, List<String> types, List<MemberPattern> members, List<Clause> clauses) {}

  static final List<Entry> ENTRIES = parse(read());

  private Table() {}

  private static String read() {
    try (var stream = Objects.requireNonNull(Table.class.getResourceAsStream("jdk.table"))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Entry> parse(String text) {
    var entries = new ArrayList<Entry>();
    String section = "";
    List<String> types = List.of();
    for (String line : text.replaceAll("\\R {4}", " ").lines().toList()) {
      if (line.startsWith("= ")) {
        section = line.substring(2);
      } else if (line.startsWith("  ")) {
        String[] halves = line.split(":", 2);
        entries.add(
            new Entry(
                section,
                types,
                split(halves[0], " ").stream().map(MemberPattern::parse).toList(),
                split(halves.length > 1 ? halves[1] : "", ";").stream()
                    .map(Clause::parse)
                    .toList()));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        types = split(line, " ");
      }
    }
    return List.copyOf(entries);
  }

  static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
