package dev.totum.processor.random;

import java.util.regex.Pattern;

/**
 * The bodies of two functions, {@code f} and {@code g}. Lines that start with {@code //meter} count
 * the turns of loops.
 */
record RandomProgram(String f, String g) {
  private static final Pattern METER = Pattern.compile("(?m)^//meter (.*)$");
  private static final String CLASS =
      """
      import dev.totum.Fun;
      import java.util.*;

      %s class %s {
      static int f(Tree t, int n, byte b, String s, List<Integer> xs, StringBuilder log) {
      %s}

      static int g(Tree t, int n, byte b, String s, List<Integer> xs, StringBuilder log) {
      %s}
      }
      """;

  /** The source that Totum checks. */
  String checked(String name) {
    return CLASS.formatted("@Fun", name, f, g);
  }

  /** The same as plain Java, which stops itself when it runs for too long. */
  String metered(String name) {
    return CLASS.formatted("", name, meter(f), meter(g));
  }

  private static String meter(String body) {
    return "Bench.enter();\ntry {\n%s} finally { Bench.leave(); }\n"
        .formatted(METER.matcher(body).replaceAll("$1"));
  }

  @Override
  public String toString() {
    return "a random program";
  }
}
