package dev.totum.kernel.search;

import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Congruence closure that keeps the evidence for each equation. Facts so apply in both directions,
 * and in any order. The branches of a conditional stay outside until its test is decided.
 */
final class Graph {
  /** A node in the graph. */
  static final class Entry {
    final Node node;

    /** How many calls were unfolded to get to it. */
    final int generation;

    Group group;

    /** That the node equals the first member of its group. */
    Evidence toRoot;

    /** Whether another entry has its head and equal arguments, and so does its work. */
    boolean redundant;

    boolean reduced;
    boolean promised;

    private Entry(Node node, int generation) {
      this.node = node;
      this.generation = generation;
      this.toRoot = new Evidence.Reflexivity(node);
      this.group = new Group();
    }
  }

  /** Nodes that are known to be equal. */
  static final class Group {
    final List<Entry> members = new ArrayList<>();
    private final List<Entry> parents = new ArrayList<>();

    /** A member that evaluation can look into. */
    @Nullable Entry form;
  }

  private record Equation(Node left, Node right, Evidence evidence) {}

  private record Signature(Head head, List<Node> arguments) {}

  private final Map<Node, Entry> entries = new LinkedHashMap<>();
  private final Map<Signature, Entry> signatures = new HashMap<>();
  private final Queue<Equation> equations = new ArrayDeque<>();
  private final Queue<Entry> changed = new ArrayDeque<>();
  private @Nullable Evidence contradiction;

  Collection<Entry> entries() {
    return entries.values();
  }

  Entry entry(Node node) {
    return Objects.requireNonNull(entries.get(node));
  }

  boolean contains(Node node) {
    return entries.containsKey(node);
  }

  @Nullable Node form(Node node) {
    Entry entry = entries.get(node);
    return entry == null || entry.group.form == null ? null : entry.group.form.node;
  }

  boolean areEqual(Node left, Node right) {
    return entry(left).group.equals(entry(right).group);
  }

  @Nullable Evidence contradiction() {
    return contradiction;
  }

  static List<Node> children(Node node) {
    return node.head() instanceof Head.Choice ? node.arguments().subList(0, 1) : node.arguments();
  }

  Entry add(Node node, int generation) {
    Entry entry = entries.get(node);
    if (entry == null) {
      entry = new Entry(node, generation);
      entry.group.members.add(entry);
      entry.group.form = node.isForm() || node.head() instanceof Head.Closure ? entry : null;
      for (Node child : children(node)) {
        add(child, generation).group.parents.add(entry);
      }
      entries.put(node, entry);
      changed.add(entry);
    }
    return entry;
  }

  void equate(Node left, Node right, Evidence evidence, int generation) {
    add(left, generation);
    add(right, generation);
    equations.add(new Equation(left, right, evidence));
  }

  /** That two nodes of one group are equal. */
  Evidence explain(Node left, Node right) {
    return left.equals(right)
        ? new Evidence.Reflexivity(left)
        : chain(entry(left).toRoot, reverse(entry(right).toRoot));
  }

  /** An entry about which more has become known. Null if there is none, or a contradiction. */
  @Nullable Entry next() {
    while (contradiction == null) {
      if (!equations.isEmpty()) {
        merge(equations.remove());
      } else if (changed.isEmpty()) {
        break;
      } else {
        Entry entry = changed.remove();
        if (!entry.redundant && isFirst(entry)) {
          return entry;
        }
      }
    }
    return null;
  }

  private boolean isFirst(Entry entry) {
    Node node = entry.node;
    List<Node> roots = new ArrayList<>(node.arguments());
    int compared = children(node).size();
    for (int i = 0; i < compared; i++) {
      roots.set(i, entry(roots.get(i)).group.members.getFirst().node);
    }
    Entry twin = signatures.putIfAbsent(new Signature(node.head(), roots), entry);
    if (twin == null || twin.equals(entry)) {
      return true;
    }
    entry.redundant = true;
    equations.add(new Equation(node, twin.node, congruence(node, twin.node.arguments())));
    return false;
  }

  /** That a node equals its head on other arguments, each equal to the one that it replaces. */
  Evidence congruence(Node node, List<Node> arguments) {
    List<Evidence> all = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      all.add(explain(node.argument(i), arguments.get(i)));
    }
    return new Evidence.Congruence(node.head(), all);
  }

  private void merge(Equation equation) {
    Entry left = entry(equation.left);
    Entry right = entry(equation.right);
    if (left.group.equals(right.group)) {
      return;
    }
    Evidence link = chain(reverse(left.toRoot), chain(equation.evidence, right.toRoot));
    boolean leftIsSmaller = weight(left.group) <= weight(right.group);
    Group small = leftIsSmaller ? left.group : right.group;
    Group large = leftIsSmaller ? right.group : left.group;
    if (large.form == null && small.form != null) {
      large.form = small.form;
      changed.addAll(large.members);
      changed.addAll(large.parents);
    }
    Evidence toLarge = leftIsSmaller ? link : reverse(link);
    for (Entry member : small.members) {
      member.toRoot = chain(member.toRoot, toLarge);
      member.group = large;
    }
    large.members.addAll(small.members);
    large.parents.addAll(small.parents);
    changed.addAll(small.parents);
    if (small.form == null) {
      changed.addAll(small.members);
    } else if (large.form != null && !large.form.equals(small.form)) {
      compare(small.form.node, large.form.node);
    }
  }

  private static int weight(Group group) {
    return group.members.size() + group.parents.size();
  }

  private void compare(Node one, Node other) {
    if (!one.isForm() || !other.isForm()) {
      return;
    }
    Evidence equal = explain(one, other);
    if (!one.head().equals(other.head())) {
      contradiction = new Evidence.Clash(equal);
      return;
    }
    for (int i = 0; i < one.arguments().size(); i++) {
      equations.add(
          new Equation(one.argument(i), other.argument(i), new Evidence.Injectivity(equal, i)));
    }
  }

  static Evidence chain(Evidence first, Evidence second) {
    if (first instanceof Evidence.Reflexivity) {
      return second;
    }
    return second instanceof Evidence.Reflexivity
        ? first
        : new Evidence.Transitivity(first, second);
  }

  static Evidence reverse(Evidence equation) {
    return equation instanceof Evidence.Reflexivity ? equation : new Evidence.Symmetry(equation);
  }
}
