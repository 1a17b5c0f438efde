import dev.totum.*;
import java.util.*;
import java.util.stream.*;

/** Values of the JDK that hold functions without being functions. */
@Fun
class Carriers {
  interface Source { Collector<Source, ?, Integer> get(); }

  static int feed(Source source) { return Stream.of(source).collect(source.get()); }

  static int feedsItself() {
    return feed(() -> Collectors.summingInt(source -> feed(source))); // positivity: Source
  }

  sealed interface Column permits Total {}
  record Total(Collector<String, ?, Integer> collector) implements Column {}

  static int total(Total total, List<String> cells) { return cells.stream().collect(total.collector()); }

  static int letters(List<String> cells) { return total(new Total(Collectors.summingInt(String::length)), cells); }

  static int pullsItself() {
    List<Iterator<Integer>> cell = new ArrayList<>();
    cell.add(Stream.of(1).map(x -> cell.get(0).next()).iterator()); // effect: Iterator
    return cell.get(0).next();
  }

  static int stacked(List<Integer> numbers) {
    Deque<Iterator<Integer>> open = new ArrayDeque<>();
    open.push(numbers.stream().map(x -> x + 1).iterator());
    return open.pop().hasNext() ? 1 : 0;
  }
}
