import dev.totum.*;
import java.util.*;
import java.util.stream.*;

/** The JDK makes calls that no one wrote, and leaves out some that are written. */
@Fun
class Unseen {
  record Item(Key key, int rank) {}

  record Key(TreeSet<Item> set) implements Comparable<Key> {
    public int compareTo(Key other) {
      return set.contains(new Item(this, 0)) ? 0 : 1;
    }
  }

  static TreeSet<Item> byKey() {
    return new TreeSet<>(Comparator.comparing(Item::key)); // unsupported: its own compareTo
  }

  static TreeSet<Item> byRank() {
    return new TreeSet<>(Comparator.comparing(Item::rank));
  }

  static TreeSet<Map.Entry<Key, String>> byEntry() {
    return new TreeSet<>(Comparator.comparing(entry -> entry.getKey()));
  }

  interface Ordered<T> extends Comparable<T> { int compareTo(T other); }

  static int comparesItself() {
    Ordered<Object> f = o -> new TreeSet<Object>().add(o) ? 0 : 1; // unsupported: the JDK can call
    return f.compareTo(f);
  }

  record Marked() {
    public String toString() {
      RandomAccess list = (RandomAccess) List.of(this);
      return list.toString(); // termination: toString
    }
  }

  static String marked() { return new Marked().toString(); }

  enum Early {
    ONLY;
    Early() { await(); }
  }

  static void await() {
    Early only = Early.ONLY;
    while (only == null) {} // termination: await
  }

  sealed interface Before {
    int FIRST = awaitBelow();
    default int first() { return FIRST; }
  }

  enum Below implements Before { ONLY }

  static int awaitBelow() {
    Below only = Below.ONLY;
    while (only == null) {} // termination: awaitBelow
    return 0;
  }

  enum Step {
    FIRST(List.of(1)), LAST(List.of());
    Step(List<Integer> ignored) {}
    @Fun int steps() { return this == FIRST ? LAST.steps() + 1 : 0; }
  }

  static void sortedRange(int n) {
    IntStream.range(0, 1).filter(x -> 1 / n > 0).sorted().limit(0).sum();
    while (n == 0) {} // termination: sortedRange
  }

  static void sortedSet(Set<Integer> set, int n) {
    if (set.isEmpty()) return;
    set.stream().filter(x -> 1 / n > 0).sorted().limit(0).toList();
    while (n == 0) {} // termination: sortedSet
  }

  record Folder(String name, Set<Folder> children) implements Comparable<Folder> {
    public int compareTo(Folder other) { return name.compareTo(other.name); }
  }

  static List<String> names(Folder folder) {
    return folder.children().stream()
        .filter(child -> !child.name().isEmpty())
        .sorted()
        .flatMap(child -> names(child).stream())
        .toList();
  }
}
