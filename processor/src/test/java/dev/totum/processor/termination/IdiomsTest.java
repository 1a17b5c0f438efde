package dev.totum.processor.termination;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Common ways to write Java, each with near misses that never end. */
class IdiomsTest {
  @Test
  void commonLoopsAndRecursionsEnd() {
    run(
        holder(
            """
            @Fun static String shout(String text) {
              var matcher = java.util.regex.Pattern.compile("a*").matcher(text);
              var out = new StringBuilder();
              while (matcher.find()) matcher.appendReplacement(out, matcher.group().toUpperCase());
              return matcher.appendTail(out).toString();
            }
            @Fun static int days(java.time.LocalDate from, java.time.LocalDate to) {
              int count = 0;
              for (var day = from; !day.isAfter(to); day = day.plusDays(1)) count++;
              return count;
            }
            @Fun static long fibonacci(int n, Map<Integer, Long> known) {
              return n < 2 ? n : known.computeIfAbsent(n, k -> fibonacci(k - 1, known) + fibonacci(k - 2, known));
            }
            @Fun static int lists(List<String> lines) {
              int count = 0;
              for (int i = 0; i < lines.size(); count++) {
                if (lines.get(i).startsWith("- ")) {
                  while (i < lines.size() && lines.get(i).startsWith("- ")) i++;
                } else {
                  i++;
                }
              }
              return count;
            }
            @Fun static int pivots(List<Integer> all) {
              if (all.isEmpty()) return 0;
              int pivot = all.getFirst();
              return 1 + pivots(all.stream().skip(1).filter(n -> n < pivot).collect(Collectors.toCollection(LinkedList::new)));
            }
            @Fun static int bits(BitSet set) {
              int count = 0;
              for (int i = 0; i < 64; i++) if (set.get(i)) count++;
              return count;
            }
            public static void main(String[] args) {
              assert HolderEval.shout("baab").equals("bAAb");
              var day = java.time.LocalDate.of(2024, 2, 1);
              assert HolderEval.days(day, day.plusMonths(1)) == 30;
              assert HolderEval.fibonacci(50, new java.util.concurrent.ConcurrentSkipListMap<>()) == 12586269025L;
              assert HolderEval.lists(List.of("- a", "- b", "c")) == 2;
              assert HolderEval.pivots(List.of(3, 4, 2, 1)) == 3;
              assert HolderEval.bits(BitSet.valueOf(new long[] {5})) == 2;
            }
            """));
  }

  @Test
  void theirNearMissesAreRefused() {
    assertRefused(
        holder(
            """
            @Fun static void again(java.util.regex.Matcher matcher) {
              while (matcher.find(0)) {} // termination: may never end
            }
            @Fun static void reset(java.util.regex.Matcher matcher, java.util.regex.Matcher same) {
              while (matcher.find()) same.find(0); // termination: may never end
            }
            @Fun static void never(java.util.regex.Matcher matcher) {
              while (!matcher.find()) {} // termination: may never end
            }
            @Fun static void still(java.time.LocalDate day, java.time.LocalDate end, int step) {
              while (day.isBefore(end)) day = day.plusDays(step); // termination: may never end
            }
            @Fun static void clock(java.time.LocalTime time, java.time.LocalTime end) {
              while (!time.isAfter(end)) time = time.plusHours(1); // termination: may never end
            }
            @Fun static void otherText(List<String> lines, int i) {
              while (i < lines.size() && lines.get(i).startsWith("-")) { // termination: may never end
                if (lines.get(i).startsWith("- ")) i++;
              }
            }
            @Fun static void changingText(String line, StringBuilder part, int i) {
              while (i < 9) { // termination: may never end
                part.setLength(0);
                boolean before = line.contains(part);
                part.append("?");
                if (before == line.contains(part)) i++;
              }
            }
            @Fun static int allKept(List<Integer> all) {
              if (all.isEmpty()) return 0;
              return allKept(all.stream().collect(Collectors.toCollection(LinkedList::new))); // termination: may never end
            }
            @Fun static int all() {
              return IntStream.iterate(0, i -> i + 1).sum(); // termination: may never end
            }
            @Fun static List<Integer> sorted() {
              return Stream.generate(() -> 1).sorted().limit(1).toList(); // termination: may never end
            }
            @Fun static int wraps(int n) {
              return IntStream.iterate(0, i -> i <= n, i -> i + 1).sum(); // termination: overflow
            }
            @Fun static Stream<Integer> kept() {
              return Stream.generate(() -> 1); // effect: as one expression
            }
            @Fun static Object inner(List<Integer> all) {
              return all.stream().flatMap(n -> Stream.generate(() -> n)).findFirst(); // effect: as one expression
            }
            """));
  }

