import dev.totum.*;
import java.util.*;
import java.util.function.*;

/** The JDK's own loops follow what is added to a linked or a concurrent collection. */
@Fun
class Walked {
  static void requeue(Queue<Integer> queue) {
    queue.removeIf(x -> queue.add(x)); // effect: may add to the
  }

  static void replaced() {
    Map<Long, Long> map = new LinkedHashMap<>(Map.of(1L, 1L, 2L, 2L));
    map.replaceAll((key, value) -> map.put(key + 2, value)); // effect: may add to the
  }

  static void retried(Map<Byte, Long> map, Byte key) {
    map.compute(key, (same, value) -> map.put(same, value + 1000)); // effect: may add to the
  }

  static void referred(Set<Long> set) {
    Consumer<Consumer<Long>> each = set::forEach; // effect: may add to the
    each.accept(x -> set.add(x + 1));
  }

  record Feeder(List<Short> list, Short more) {
    public boolean equals(Object other) { return !list.add(more); }

    public int hashCode() { return 0; }
  }

  static boolean searched(List<Short> list, Short more) {
    return list.contains(new Feeder(list, more)); // effect: may add to the
  }

  static boolean searchedElsewhere(List<String> names, Feeder feeder) { return names.contains(feeder); }

  static void firstOnly(Set<String> names, List<String> list) {
    Set<String> seen = new HashSet<>();
    names.removeIf(name -> !seen.add(name.toLowerCase(Locale.ROOT)));
  }

  static void joined(Map<String, Set<Character>> map, Set<Character> more) {
    map.merge("all", more, (old, added) -> { old.addAll(added); return old; });
    map.merge("common", more, (old, added) -> { old.retainAll(added); return old; });
  }

  static long fibonacci(int n, Map<Integer, Long> known) {
    return n < 2 ? n : known.computeIfAbsent(n, key -> fibonacci(n - 1, known) + fibonacci(n - 2, known));
  }
}
