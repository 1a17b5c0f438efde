import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Data that sits where a type argument or a lower bound suggests that there is only text. */
@Fun
class Widened {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}
  record Box<T>(T[] items) {}

  static void mixed() {
    List<Object> both = List.of("a", new Succ(new Zero()));
    while (both.size() > 0) {} // termination: mixed
  }

  static void withDefault(Nat n, Map<String, Object> map) {
    if (n instanceof Succ && map.getOrDefault("", "") instanceof Nat m) withDefault(m, map); // termination: withDefault
  }

  static void supplied(Nat n, Supplier<? super String> source) {
    if (n instanceof Succ && source.get() instanceof Nat m) supplied(m, source); // termination: supplied
  }

  static void referred(Nat n, Optional<Supplier<? super String>> source) {
    if (n instanceof Succ && source.<Object>map(Supplier::get).get() instanceof Nat m) referred(m, source); // termination: referred
  }

  static void inArray(Nat n, Box<? super String> box) {
    Object first = box.items()[0];
    if (n instanceof Succ && first instanceof Nat m) inArray(m, box); // termination: inArray
  }

  static void delayed(Nat n, Lazy<? super String> lazy) {
    if (n instanceof Succ && lazy.get() instanceof Nat m) delayed(m, lazy); // termination: delayed
  }

  static void streamed(Nat n) {
    Stream<? super String> stream = Stream.<Object>of(n);
    if (n instanceof Succ && stream.findFirst().get() instanceof Nat m) streamed(m); // termination: streamed
  }

  static boolean given(Nat n) {
    Stream<? super String> stream = Stream.<Object>of(n);
    return n instanceof Succ && stream.anyMatch(x -> x instanceof Nat m && given(m)); // termination: given
  }

    @SafeVarargs
  static Object polluted(Nat n, List<String>... lists) {
    Object[] same = lists;
    same[0] = List.of(n); // effect: make types lie
    return lists[0].get(0);
  }

  static void throughWildcard(List<? extends Nat>[] lists, List<Nat> any) {
    lists[0] = any; // effect: make types lie
  }

  static void exactly(List<Integer>[] lists, int[][] rows) {
    lists[0] = new ArrayList<>();
    rows[0] = new int[1];
  }

  static Object[] ownArray(Nat n) {
    Object[] row = new Object[1];
    row[0] = List.of(n);
    return row;
  }

  static <T, R> List<R> map(List<? extends T> list, Function<? super T, ? extends R> function) {
    List<R> results = new ArrayList<>();
    for (T each : list) results.add(function.apply(each));
    return results;
  }

  record Rose(List<Rose> children) {}

  static int width(Rose rose) { return map(rose.children(), child -> width(child)).size(); }

  static int tagged(Nat n) {
    List<Object> both = List.of("a", n instanceof Succ(var p) ? p : "b");
    return n instanceof Succ(var p) ? both.size() + tagged(p) : 0;
  }
}
