import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Streams, comparators and collectors call overrides when they are used, not when they are made. */
@Fun
class Later {
  record Key(List<Integer> log) implements Comparable<Key> {
    public int compareTo(Key other) { return log.add(1) ? 0 : 1; }
    public int hashCode() { return log.add(1) ? 0 : 1; }
    public boolean equals(Object other) { return log.add(1); }
  }

  record Counter(int[] cell) implements Comparable<Counter> {
    public int compareTo(Counter other) { return cell[0]++; }
  }

  record Feeder(Queue<Integer> queue) {
    public int hashCode() { return queue.add(1) ? 0 : 1; }
    public boolean equals(Object other) { return true; }
  }

  static void sorted(int[] cell) {
    Stream<Counter> counters = Stream.of(new Counter(cell), new Counter(cell)).sorted();
    int before = cell[0];
    counters.toList();
    while (cell[0] != before) {} // termination: sorted
  }

  static int grows(Queue<Integer> queue) {
    Stream<Feeder> feeders = queue.stream().map(x -> new Feeder(queue)).distinct(); // effect: could grow
    return feeders.toList().size();
  }

  static void natural(List<Integer> log, Key key) {
    Comparator<Key> order = Comparator.naturalOrder();
    int n = log.size();
    order.compare(key, key);
    while (log.size() > n) {} // termination: natural
  }

  static void byKey(List<Integer> log, Key key) {
    Comparator<Integer> order = Comparator.comparing(i -> key);
    int n = log.size();
    order.compare(1, 2);
    while (log.size() > n) {} // termination: byKey
  }

  static void collected(List<Integer> log, Key key) {
    Collector<Key, ?, Set<Key>> collector = Collectors.toSet();
    int n = log.size();
    Stream.of(key).collect(collector);
    while (log.size() > n) {} // termination: collected
  }

  static void tested(List<Integer> log, Key key) {
    Predicate<String> test = Predicate.isEqual(key);
    int n = log.size();
    test.test("");
    while (log.size() > n) {} // termination: tested
  }

  record Link(Link next) {
    public boolean equals(Object other) { return true; }

    public int hashCode() {
      if (next == null) return 0;
      List<Link> links = new ArrayList<>(List.of(next));
      Stream<Link> distinct = links.stream().distinct(); // termination: hashCode
      links.add(this);
      return distinct.toList().size();
    }
  }

  static int hash(Link link) { return link.hashCode(); }

  record Bag(List<Bag> parts) {
    public boolean equals(Object other) { return true; }
    public int hashCode() { return parts.stream().distinct().toList().size(); }
  }

  static int hash(Bag bag) { return bag.hashCode(); }
}
