import dev.totum.*;
import java.io.Serializable;
import java.util.*;

/** One container behind two types that seem to have nothing in common. */
@Fun
class Overlaps {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  static void twoInterfaces(List<? extends CharSequence> a, List<? extends Serializable> b) {
    int n = b.size();
    a.clear();
    while (b.size() < n) {} // termination: twoInterfaces
  }

  static void dataAndRecords(List<Nat> a, List<? extends Record> b) {
    int n = b.size();
    a.clear();
    while (b.size() < n) {} // termination: dataAndRecords
  }

  static void arraysAndCloneables(List<int[]> a, List<? extends Cloneable> b) {
    int n = b.size();
    a.clear();
    while (b.size() < n) {} // termination: arraysAndCloneables
  }

  static void castSideways(List<String> a, RandomAccess other) {
    if (other instanceof List<?> b) {
      int n = b.size();
      a.clear();
      while (b.size() < n) {} // termination: castSideways
    }
  }

  static void castDown(List<String> a, RandomAccess other) {
    if (other instanceof ArrayList<?> b) {
      int n = b.size();
      a.clear();
      while (b.size() < n) {} // termination: castDown
    }
  }

  sealed interface Left {}
  sealed interface Right {}
  record Both(Right[] parts) implements Left, Right {}

  static void tie(Left[] lefts, Both both) {
    lefts[0] = both; // effect: Both
  }

  static void behindMarker(List<RandomAccess> list) {
    list.add((RandomAccess) List.of(list)); // effect: RandomAccess
  }

  static void keysAndValues(Set<String> keys, Collection<Integer> values) {
    int n = values.size();
    keys.clear();
    while (values.size() < n) {} // termination: keysAndValues
  }

  static void valuesAndEntries(Collection<Integer> values, Set<Map.Entry<String, Integer>> entries) {
    int n = entries.size();
    values.clear();
    while (entries.size() < n) {} // termination: valuesAndEntries
  }

  record Remover(Collection<Integer> values) {
    public int hashCode() { return 0; }
    public boolean equals(Object other) { return values.remove(1); } // termination: equals
  }

  static void keyHoldsValues(Map<Remover, Integer> map) {
    map.put(new Remover(map.values()), 1); // effect: Remover
  }

  record Text(StringBuilder builder) {}

  static void lateCharacters(Text text) {
    var characters = text.builder().chars();
    int n = text.builder().length();
    text.builder().append('x');
    int seen = characters.toArray().length;
    while (seen > n) {} // termination: lateCharacters
  }

  static void apart(List<String> names, List<Nat> numbers, List<List<String>> groups, Set<UUID> ids) {
    for (int i = 0; i < names.size(); i++) numbers.add(new Zero());
    for (int i = 0; i < numbers.size(); i++) groups.add(List.of());
    for (int i = 0; i < groups.size(); i++) names.add("");
    for (UUID id : ids) names.remove("");
  }

  static void twoSets(Set<String> names, Set<Integer> numbers) {
    for (int number : numbers) names.remove("" + number);
  }

  static <T extends List<Nat>> void bounded(T xs, List<Nat> same) {
    if (xs.removeLast() instanceof Succ last) {
      same.add(last);
      bounded(xs, same); // termination: bounded
    }
  }

  static <T> T after(T value, List<Nat> list, Nat added) {
    list.add(added);
    return value;
  }

  static void returned(List<Nat> xs) {
    if (xs.removeLast() instanceof Succ last) returned(after(xs, xs, last)); // termination: returned
  }

  static void returnedUntouched(Nat n, List<Nat> out) {
    if (n instanceof Succ(var p)) returnedUntouched(after(p, out, n), out);
  }

  static <T> void then(T value, List<Nat> list, Nat added, java.util.function.Consumer<T> next) {
    list.add(added);
    next.accept(value);
  }

  static void passed(List<Nat> xs) {
    if (xs.removeLast() instanceof Succ last) then(xs, xs, last, ys -> passed(ys)); // termination: passed
  }

  record Rose<T>(T label, List<Rose<T>> children) {}

  static <T> void depths(Rose<T> rose, Nat depth, List<Nat> out) {
    out.add(depth);
    for (Rose<T> child : rose.children()) depths(child, new Succ(depth), out);
  }
}
