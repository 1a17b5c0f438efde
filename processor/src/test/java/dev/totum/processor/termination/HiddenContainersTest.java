package dev.totum.processor.termination;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Collections and streams whose types do not show what they are, or what they hold. */
class HiddenContainersTest {
  @Test
  void aSubclassHoldsWhatItsSupertypesDo() {
    assertRefused(
        holder(
            """
            static class Rows<T> extends ArrayList<List<T>> {}
            static class Groups extends HashMap<String, List<Node>> {}
            abstract static class Children implements Supplier<List<Folder>> {}
            static class Cursors extends ArrayList<Iterator<String>> {}
            static class Labels extends ArrayList<Label> {}
            @Data record Node(Groups groups) {}
            @Data record Folder(Children children) {}
            record Label() {
              public String toString() { while (true) {} } // termination: toString
            }
            @Fun static void grow(Rows<String> from, Rows<String> to) {
              for (int i = 0; i < from.size(); i++) to.add(List.of()); // termination: may grow
            }
            @Fun static void knot(Node node) {
              node.groups().get("").add(node); // effect: inside itself
            }
            @Fun static void knot(Folder folder) {
              Supplier<List<Folder>> children = folder.children();
              children.get().add(folder); // effect: inside itself
            }
            @Fun static String first(Cursors cursors) { // unsupported: may be endless
              return cursors.get(0).next();
            }
            @Fun static String print(Labels labels) {
              labels.add(new Label());
              return labels.toString();
            }
            """));
  }

  @Test
  void aSubclassIsStillACollectionLikeAnyOther() {
    run(
        holder(
            """
            static class Rows<T> extends ArrayList<List<T>> {}
            @Fun static int count(Rows<String> rows, Set<String> seen) {
              for (int i = 0; i < rows.size(); i++) seen.addAll(rows.get(i));
              return seen.size();
            }
            public static void main(String[] args) {
              Rows<String> rows = new Rows<>();
              rows.add(List.of("a", "a"));
              assert HolderEval.count(rows, new HashSet<>()) == 1;
            }
            """));
  }

  @Test
  void aCastMayFindACollectionBehindAnUnrelatedType() {
    assertRefused(
        holder(
            """
            interface Payload {}
            @Data record Node(Payload payload) {}
            @Fun static void grow(java.io.Serializable value, List<String> out) {
              if (value instanceof List<?> items) {
                for (int i = 0; i < items.size(); i++) out.add(""); // termination: may grow
              }
            }
            @Fun static int length(Object value) { return ((List<?>) value).size(); }
            @Fun static void grow(Payload value, List<String> out) {
              for (int i = 0; i < length(value); i++) out.add(""); // termination: may never end
            }
            @Fun static int depth(Object value) {
              if (value instanceof Node node) return depth(node.payload());
              return value instanceof List<?> items ? 1 + depth(items.get(0)) : 0;
            }
            @Fun static int knot(Node node, List<Node> out) {
              out.add(node); // effect: inside itself
              return depth(node);
            }
            @Fun static void keep(Node node, List<Node> out) { out.add(node); }
            """));
  }

  @Test
  void noCastGetsHoldOfAnEndlessSource() {
    assertRefused(
        holder(
            """
            record Box(IntStream numbers) {}
            @Fun static void drain(Object value) {
              if (value instanceof Iterator<?> items) { // unsupported: may be endless
                while (items.hasNext()) items.next();
              }
            }
            @Fun static int unbox(Object value) {
              return ((Box) value).numbers().sum(); // unsupported: may be endless
            }
            @Fun static int cast(Object value) {
              return IntStream.class.cast(value).sum(); // unsupported: may be endless
            }
            """));
  }

  @Test
  void anElementMayBeOfATypeThatMentionsItsOwn() {
    assertRefused(
        holder(
            """
            @Data record Tree<T>(T value, List<Tree<T>> children) {}
            @Fun static <T> void ordered(List<? extends Comparable<T>> from, List<T> to, T item) {
              for (int i = 0; i < from.size(); i++) to.add(item); // termination: may grow
            }
            @Fun static <T> void paths(List<Iterable<T>> from, List<T> to, T item) {
              for (int i = 0; i < from.size(); i++) to.add(item); // termination: may grow
            }
            @Fun static <T> void roots(List<Tree<T>> from, List<T> to) {
              for (int i = 0; i < from.size(); i++) to.add(from.get(i).value());
            }
            @Fun static <T> void repeat(List<T> items) { items.add(items.get(0)); }
            @Fun static void bounded(
                List<? extends Comparable<? super Long>> from,
                List<? extends Comparable<? super String>> to) {
              for (int i = 0; i < from.size(); i++) repeat(to); // termination: may grow
            }
            """));
  }

  @Test
  void aLambdaMayComeFromACallAtOtherTypes() {
    assertRefused(
        holder(
            """
            @Data record Box<T>(T value) {}
            @Fun static <T> Runnable adder(List<T> to, T item, List<Box<T>> boxes, Runnable step) {
              for (int i = 0; i < boxes.size(); i++) step.run(); // termination: may grow
              return () -> to.add(item);
            }
            """));
  }

