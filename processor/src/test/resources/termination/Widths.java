import dev.totum.*;
import java.util.*;

/** Collections that are not quite what their types say. */
@Fun
class Widths {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  // With Object for T, both may be one list.
  static <T> void cleared(List<? extends T> some, List<List<T>> all) {
    int before = all.size();
    some.clear();
    while (all.size() < before) {} // termination: cleared
  }

  static <U> void doubled(List<U> list) { list.add(list.get(0)); }

  static <T> void captured(List<? extends T> some, List<List<T>> all) {
    for (int i = 0; i < all.size(); i++) doubled(some); // termination: captured
  }

  static <T> void referred(List<List<? extends T>> some, List<List<T>> all) {
    int before = all.size();
    some.forEach(List::clear);
    while (all.size() < before) {} // termination: referred
  }

  static <T> int product(List<List<T>> lists, int i, List<T> chosen) {
    if (i < 0 || i >= lists.size()) return 1;
    int count = 0;
    for (T each : List.copyOf(lists.get(i))) {
      chosen.add(each);
      count += product(lists, i + 1, chosen);
      chosen.removeLast();
    }
    return count;
  }

  @SafeVarargs
  static Object lie(Nat n, List<String>... lists) {
    Object[] all = lists;
    Arrays.asList(all).set(0, List.of(n)); // unsupported: writes through to an array
    return lists[0].get(0);
  }

  static <T> List<T> copy(T[] all) { return new ArrayList<>(Arrays.asList(all)); }

  static <T> boolean has(T[] all, T one) { return Arrays.asList(all).contains(one); }

  static List<Nat> view(Nat[] all) { return Arrays.asList(all); }

  static List<Object> spread(Object one) { return Arrays.asList(one, one); }

  static List<List<String>> words(List<String> lines) {
    return lines.stream().map(line -> line.split(" ")).map(Arrays::asList).toList();
  }

  record Disorderly(int n) implements Comparable<Disorderly> {
    public int compareTo(Disorderly other) { return 1; }

    public int hashCode() { return 0; }
  }

  static void drained(LinkedHashSet<Disorderly> set) {
    while (!set.isEmpty()) set.removeFirst(); // unsupported: removal from a hash table
  }

  static void polled(LinkedHashMap<Disorderly, String> map) {
    while (!map.isEmpty()) map.pollFirstEntry(); // unsupported: removal from a hash table
  }

  static void sorted(TreeSet<Disorderly> set) { while (!set.isEmpty()) set.removeFirst(); }

  static void plain(LinkedHashSet<Nat> set, LinkedHashSet<String> names) {
    while (!set.isEmpty()) set.removeFirst();
    while (!names.isEmpty()) names.removeLast();
  }
}
