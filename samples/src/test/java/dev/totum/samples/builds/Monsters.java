package dev.totum.samples.builds;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Members of classes that javac compiles, and that are far beyond what people write. */
final class Monsters {
  private static final String TREES =
      """
      @Data sealed interface Tree {}
      record Leaf() implements Tree {}
      record Stem(Tree on) implements Tree {}
      record Fork(Tree left, Tree right) implements Tree {}
      """;

  private Monsters() {}

  /** By the name of the class. Each of them ends, and is within the limits. */
  static Map<String, String> accepted() {
    return Map.ofEntries(
        Map.entry(
            "DeepExpression",
            function("return " + "(n * ".repeat(100) + "n" + " - 1)".repeat(100) + ";")),
        Map.entry(
            "ElseIfChain", function(each(300, "if (n == #) return #;", " else ") + " return 0;")),
        Map.entry(
            "HugeSwitch",
            function(
                "return switch (n) {" + each(2000, "case # -> 3 * #;", "") + "default -> 0; };")),
        Map.entry(
            "LongConcatenation",
            function("return (\"\" + " + each(150, "n + \"#\"", " + ") + ").length();")),
        Map.entry(
            "DeepGenerics",
            "@Fun static String f("
                + "List<".repeat(100)
                + "Tree"
                + ">".repeat(100)
                + " x) { return \"\" + x; }"),
        Map.entry(
            "DeepPattern",
            "@Fun static int f(Tree t) { return t instanceof "
                + "Stem(".repeat(100)
                + "Tree part"
                + ")".repeat(100)
                + " ? 1 + f(part) : 0; }"),
        Map.entry(
            "WidePattern",
            "@Data record Row("
                + each(250, "Tree t#", ", ")
                + ") {} @Fun static boolean f(Row row) { return row instanceof Row("
                + each(250, "Leaf t#", ", ")
                + "); }"),
        Map.entry(
            "ExponentialCondition",
            "@Fun static int f(int n, "
                + each(30, "int a#", ", ")
                + ") { return n > 0 && "
                + each(30, "(a# > 0 || a# < -n)", " && ")
                + " ? 1 + f(n - 1, "
                + each(30, "a#", ", ")
                + ") : 0; }"),
        Map.entry(
            "SharedComponents",
            each(100, i -> "@Data record R%d(R%d a, R%<d b) {}".formatted(i, i + 1), "")
                + "record R100() {} @Fun static String f(R0 r) { return \"\" + r; }"),
        Map.entry(
            "AllSlots",
            "@Fun static int f(int n, "
                + each(127, "long a#", ", ")
                + ") { return n <= 0 ? 0 : 1 + f(n - 1, "
                + each(127, "a#", ", ")
                + "); }"),
        Map.entry(
            "ManyLiveValues",
            "@Fun static List<Object> f(Tree t) { return t instanceof Stem(var on) ? List.of("
                + each(300, "f(on)", ", ")
                + ") : List.of(); }"));
  }

  /** By the limit that each of them reaches. */
  static Map<String, String> beyondALimit() {
    return Map.of(
        "translation",
        "@Fun static long f(List<Integer> l) { return l.stream()"
            + ".flatMap(x -> Stream.concat(l.stream(), Stream.of(x, x)))".repeat(30)
            + ".count(); }",
        "evaluation",
        """
        @Fun static long count(int n) { return n <= 0 ? 0 : 1 + count(n - 1); }
        @Fun static @That("count(2000000000) == 2000000000") Proof f() { return Proof.by(); }
        """,
        "coverage",
        pigeons(12),
        "refinement",
        multiples(List.of(2, 3, 5, 7, 11, 13, 17)),
        "termination",
        shuffles(9));
  }

  static String source(String name, String members) {
    return "import dev.totum.*; import java.util.*; import java.util.stream.*;\nclass %s {\n%s%s\n}"
        .formatted(name, TREES, members);
  }

  /** The throw is reached only if one pigeon more than there are holes finds a hole of its own. */
  private static String pigeons(int count) {
    int holes = count - 1;
    String allSit = each(count, p -> "(" + each(holes, "p" + p + "h#", " || ") + ")", " && ");
    String clashes =
        each(
            count,
            p ->
                each(
                    p,
                    q ->
                        "if ("
                            + each(holes, "p%dh# && p%dh#".formatted(p, q), " || ")
                            + ") return 1;",
                    ""),
            "");
    return "@Fun static int f(%s) { if (%s) { %s throw new IllegalStateException(); } return 0; }"
        .formatted(
            each(count, p -> each(holes, "boolean p" + p + "h#", ", "), ", "), allSit, clashes);
  }

  /** A rotation and a swap make every order of the arguments, and a copy spoils their sum. */
  private static String shuffles(int count) {
    String rest = each(count - 2, i -> "part" + (i + 2), ", ");
    return """
    @Fun static int f(%s) {
      return %s ? f(part1, part0, %s) + f(part1, %<s, part0) + f(part0, part0, %<s) : 0;
    }
    """
        .formatted(
            each(count, "Tree t#", ", "),
            each(count, "t# instanceof Stem(var part#)", " && "),
            rest);
  }

  /** A height that all these divide needs as many states as their product. */
  private static String multiples(List<Integer> primes) {
    var text = new StringBuilder();
    var marks = new StringBuilder();
    for (int prime : primes) {
      for (int rest = 0; rest < prime; rest++) {
        text.append(
            """
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
            @Refinement(of = Tree.class, cases = {%s"Stem(Mod%dIs%d)"}) @interface Mod%2$dIs%4$d {}
            """
                .formatted(rest == 0 ? "\"Leaf\", " : "", prime, (rest + prime - 1) % prime, rest));
      }
      marks.append("@Mod").append(prime).append("Is0 ");
    }
    return text
        + "@Fun static @Mod2Is0 Tree f("
        + marks
        + "Tree t) { return t instanceof Stem(Stem(var on)) ? on : t; }";
  }

  private static String function(String body) {
    return "@Fun static int f(int n) { " + body + " }";
  }

  /** Puts the numbers from 0 on for the {@code #}. */
  private static String each(int count, String text, String separator) {
    return each(count, i -> text.replace("#", Integer.toString(i)), separator);
  }

  private static String each(int count, IntFunction<String> text, String separator) {
    return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
  }
}
