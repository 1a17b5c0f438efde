// expect: accept
// What one function writes does not count against a callback that has ended before it runs.
import dev.totum.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.regex.*;

@Fun
public class UnrelatedWrites {
  @Data record Node(String name, List<Node> children) {}

  private static final Pattern WORD = Pattern.compile("([a-z]+)\\d*");

  static int words(Node node, Map<String, Integer> known, AtomicInteger visits) {
    visits.incrementAndGet();
    return known.computeIfAbsent(
        node.name(),
        name -> {
          int total = WORD.matcher(name).matches() ? 1 : 0;
          for (Node child : node.children()) total += words(child, new HashMap<>(), visits);
          return total;
        });
  }

  static void prune(Node node) {
    node.children().clear();
  }

  public static void main(String[] args) {
    Node tree = new Node("a1", List.of(new Node("B", List.of()), new Node("c", List.of())));
    var visits = new AtomicInteger();
    assert UnrelatedWritesEval.words(tree, new HashMap<>(), visits) == 2 && visits.get() == 3;
  }
}
