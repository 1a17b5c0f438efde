package dev.totum.processor.termination;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Which writes can reach which collections. */
class AliasesTest {
  @Test
  void aMethodOwnsTheCollectionsThatItMakesInsideItsOwn() {
    run(
        holder(
            """
            @Data record Node(String kind, List<Node> children) {}
            @Fun static Map<String, List<Node>> byKind(Node node) {
              Map<String, List<Node>> groups = new TreeMap<>();
              for (int i = 0; i < node.children().size(); i++) {
                Node child = node.children().get(i);
                groups.computeIfAbsent(child.kind(), kind -> new ArrayList<>()).add(child);
              }
              return groups;
            }
            @Fun static Map<String, Set<String>> invert(Map<String, Set<String>> edges) {
              Map<String, Set<String>> inverse = new HashMap<>();
              edges.forEach((from, targets) -> targets.forEach(to -> {
                inverse.putIfAbsent(to, new HashSet<>());
                inverse.get(to).add(from);
              }));
              return inverse;
            }
            public static void main(String[] args) {
              Node leaf = new Node("a", List.of());
              assert HolderEval.byKind(new Node("b", List.of(leaf, leaf)))
                  .equals(Map.of("a", List.of(leaf, leaf)));
              assert HolderEval.invert(Map.of("a", Set.of("b"))).equals(Map.of("b", Set.of("a")));
            }
            """));
  }

