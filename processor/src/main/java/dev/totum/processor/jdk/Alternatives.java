package dev.totum.processor.jdk;

import java.util.List;
import java.util.Map;

/** What to write in place of the common members that the table leaves out. */
public final class Alternatives {
  private static final List<Map.Entry<String, String>> BY_MEMBER =
      List.of(
          Map.entry(
              "\\w*Stream\\.(iterate|generate)",
              "Write the pipeline as one expression, from here to a limit and its result"),
          Map.entry("\\w*Stream\\.mapMulti\\w*", "Use flatMap"),
          Map.entry("\\w+\\.parallel(Stream)?", "Use a sequential stream"),
          Map.entry("\\w+\\.listIterator", "Use an index or an iterator"),
          Map.entry("Matcher\\.replace\\w+", "Loop with find and appendReplacement"),
          Map.entry("Entry\\.setValue", "Use replaceAll, fill a new map"),
          Map.entry("(new )?StringBuffer\\b.*", "Use a StringBuilder"),
          Map.entry("(new )?StringTokenizer\\b.*", "Use String.split"),
          Map.entry("\\w+\\.(head|tail|sub)(Map|Set)", "Filter the elements"),
          Map.entry(
              "\\w+\\.(now|currentTimeMillis|nanoTime|random|randomUUID)",
              "Pass the value in as an argument"));

  private Alternatives() {}

  /** A sentence for a member such as {@code Stream.iterate} or {@code new StringBuffer}. */
  public static String advice(String member) {
    return BY_MEMBER.stream()
        .filter(entry -> member.matches(entry.getKey()))
        .findFirst()
        .map(entry -> entry.getValue() + ", or call it in a @Trusted method.")
        .orElse("Call it in a @Trusted method.");
  }
}
