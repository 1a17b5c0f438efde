import dev.totum.*;
import java.util.*;

/** Walks that keep what is left to do in a collection. */
@Fun
class WorkLists {
  @Data record Node(String name, List<Node> children) {}

  record AtDepth(Node node, int depth) {}

  @Data sealed interface Expr {}
  record Num(int value) implements Expr {}
  record Add(Expr left, Expr right) implements Expr {}

  @Data sealed interface Task {}
  record Visit(Expr expr) implements Task {}
  record Emit(String text) implements Task {}

  static int height(Node root) {
    Deque<AtDepth> pending = new ArrayDeque<>(List.of(new AtDepth(root, 0)));
    int most = 0;
    while (!pending.isEmpty()) {
      AtDepth next = pending.poll();
      most = Math.max(most, next.depth());
      for (Node child : next.node().children()) pending.add(new AtDepth(child, next.depth() + 1));
    }
    return most;
  }

  static void parentAgain(Node root) {
    Deque<AtDepth> pending = new ArrayDeque<>(List.of(new AtDepth(root, 0)));
    while (!pending.isEmpty()) { // termination: may never end
      AtDepth next = pending.poll();
      for (Node child : next.node().children()) pending.add(new AtDepth(next.node(), 1));
    }
  }

  static void rewrapped(Node root) {
    Deque<AtDepth> pending = new ArrayDeque<>(List.of(new AtDepth(root, 0)));
    while (!pending.isEmpty()) pending.add(new AtDepth(pending.poll().node(), 0)); // termination: may never end
  }

  static String print(Expr root) {
    var out = new StringBuilder();
    Deque<Task> tasks = new ArrayDeque<>(List.of(new Visit(root)));
    while (!tasks.isEmpty()) {
      switch (tasks.pop()) {
        case Emit(var text) -> out.append(text);
        case Visit(Num(var value)) -> out.append(value);
        case Visit(Add(var left, var right)) -> {
          tasks.push(new Visit(right));
          tasks.push(new Emit("+"));
          tasks.push(new Visit(left));
        }
      }
    }
    return out.toString();
  }

  /** Without its wrapper a leaf has no size, and the two tasks take turns. */
  static void echo(Expr root) {
    Deque<Task> tasks = new ArrayDeque<>(List.of(new Visit(root)));
    while (!tasks.isEmpty()) { // termination: may never end
      switch (tasks.pop()) {
        case Emit emit -> tasks.push(new Visit(new Num(0)));
        case Visit visit -> tasks.push(new Emit(""));
      }
    }
  }

  static List<List<String>> levels(Node root) {
    List<List<String>> rows = new ArrayList<>();
    List<Node> level = List.of(root);
    while (!level.isEmpty()) {
      rows.add(level.stream().map(Node::name).toList());
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
    return rows;
  }

  static void pastTheLeaves(Node root) {
    List<Node> level = List.of(root);
    while (level.stream().map(Node::name).toList().size() < 2) { // termination: may never end
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
  }

  static void depthFirst(String node, Map<String, List<String>> edges, Set<String> unseen) {
    if (!unseen.remove(node)) return;
    for (String next : edges.getOrDefault(node, List.of())) depthFirst(next, edges, unseen);
  }

  static List<String> breadthFirst(String start, Map<String, List<String>> edges) {
    Set<String> unseen = new HashSet<>(edges.keySet());
    List<String> order = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      String node = pending.poll();
      if (!unseen.remove(node)) continue;
      order.add(node);
      pending.addAll(edges.get(node));
    }
    return order;
  }

  static void putBack(String node, Map<String, List<String>> edges, Set<String> unseen) {
    if (!unseen.remove(node)) return;
    unseen.add(node);
    for (String next : edges.getOrDefault(node, List.of())) putBack(next, edges, unseen); // termination: may never end
  }

  record Rule(Set<String> needs, String gives) {}

  static void chain(Set<String> known, List<Rule> rules) {
    boolean changed = true;
    while (changed) {
      changed = false;
      List<Rule> waiting = new ArrayList<>();
      for (Rule rule : rules) {
        if (known.containsAll(rule.needs())) {
          known.add(rule.gives());
          changed = true;
        } else {
          waiting.add(rule);
        }
      }
      rules = waiting;
    }
  }

  static void keepsFired(Set<String> known, List<Rule> rules) {
    boolean changed = true;
    while (changed) { // termination: may never end
      changed = false;
      List<Rule> waiting = new ArrayList<>();
      for (Rule rule : rules) {
        if (known.containsAll(rule.needs())) changed = true;
        waiting.add(rule);
      }
      rules = waiting;
    }
  }

  static void byIterator(Set<String> known, List<Rule> rules) {
    var waiting = new ArrayList<>(rules);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Iterator<Rule> each = waiting.iterator(); each.hasNext(); ) {
        Rule rule = each.next();
        if (known.containsAll(rule.needs())) {
          known.add(rule.gives());
          each.remove();
          changed = true;
        }
      }
    }
  }

  static void emptied(List<Rule> rules) {
    while (!rules.isEmpty()) {
      Iterator<Rule> each = rules.iterator();
      each.next();
      each.remove();
    }
  }

  static void fromEitherList(List<Rule> rules, boolean copy) {
    List<Rule> waiting = new ArrayList<>(rules);
    while (!waiting.isEmpty()) { // termination: may never end
      Iterator<Rule> each = (copy ? new ArrayList<>(waiting) : waiting).iterator();
      each.next();
      each.remove();
    }
  }

  static void dropReady(Set<String> known, List<Rule> rules) {
    List<Rule> waiting = new ArrayList<>(rules);
    while (waiting.removeIf(rule -> known.containsAll(rule.needs()))) {}
  }

  static void dropAndRefill(Set<String> known, List<Rule> rules) {
    List<Rule> waiting = new ArrayList<>(rules);
    while (waiting.removeIf(rule -> known.containsAll(rule.needs()))) waiting.addAll(rules); // termination: may never end
  }

  static int longest(Node node) {
    return node.children().stream().max(Comparator.comparingInt(WorkLists::longest)).map(child -> child.name().length()).orElse(0);
  }

  static int byItself(Node node) {
    return node.children().stream().max(Comparator.comparingInt(child -> byItself(node))).isPresent() ? 1 : 0; // termination: may never end
  }
}
