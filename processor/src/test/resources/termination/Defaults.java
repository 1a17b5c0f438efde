import dev.totum.*;
import java.util.*;

/** Writes that seem to go to a new container, or to one of another type. */
@Fun
class Defaults {
  record Node(List<Node> children) {}
  record Fixed(Fixed[] children) {}

  static void found(Map<String, List<Integer>> map, List<Integer> list) {
    int n = list.size();
    map.getOrDefault("", new ArrayList<>()).add(1);
    while (list.size() > n) {} // termination: found
  }

  static void present(Node node) {
    Optional.of(node.children()).orElse(new ArrayList<>()).add(node); // effect: inside itself
  }

  static void supplied(Node node) {
    Objects.requireNonNullElseGet(node == null ? new ArrayList<Node>() : new LinkedList<Node>(), node::children).add(node); // effect: inside itself
  }

  static List<Node> checked(Node node) {
    List<Node> nodes = Objects.requireNonNull(new ArrayList<>());
    nodes.add(node);
    return nodes;
  }

  static Map<Integer, List<String>> byLength(List<String> words) {
    Map<Integer, List<String>> groups = new HashMap<>();
    for (String word : words) {
      List<String> group = groups.getOrDefault(word.length(), new ArrayList<>());
      group.add(word);
      groups.put(word.length(), group);
    }
    return groups;
  }

  static void untyped(Fixed fixed) {
    Object from = new Fixed[] {fixed};
    Object to = fixed.children();
    System.arraycopy(from, 0, to, 0, 1); // effect: inside itself
  }

  static void typed(int[] from, int[] to) { System.arraycopy(from, 0, to, 0, 1); }

  static <T> void widerView(List<? extends T> view, List<List<T>> lists) {
    int n = view.size();
    lists.clear();
    while (view.size() < n) {} // termination: widerView
  }

  record Rose<T>(T label, List<Rose<T>> children) {}

  static <T> void paths(Rose<T> rose, List<T> path, List<List<T>> out) {
    path.add(rose.label());
    if (rose.children().isEmpty()) out.add(List.copyOf(path));
    for (Rose<T> child : rose.children()) paths(child, path, out);
    path.removeLast();
  }
}