  @Test
  void recursionFollowsNestedCollectionsAndTheArgumentsOfMaps() {
    run(
        holder(
            """
            @Data record Node(Map<String, Node> named) {}
            @Fun static int depth(Object value) {
              int deepest = 0;
              if (value instanceof Map<?, ?> map) {
                for (var entry : map.entrySet()) deepest = Math.max(deepest, depth(entry.getValue()));
              } else if (value instanceof List<?> list) {
                for (int i = 0; i < list.size(); i++) deepest = Math.max(deepest, depth(list.get(i)));
              }
              return deepest + 1;
            }
            @Fun static Node merge(Node one, Node other) {
              Map<String, Node> both = new TreeMap<>(one.named());
              other.named().forEach((name, node) -> both.merge(name, node, Holder::merge));
              return new Node(both);
            }
            @Data sealed interface Tree {}
            record Leaf() implements Tree {}
            record Fork(List<Tree> children) implements Tree {}
            @Fun static List<Tree> children(Tree tree) {
              return tree instanceof Fork fork ? fork.children() : List.of();
            }
            @Fun static Stream<Tree> all(Tree tree) {
              return Stream.concat(Stream.of(tree), children(tree).stream().flatMap(Holder::all));
            }
            public static void main(String[] args) {
              Object deep = "";
              for (int i = 0; i < 50_000; i++) deep = List.of(Map.of("", deep));
              assert HolderEval.depth(deep) == 100_001;
              Node leaf = new Node(Map.of());
              Node one = new Node(Map.of("a", new Node(Map.of("b", leaf))));
              Node other = new Node(Map.of("a", new Node(Map.of("c", leaf))));
              assert HolderEval.merge(one, other).named().get("a").named().size() == 2;
              assert HolderEval.all(new Fork(List.of(new Leaf()))).count() == 2;
            }
            """));
  }

  @Test
  void suchRecursionMustGoDeeper() {
    assertRefused(
        holder(
            """
            @Data record Node(Map<String, Node> named) {}
            @Fun static void view(Object value) {
              if (value instanceof List<?> list) view(list.reversed()); // termination: may never end
            }
            @Fun static void wrap(Object value) {
              for (Object each : List.of(value)) wrap(each); // termination: may never end
            }
            @Fun static void fallback(Map<String, ?> map, Object value) {
              fallback(map, Optional.<Object>empty().orElse(value)); // termination: may never end
            }
            @Fun static void defaulted(Map<Object, Object> map) {
              if (map.getOrDefault("", map) instanceof Map<?, ?> inner) defaulted(new HashMap<>(inner)); // termination: may never end
            }
            private static @Fun void refill(List<Object> list) {
              list.set(0, new ArrayList<Object>(List.of("")));
              if (list.get(0) instanceof List<?> inner) refill(new ArrayList<>(inner)); // termination: may never end
            }
            @Fun static Node old(Node node) {
              Map<String, Node> both = new HashMap<>(Map.of("", node));
              node.named().forEach((name, child) -> both.merge("", child, (was, given) -> old(was))); // termination: may never end
              return node;
            }
            @Fun static int same(int n, Map<Integer, Integer> known) {
              return n < 2 ? n : known.computeIfAbsent(n, k -> same(k, known)); // termination: may never end
            }
            @Fun static Stream<Node> itself(Node node) {
              return Stream.of(node).flatMap(Holder::itself); // termination: may never end
            }
            """));
  }

  @Test
  void localRecordsAndDefaultsForNullAreChecked() {
    var compilation =
        run(
            holder(
                """
                @Data record Tags(List<Tags> inner) {
                  Tags { inner = inner == null ? List.of() : List.copyOf(inner); }
                }
                @Fun static Tags copy(Tags tags) {
                  return new Tags(tags.inner().stream().map(Holder::copy).toList());
                }
                @Fun static String longest(List<String> words) {
                  record Scored(String word) { int score() { return word.length(); } }
                  return words.stream().map(Scored::new).max(Comparator.comparingInt(Scored::score)).orElseThrow().word();
                }
                public static void main(String[] args) {
                  assert HolderEval.copy(new Tags(null)).inner().isEmpty();
                }
                """));
    assertThat(compilation).hadNoteContaining("Scored, which is local");
  }

  @Test
  void aLocalTypeHidesNoLoop() {
    assertRefused(
        holder(
            """
            @Fun static Object printed() {
              record Spin() { public String toString() { return "" + this; } } // termination: may never end
              return new Spin();
            }
            @Fun static Object built() {
              record Spin(int n) { Spin { new Spin(n); } } // termination: may never end
              return new Spin(1);
            }
            @Fun static int applied() {
              record Self(Function<Self, Integer> f) {} // positivity: Self
              Self self = new Self(other -> other.f().apply(other));
              return self.f().apply(self);
            }
            @Fun static int constant() {
              enum Step { ONE { int run() { return constant(); } }; int run() { return 0; } } // termination: may never end
              return Step.ONE.run();
            }
            @Data record Grown(List<Grown> inner) {
              Grown { inner = inner == null ? List.of(new Grown(List.of())) : inner; } // data: changes the component
            }
            """));
  }

  @Test
  void refusalsOfCommonShapesSayWhy() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static void prune(Node node, List<Node> others) {
              others.clear();
              for (Node child : node.children()) prune(child, others); // termination: a write may change a collection in node
            }
            @Fun static void visit(Map<String, String> next, String at, Set<String> seen) {
              if (seen.add(at)) visit(next, next.get(at), seen); // termination: no bound on what seen
            }
            @Fun static void work(Node node) {
              Deque<Node> pending = new ArrayDeque<>(List.of(node));
              while (!pending.isEmpty()) pending.addAll(Collections.nCopies(2, pending.pop())); // termination: only parts of what was just taken
            }
            @Fun static void skip(String text, int[] at) {
              while (at[0] < text.length()) at[0]++; // termination: a position that is kept in an array
            }
            @Fun static void root(int n) {
              for (int i = 2; i <= Math.sqrt(n); i++) {} // termination: a floating-point bound
            }
            @Fun static long now() { return System.nanoTime(); } // effect: Pass the value in
            """));
  }
}