  @Test
  void theJdkFollowsWhatACallbackAdds() {
    assertRefused(
        holder(
            """
            @Fun static void own() {
              Set<String> words = new TreeSet<>(List.of(""));
              Stream<String> stream = words.stream();
              stream.forEach(word -> words.add(word + "a")); // effect: could grow
            }
            @Fun static int other() {
              Set<String> words = new TreeSet<>(List.of(""));
              Set<String> longer = new TreeSet<>();
              Stream<String> stream = words.stream();
              stream.forEach(word -> longer.add(word + words.size()));
              return longer.size();
            }
            @Fun static int most(Queue<Integer> queue) {
              return Collections.max(queue, (a, b) -> queue.add(1) ? 0 : 1); // effect: may add
            }
            """));
  }

  @Test
  void noMemberFillsAnArrayUnseen() {
    assertRefused(
        holder(
            """
            @SuppressWarnings("deprecation")
            @Fun static void fill(byte[] bytes) {
              if (bytes[0] != 0) return;
              "a".getBytes(0, 1, bytes, 0); // effect: not among
              while (bytes[0] != 0) {}
            }
            @Fun static int length(String text) { return text.getBytes().length; }
            """));
  }

  @Test
  void uncheckedCodeMayTakeAnyTypeForAVariable() {
    assertRefused(
        holder(
            """
            @Data record Node(List<Node> children) {}
            @Data record Bag(List<Object> items) {}
            @Data record Tree<T>(T value, List<Tree<T>> children) {}
            static final Node ROOT = new Node(new ArrayList<>());
            @Fun static int depth(Node node) { return 1 + depth(node.children().get(0)); }
            @Fun static int depth() { return depth(ROOT); }
            @Fun static int depth(Bag bag) { return 1 + depth(Bag.class.cast(bag.items().get(0))); }
            @Fun static <T> int given(List<T> out, T item, Node node) {
              out.add(item); // effect: inside itself
              return depth(node);
            }
            @Fun static <T> int constant(List<T> out, T item) {
              out.add(item); // effect: inside itself
              return depth();
            }
            @Fun static <T> void lent(List<T> out, T item, Consumer<Consumer<Node>> with) {
              out.add(item); // effect: inside itself
              with.accept(node -> depth(node));
            }
            @Fun static <T> String printed(List<T> out, T item, Bag bag) {
              out.add(item); // effect: inside itself
              return bag.toString();
            }
            @Fun static <T> int cast(List<T> out, T item) {
              out.add(item); // effect: inside itself
              return depth(Bag.class.cast(item));
            }
            @Fun static <T> void collect(Tree<T> tree, List<T> out) {
              out.add(tree.value());
              for (Tree<T> child : tree.children()) collect(child, out);
            }
            @Fun static <T> String[] plain(List<T> out, T item, List<String> names, Object any) {
              out.add(item);
              return names.toArray(String[]::new);
            }
            """));
  }

  @Test
  void aBoundThatTheCoreLeavesOutStillCounts() {
    assertRefused(
        holder(
            """
            interface Tagged {}
            interface Source<T extends IntStream> { T get(); }
            record Box<T extends List<Node>>(T items) {}
            @Data record Node(Box<? extends Tagged> box) {}
            @Fun static int depth(Node node) { return 1 + depth(node.box().items().get(0)); }
            @Fun static int knot(Node node, List<Node> out) {
              out.add(node); // effect: inside itself
              return depth(node);
            }
            @Fun static int sum(Source<? extends Object> source) { // unsupported: may be endless
              return source.get().sum();
            }
            @Fun static <T extends Tagged & Iterable<String>> String join(T words) {
              return String.join("", words); // unsupported: may be endless
            }
            @Fun private static <I extends Iterator<String>> void step(I one, I other) {
              if (!one.hasNext()) return;
              other.next();
              while (!one.hasNext()) {} // termination: may never end
            }
            @Fun static void step(List<String> words) {
              Iterator<String> cursor = words.iterator();
              step(cursor, cursor);
            }
            """));
  }

  @Test
  void aSearchTellsNothingOfAListThatEqualsMayChange() {
    assertRefused(
        holder(
            """
            record Eraser(List<String> names) {
              public boolean equals(Object other) { names.clear(); return true; }
              public int hashCode() { return 0; }
            }
            @Fun static void erased(List<String> names) {
              if (!names.contains(new Eraser(names))) return;
              while (names.isEmpty()) {} // termination: may never end
            }
            @Fun static void kept(List<String> names) {
              if (names.contains("")) while (names.isEmpty()) {}
            }
            """));
  }

  @Test
  void theKeysAndTheEntriesOfAMapChangeTogether() {
    assertRefused(
        holder(
            """
            @Fun static void keys(Set<String> keys, Set<Map.Entry<String, Long>> entries) {
              if (keys.isEmpty()) return;
              entries.clear();
              while (keys.isEmpty()) {} // termination: may never end
            }
            @Fun static void entries(Set<String> keys, Set<Map.Entry<String, Long>> entries) {
              if (entries.isEmpty()) return;
              keys.clear();
              while (entries.isEmpty()) {} // termination: may never end
            }
            @Fun static void added(Map<Integer, Long> from, Map<Integer, Long> to) {
              for (int i = 0; i < from.size(); i++) { // termination: may grow
                to.entrySet().add(Map.entry(i + 1, 0L));
              }
            }
            @Fun static void copied(Set<Map.Entry<String, Long>> entries, Set<String> keys) {
              for (var entry : entries) keys.add(entry.getKey());
            }
            @Fun static void removed(Map<String, Long> done, Set<String> pending) {
              for (var entry : done.entrySet()) pending.remove(entry.getKey());
            }
            """));
  }
}
