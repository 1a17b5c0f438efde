package dev.totum.processor.random;

import java.util.List;

/**
 * A parameter of the random programs, with tests of it and changes to it, in which {@code #} is its
 * name. Some pairs of a test and a change end, and most of the others only just fail to. None makes
 * a large number, so a long run is an endless one; the byte is there to wrap around early.
 */
record Quantity(String type, String name, List<String> guards, List<String> changes) {
  static final List<Quantity> ALL =
      List.of(
          new Quantity(
              "int",
              "n",
              List.of(
                  "# > 0",
                  "# > 1",
                  "# >= 0",
                  "# != 0",
                  "# > 0 && # % 2 == 0",
                  "# > s.length()",
                  "Helpers.positive(#)"),
              List.of(
                  "# - 1",
                  "# - 2",
                  "# / 2",
                  "# >> 1",
                  "(# + 1) / 2",
                  "# % 3",
                  "Math.max(# - 1, 0)",
                  "Math.abs(# - 2)",
                  "# - s.length()",
                  "Math.floorMod(#, 2)",
                  "Helpers.half(#)",
                  "Helpers.halfUp(#)")),
          new Quantity(
              "int",
              "n",
              List.of("# < 5", "# <= 5", "# != 5", "# < s.length()", "# < xs.size()", "# < b"),
              List.of("# + 1", "# + 2", "Math.min(# + 1, 5)", "# + xs.size()", "-#")),
          new Quantity(
              "byte",
              "b",
              List.of("# < 5", "# < 127", "# <= 127", "# > 0", "# != 0", "# > -128", "# < n"),
              List.of(
                  "(byte) (# + 1)",
                  "(byte) (# + 2)",
                  "(byte) (# - 1)",
                  "(byte) (# / 2)",
                  "(byte) (# * 2)",
                  "(byte) (# >>> 1)",
                  "(byte) -#")),
          new Quantity(
              "String",
              "s",
              List.of(
                  "!#.isEmpty()",
                  "#.length() > 1",
                  "#.startsWith(\"a\")",
                  "#.indexOf(',') >= 0",
                  "!#.equals(\"b\")"),
              List.of(
                  "#.substring(1)",
                  "#.substring(0, #.length() - 1)",
                  "#.substring(#.length() / 2)",
                  "#.substring(#.indexOf(',') + 1)",
                  "#.strip()",
                  "#.substring(Helpers.afterLetters(#))",
                  "#.substring(1) + 'a'",
                  "#.replace(\"aa\", \"a\")")),
          new Quantity(
              "List<Integer>",
              "xs",
              List.of("!#.isEmpty()", "#.size() > 1", "#.contains(1)", "#.size() != 1"),
              List.of(
                  "List.copyOf(#.subList(1, #.size()))",
                  "List.copyOf(#.subList(0, #.size() / 2))",
                  "List.copyOf(#.subList(#.size() / 2, #.size()))",
                  "#.stream().filter(v -> v != 1).toList()",
                  "#.stream().skip(1).toList()",
                  "List.copyOf(#.reversed())",
                  "Helpers.from(1, #)",
                  "Helpers.from(0, #)",
                  "List.of(1)")));
}