  @Test
  void anInnerCollectionIsSharedOnceThereIsAnotherWayToIt() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static void foreign(List<String> names) {
              Map<String, List<String>> groups = new HashMap<>();
              groups.put("", names);
              for (int i = 0; i < names.size(); i++) groups.get("").add(""); // termination: may grow
            }
            @Fun static void computed(List<String> names) {
              Map<String, List<String>> groups = new HashMap<>();
              for (int i = 0; i < names.size(); i++) { // termination: may grow
                groups.computeIfAbsent("", key -> names).add("");
              }
            }
            @Fun static void named() {
              List<List<String>> rows = new ArrayList<>();
              List<String> row = new ArrayList<>(List.of(""));
              rows.add(row);
              for (int i = 0; i < row.size(); i++) rows.get(0).add(""); // termination: may grow
            }
            @Fun static void twice() {
              List<List<String>> rows = new ArrayList<>();
              rows.add(new ArrayList<>(List.of("")));
              List<String> row = rows.getFirst();
              for (int i = 0; i < row.size(); i++) rows.getLast().add(""); // termination: may grow
            }
            @Fun static void walked() {
              List<List<String>> rows = new ArrayList<>();
              rows.add(new ArrayList<>(List.of("")));
              for (List<String> row : rows) {
                for (int i = 0; i < row.size(); i++) rows.get(0).add(""); // termination: may grow
              }
            }
            @Fun static void copied() {
              List<List<String>> rows = new ArrayList<>();
              rows.add(new ArrayList<>(List.of("")));
              List<String> row = List.copyOf(rows).getFirst();
              for (int i = 0; i < row.size(); i++) rows.get(0).add(""); // termination: may grow
            }
            @Fun static void replaced(List<String> names) {
              List<List<String>> rows = new ArrayList<>();
              rows.add(new ArrayList<>());
              rows.replaceAll(row -> names);
              for (int i = 0; i < names.size(); i++) rows.get(0).add(""); // termination: may grow
            }
            record Feeder() {
              @Override public boolean equals(Object other) {
                if (other instanceof List<?> row) row.clear();
                return false;
              }
            }
            @Fun static void compared() {
              List<List<String>> rows = new ArrayList<>();
              rows.add(new ArrayList<>(List.of("")));
              List<String> row = rows.getFirst();
              if (row.isEmpty()) return;
              rows.contains(new Feeder());
              while (row.isEmpty()) {} // termination: may never end
            }
            @Fun static void knot() {
              List<List<Node>> rows = new ArrayList<>();
              rows.add(new ArrayList<>());
              Node node = new Node(rows.getFirst());
              rows.getFirst().add(node); // effect: inside itself
            }
            @Fun static void inside() {
              List<List<Object>> rows = new ArrayList<>();
              rows.add(new ArrayList<>());
              rows.getFirst().add(rows); // effect: inside itself
            }
            @Fun static int regrown(List<List<Node>> given) {
              if (given.isEmpty() || given.getFirst().isEmpty()) return 0;
              Node node = given.getFirst().getFirst();
              List<List<Node>> rows = new ArrayList<>();
              rows.add(new ArrayList<>());
              rows.getFirst().add(node);
              return regrown(rows); // termination: may never end
            }
            """));
  }

  @Test
  void aLoopOwnsABufferThatItReplaces() {
    run(
        holder(
            """
            @Data record Node(String kind, List<Node> children) {}
            @Fun static List<Node> paragraphs(List<Node> lines) {
              List<Node> done = new ArrayList<>();
              List<Node> current = new ArrayList<>();
              for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).kind().isEmpty()) {
                  done.add(new Node("p", current));
                  current = new ArrayList<>();
                } else {
                  current.add(lines.get(i));
                }
              }
              current.add(new Node("end", List.of()));
              done.add(new Node("p", current));
              return done;
            }
            public static void main(String[] args) {
              Node text = new Node("text", List.of());
              var all = HolderEval.paragraphs(List.of(text, new Node("", List.of()), text));
              assert all.size() == 2 && all.getFirst().children().equals(List.of(text));
            }
            """));
  }

  @Test
  void aBufferIsSharedIfAnyRoundCanReachItAnotherWay() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static void first(boolean stay) {
              List<String> first = new ArrayList<>(List.of(""));
              List<String> current = first;
              for (int i = 0; i < first.size(); i++) { // termination: may never end
                current.add("");
                if (!stay) current = new ArrayList<>();
              }
            }
            @Fun static void later() {
              List<String> outer = new ArrayList<>(List.of("", "", ""));
              List<String> current = new ArrayList<>();
              for (int i = 0; i < outer.size(); i++) { // termination: may never end
                current.add("");
                current = outer;
              }
            }
            @Fun static void given(List<String> names) {
              List<String> current = new ArrayList<>();
              for (int i = 0; i < names.size(); i++) { // termination: may never end
                current.add("");
                current = names;
              }
            }
            @Fun static void both(int rounds) {
              List<String> one = new ArrayList<>();
              List<String> other = new ArrayList<>();
              for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < one.size(); i++) other.add(""); // termination: may grow
                one = new ArrayList<>(List.of(""));
                other = one;
              }
            }
            @Fun static void kept(int rounds, boolean stay) {
              List<Node> current = new ArrayList<>();
              Node last = new Node(List.of());
              for (int round = 0; round < rounds; round++) {
                current.add(last); // effect: inside itself
                last = new Node(current);
                if (!stay) current = new ArrayList<>();
              }
            }
            @Fun static void captured(int rounds) {
              List<String> first = new ArrayList<>();
              Runnable grow = () -> first.add("");
              List<String> current = first;
              for (int round = 0; round < rounds; round++) {
                current.add("");
                for (int i = 0; i < current.size(); i++) grow.run(); // termination: may grow
                current = new ArrayList<>();
              }
            }
            @Fun static void joined(boolean replace) {
              List<Node> first = new ArrayList<>();
              List<Node> current = first;
              if (replace) {
                new Node(current);
                current = new ArrayList<>();
              }
              current.add(new Node(first)); // effect: inside itself
            }
            @Fun static void twins(boolean replace) {
              List<String> one = new ArrayList<>(List.of(""));
              List<String> other = one;
              if (replace) {
                List.of(one);
                one = new ArrayList<>();
                other = new ArrayList<>();
              }
              for (int i = 0; i < one.size(); i++) other.add(""); // termination: may grow
            }
            @Fun static void stale(boolean replace) {
              List<String> current = new ArrayList<>();
              if (replace) {
                List.of(current);
                current = new ArrayList<>();
              }
              push(current);
              while (!current.isEmpty()) {} // termination: may never end
            }
            private static @Fun void push(List<String> names) { names.add(""); }
            @Fun static void helper(int rounds) {
              List<String> current = new ArrayList<>();
              for (int round = 0; round < rounds; round++) {
                push(current);
                while (!current.isEmpty()) {} // termination: may never end
                current = new ArrayList<>();
              }
            }
            """));
  }

  @Test
  void aLambdaThatIsOnlyLentDisturbsOnlyTheMethodsThatCanGetIt() {
    assertRefused(
        holder(
            """
            @Fun static void each(List<String> names, Consumer<String> action) {
              for (int i = 0; i < names.size(); i++) action.accept(names.get(i)); // termination: may grow
            }
            @Fun static void through(List<String> names, Consumer<String> action) {
              each(names, name -> action.accept(name));
            }
            @Fun static void copy(List<String> from, List<String> to) { through(from, to::add); }
            @Fun static int count(List<String> names, Predicate<String> test) {
              int count = 0;
              for (int i = 0; i < names.size(); i++) if (test.test(names.get(i))) count++;
              return count;
            }
            """));
  }

  @Test
  void aLambdaInAnEnumConstantCanGetAnywhere() {
    assertRefused(
        holder(
            """
            enum Step {
              GROW(names -> names.add(""));
              final Consumer<List<String>> action;
              Step(Consumer<List<String>> action) { this.action = action; }
            }
            @Fun static void each(List<String> names, Consumer<List<String>> action) {
              for (int i = 0; i < names.size(); i++) action.accept(names); // termination: may grow
            }
            @Fun static void grow(List<String> names) { each(names, Step.GROW.action); }
            """));
  }

  @Test
  void aKeptLambdaMeetsTheWritesOfItsCallersButNotOfStrangers() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static Stream<Node> all(Node node) {
              return Stream.concat(Stream.of(node), node.children().stream().flatMap(Holder::all));
            }
            @Fun static <T> void pad(List<T> items, T item) { items.add(item); }
            @Fun static Runnable idle(List<String> names) {
              if (!names.isEmpty()) return () -> {};
              return () -> { while (names.size() > 0) {} }; // termination: may never end
            }
            @Fun static Runnable spoil(List<String> names) {
              Runnable later = idle(names);
              pad(names, "");
              return later;
            }
            """));
  }

  @Test
  void sortingKeepsSizesUnlessSomeLambdaCanReachWhatIsSorted() {
    assertRefused(
        holder(
            """
            @Data record Node(int rank, List<Node> children) {}
            @Fun static Consumer<String> logger(List<String> lines) { return lines::add; }
            @Fun static int sum(Node node) {
              return node.children().stream().sorted(Comparator.comparingInt(Node::rank)).mapToInt(Holder::sum).sum();
            }
            @Fun static int best(Node node) {
              return node.children().stream().max(Comparator.comparingInt(Node::rank)).map(Holder::best).orElse(0);
            }
            @Fun static boolean wins(Node node) {
              return node.children().stream().anyMatch(Predicate.not(Holder::wins));
            }
            @Fun static int regrown(Node node) {
              return node.children().stream().reduce((one, other) -> node).map(Holder::regrown).orElse(0); // termination: may never end
            }
            @Fun static void grown(List<String> names) {
              if (names.isEmpty()) return;
              List<String> rest = new java.util.LinkedList<>(names);
              rest.removeFirst();
              rest.sort((one, other) -> { rest.add(""); return 0; });
              grown(rest); // termination: may never end
            }
            """));
  }

  @Test
  void aStreamThatWaitsMayShowWhatItsSourceHeldBefore() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static void joined(List<Integer> snapshots) {
              Stream.concat(Stream.of(0).peek(x -> snapshots.clear()), snapshots.stream().peek(x -> joined(snapshots))) // termination: may never end
                  .forEach(x -> {});
            }
            @Fun static void limited(List<Integer> snapshots) {
              snapshots.stream().limit(switch (0) { default -> { snapshots.clear(); yield 1; } })
                  .forEach(x -> { while (true) {} }); // termination: may never end
            }
            @Fun static List<Node> all(Node node) {
              return Stream.concat(Stream.of(node), node.children().stream().flatMap(child -> all(child).stream())).toList();
            }
            @Fun static int some(Node node) {
              return node.children().stream().limit(node.children().size() / 2).mapToInt(Holder::some).sum();
            }
            """));
  }

  @Test
  void sortingHandsOnNothingIfNothingIsWanted() {
    assertRefused(
        holder(
            """
            @Data record Node(int rank, List<Node> children) {}
            @Fun static int unreached(String empty) {
              if (!empty.isEmpty()) return 0;
              Stream.of(1).sorted().map(x -> empty.charAt(0)).limit(0).toList();
              return unreached(empty); // termination: may never end
            }
            @Fun static int best(Node node, int count) {
              return node.children().stream().sorted(Comparator.comparingInt(Node::rank))
                  .mapToInt(child -> best(child, count)).limit(count).sum();
            }
            """));
  }

  @Test
  void afterSortingTheSupplierOfCollectRunsLast() {
    assertRefused(
        holder(
            """
            @Fun static int late(List<Integer> seen) {
              if (!seen.isEmpty()) return 0;
              Stream.of(1).peek(seen::add).sorted().collect( // effect: a callback of this stream
                  () -> new ArrayList<Integer>(seen.isEmpty() ? 0 : late(new ArrayList<>())), // termination: may never end
                  (all, x) -> {}, (all, more) -> {});
              return 0;
            }
            @Fun static List<String> sorted(List<String> names) {
              return names.stream().sorted().collect(ArrayList::new, ArrayList::add, ArrayList::addAll);
            }
            """));
  }

  @Test
  void aRefusedWriteGivesNoOtherError() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Fun static void addAll(Node node, List<Node> found) {
              found.add(node); // effect: Make addAll private
              for (Node child : node.children()) addAll(child, found);
            }
            """));
  }
}
