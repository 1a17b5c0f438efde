package dev.totum.processor.translate;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Sources.holder;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Inlined pipelines give the JDK's results, and call their callbacks in the JDK's order. */
class StreamsTest {
  @Test
  void stagesKeepTheirOrderAndLaziness() {
    agree(
        "xs.stream().map(x -> see(x, log)).filter(x -> see(x, log) % 2 == 0).toList()",
        "xs.stream().peek(x -> see(x, log)).limit(n).map(x -> see(-x, log)).toList()",
        "xs.stream().peek(x -> see(x, log)).sorted().map(x -> see(-x, log)).limit(n).toList()",
        "xs.stream().sorted().limit(2).peek(x -> see(x, log)).limit(n).toList()",
        "xs.stream().map(x -> see(x, log)).skip(n).limit(2).toList()",
        "xs.stream().map(x -> see(x, log)).sorted().limit(n).map(x -> see(x, log)).toList()",
        "xs.stream().sorted((a, b) -> b - a).distinct().toList()",
        "xs.stream().takeWhile(x -> see(x, log) > 1).toList()",
        "xs.stream().dropWhile(x -> see(x, log) > 1).toList()",
        "xs.stream().flatMap(x -> Stream.of(see(x, log), 7).map(y -> see(y,"
            + " log))).limit(n).toList()",
        "xs.stream().flatMap(x -> x > 2 ? xs.stream().limit(1) : Stream.empty()).toList()",
        "Stream.of(xs,"
            + " xs).flatMap(List::stream).map(Optional::of).flatMap(Optional::stream).toList()",
        "Stream.concat(xs.stream().limit(1), Stream.of(n)).map(x -> see(x, log)).findFirst()",
        "IntStream.range(n, 4).mapToObj(i -> see(i, log)).toList()",
        "IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).asLongStream().sum()",
        "\"hello\".chars().skip(n).distinct().sorted().boxed().toList()",
        "Arrays.stream(new long[] {n, 2}).mapToDouble(x -> x / 3.0).sum()");
  }

  @Test
  void generatedStreamsComputeNoMoreThanTheJdk() {
    agree(
        "Stream.iterate(1, x -> see(x, log) * 2).limit(n).map(x -> see(-x, log)).toList()",
        "Stream.iterate(1, x -> see(x, log) + 1).skip(0).limit(n).sorted().toList()",
        "IntStream.iterate(n, i -> see(i, log) > 0 && i > 0, i -> i - 1).sum()",
        "IntStream.iterate(0, i -> i + 1).takeWhile(i -> i < n).boxed().toList()",
        "Stream.generate(() -> see(n, log)).limit(n).flatMap(x -> xs.stream()).toList()",
        "DoubleStream.generate(() -> see(n, log)).findFirst()");
  }

  @Test
  void terminalsStopWhereTheJdkStops() {
    agree(
        "xs.stream().anyMatch(x -> see(x, log) == n)",
        "xs.stream().allMatch(x -> see(x, log) > n)",
        "xs.stream().noneMatch(x -> see(x, log) == n)",
        "xs.stream().mapToInt(x -> see(x, log)).filter(x -> x < n).findFirst()",
        "xs.stream().map(x -> see(x, log)).count()",
        "xs.stream().filter(x -> see(x, log) > n).count()",
        "xs.stream().mapToInt(x -> x * n).max()",
        "xs.stream().mapToLong(x -> x * n).min()",
        "xs.stream().mapToDouble(x -> x / (double) n).max()",
        "xs.stream().mapToInt(x -> x).average()",
        "xs.stream().max((a, b) -> see(a % 2, log) - b % 2)",
        "xs.stream().min(Comparator.comparingInt(x -> see(x, log) % 2))",
        "xs.stream().max(Comparator.comparingLong(x -> see(x, log) / n))",
        "xs.stream().max(Comparator.comparingDouble(x -> (see(x, log) - 2) / (double) n * 0))",
        "xs.stream().min(Comparator.<Number>comparingInt(Objects::hashCode))",
        "xs.stream().reduce((a, b) -> see(a * n + b, log))",
        "xs.stream().mapToInt(x -> x).reduce(n, (a, b) -> a * 31 + b)",
        "xs.stream().reduce(\"\", (s, x) -> s + x, String::concat)",
        "Arrays.toString(xs.stream().map(x -> x + \"\").toArray(String[]::new))",
        "Arrays.toString(xs.stream().mapToInt(x -> 6 / x).toArray())");
  }

