import dev.totum.*;
import java.util.*;
import java.util.stream.*;

/** Arrays and logs that are longer or shorter than they seem. */
@Fun
class Lengths {
  static void oneElement(String[] array) {
    List<String[]> list = Arrays.<String[]>asList(array);
    while (list.size() != array.length) {} // termination: oneElement
  }

  @SafeVarargs
  static <T> int count(List<T> like, T... items) { return items.length; }

  static void inferredElement(List<String[]> like, String[] array) {
    int n = count(like, array);
    while (n != array.length) {} // termination: inferredElement
  }

  static void allElements(List<String> like, String[] array) {
    int n = count(like, array);
    while (n != array.length || Arrays.asList(array).size() != n) {}
  }

  static List<List<String[]>> referred(List<String[]> rows) {
    return rows.stream().map(Arrays::<String[]>asList).toList(); // unsupported: one argument
  }

  static List<List<String>> spread(List<String[]> rows) {
    return rows.stream().map(Arrays::asList).toList();
  }

  record Row<T>(int width) {
    @SafeVarargs
    Row(T... cells) { this(cells.length); }
  }

  static Row<String[]> made(String[] cells) { return new Row<String[]>(cells); } // unsupported: one argument

  static Row<String> madeOfAll(String[] cells) { return new Row<>(cells); }

  static String[] padded(List<String> list) {
    return list.toArray(n -> new String[10]); // unsupported: another length
  }

  static String[] fitted(List<String> list) { return list.toArray(n -> new String[n]); }

  static void readAhead() {
    List<Integer> log = new ArrayList<>();
    Stream.concat(Stream.of(1).flatMap(x -> Stream.of(1, 2, 3)).peek(x -> log.add(x)), Stream.<Integer>empty()).findFirst(); // effect: could grow
  }

  static void sortedAhead(List<Integer> log, List<Integer> list) {
    list.stream().flatMap(x -> Stream.of(2, 1).sorted().peek(y -> log.add(y))).limit(1).toList(); // effect: could grow
  }

  record Rose(int label, List<Rose> children) {}

  static List<Integer> labels(Rose rose, List<Integer> log) {
    return Stream.concat(Stream.of(rose.label()), rose.children().stream().flatMap(child -> labels(child, log).stream()))
        .peek(label -> log.add(label))
        .toList();
  }

  static Optional<Integer> firstEven(Rose rose) {
    return Stream.concat(Stream.of(rose.label()), rose.children().stream().flatMap(child -> firstEven(child).stream()))
        .filter(label -> label % 2 == 0)
        .findFirst();
  }
}
