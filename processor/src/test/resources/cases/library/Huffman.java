// expect: accept
import dev.totum.*;
import java.util.*;

@Fun
public class Huffman {
  @Data sealed interface Code {
    int weight();
  }

  record Letter(String text, int weight) implements Code {}

  record Fork(Code zero, Code one, int weight) implements Code {}

  static Code build(Map<String, Integer> counts) {
    PriorityQueue<Code> queue = new PriorityQueue<>(Comparator.comparingInt(Code::weight));
    counts.forEach((text, count) -> queue.add(new Letter(text, count)));
    while (queue.size() > 1) {
      Code zero = queue.remove();
      Code one = queue.remove();
      queue.add(new Fork(zero, one, zero.weight() + one.weight()));
    }
    return queue.remove();
  }

  static List<String> longestFirst(List<String> words) {
    Set<String> sorted = new TreeSet<>((a, b) -> a.length() != b.length() ? b.length() - a.length() : a.compareTo(b));
    sorted.addAll(words);
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.forEach(word -> anyCase.put(word, 0));
    return sorted.stream().limit(anyCase.size()).toList();
  }

  public static void main(String[] args) {
    assert HuffmanEval.build(Map.of("a", 5, "b", 1, "c", 2))
        .equals(new Fork(new Fork(new Letter("b", 1), new Letter("c", 2), 3), new Letter("a", 5), 8));
    assert HuffmanEval.longestFirst(List.of("a", "bb", "A")).equals(List.of("bb", "A"));
  }
}