  @Test
  void collectorsGiveTheJdksResults() {
    agree(
        "xs.stream().collect(Collectors.toList())",
        "xs.stream().collect(Collectors.toSet())",
        "xs.stream().map(x -> \"\" + x).collect(Collectors.joining(\",\", \"<\", \">\"))",
        "xs.stream().collect(Collectors.toMap(x -> see(x, log), x -> see(x * n, log)))",
        "xs.stream().collect(Collectors.toMap(x -> x % 2, x -> x, Integer::sum, TreeMap::new))",
        "xs.stream().collect(Collectors.groupingBy(x -> x % 2, Collectors.counting()))",
        "xs.stream().collect(Collectors.mapping(x -> see(x, log),"
            + " Collectors.toUnmodifiableList()))",
        "xs.stream().collect(Collectors.summingLong(x -> see(x, log)))",
        "xs.stream().filter(Predicate.not(x -> see(x, log) > n)).toList()",
        "xs.stream().map(x -> see(x, log)).collect(ArrayList<Integer>::new, List::add,"
            + " List::addAll)",
        "xs.stream().mapToInt(x -> x + 65).collect(StringBuilder::new,"
            + " StringBuilder::appendCodePoint, StringBuilder::append)",
        "xs.stream().collect(Collectors.toCollection(TreeSet::new))",
        "xs.stream().collect(Collectors.toCollection(() -> new ArrayList<>(List.of(n))))",
        "xs.stream().collect(Collectors.toCollection(ArrayDeque::new))");
  }

  @Test
  void optionalsCallBackOnlyWhenTheyShould() {
    agree(
        "xs.stream().findFirst().map(x -> see(x, log)).filter(x -> x > n).or(() ->"
            + " Optional.of(see(9, log)))",
        "xs.stream().findFirst().flatMap(x -> Optional.of(x / n)).orElseGet(() -> see(0, log))",
        "xs.stream().findFirst().map(x -> Map.of(3,"
            + " \"three\").get(x)).orElseThrow(IllegalStateException::new)");
  }

  @Test
  void forEachMayFillWhatItCaptures() {
    run(
        holder(
            """
            @Data record Node(String name, List<Node> list, Map<String, Node> map, Optional<Node> next) {}
            @Fun static void names(Node node, StringBuilder out) {
              out.append(node.name());
              node.list().forEach(child -> names(child, out));
              node.map().forEach((key, child) -> { if (key.isEmpty()) return; names(child, out.append(key)); });
              node.next().ifPresentOrElse(child -> names(child, out), () -> out.append('.'));
            }
            public static void main(String[] args) {
              Node leaf = new Node("a", List.of(), Map.of(), Optional.empty());
              var out = new StringBuilder();
              HolderEval.names(new Node("b", List.of(leaf), Map.of("k", leaf), Optional.of(leaf)), out);
              assert out.toString().equals("ba.ka.a.") : out;
            }
            """));
  }

  /** Each expression sees {@code xs}, {@code n} and a {@code log} that {@code see} writes to. */
  private static void agree(String... expressions) {
    StringBuilder functions = new StringBuilder();
    StringBuilder comparisons = new StringBuilder();
    for (String expression : expressions) {
      int index = List.of(expressions).indexOf(expression);
      functions.append(
          "@Fun static Object f%d(List<Integer> xs, int n, StringBuilder log) { return %s; }\n"
              .formatted(index, expression));
      comparisons.append("compare(%d, Holder::f%<d, HolderEval::f%<d);\n".formatted(index));
    }
    run(
        holder(
            """
            @Fun static int see(int x, StringBuilder log) { log.append(x).append(' '); return x; }
            %s
            interface Query { Object on(List<Integer> xs, int n, StringBuilder log); }
            static String outcome(Query query, List<Integer> xs, int n) {
              var log = new StringBuilder();
              try {
                Object result = query.on(xs, n, log);
                return result + " " + result.getClass() + " after " + log;
              } catch (RuntimeException e) {
                return e + " after " + log;
              }
            }
            static void compare(int index, Query source, Query evaluator) {
              for (List<Integer> xs : List.of(List.<Integer>of(), List.of(3), List.of(3, 2, 0, 3, 4, 1)))
                for (int n = -1; n < 5; n++) {
                  String expected = outcome(source, xs, n), actual = outcome(evaluator, xs, n);
                  assert expected.equals(actual) : index + xs.toString() + n + ": " + expected + " / " + actual;
                }
            }
            public static void main(String[] args) { %s }
            """
                .formatted(functions, comparisons)));
  }
}
