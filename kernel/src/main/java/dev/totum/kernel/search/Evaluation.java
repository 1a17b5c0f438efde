package dev.totum.kernel.search;

import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.search.Graph.Entry;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What nodes come to under some facts. This is for inference and for messages, not for proof. */
public final class Evaluation {
  private static final int MOST_PARTS = 400;

  private final Logic logic;
  private final Saturation saturation;
  private final Graph graph;
  private int parts;

  public Evaluation(Logic logic, Collection<Node> facts) {
    this.logic = logic;
    this.saturation = new Saturation(logic, Search.SHALLOW);
    this.graph = saturation.graph;
    Node truth = logic.nodes().constant(true);
    facts.forEach(fact -> graph.equate(fact, truth, new Evidence.Assumed(fact, true), 0));
  }

  private Graph.Group evaluate(Node node) {
    graph.add(node, 0);
    saturation.run();
    return graph.entry(node).group;
  }

  /** An equal node that has this head. */
  Optional<Node> withHead(Node node, Head head) {
    return evaluate(node).members.stream()
        .map(member -> member.node)
        .filter(each -> each.head().equals(head))
        .findFirst();
  }

  /** The node, evaluated as far as it goes. */
  public Node normal(Node node) {
    evaluate(node);
    parts = 0;
    return normal(node, new HashSet<>());
  }

  private Node normal(Node node, Set<Graph.Group> open) {
    Graph.Group group = graph.entry(node).group;
    if (parts++ > MOST_PARTS || !open.add(group)) {
      return node;
    }
    Node best =
        group.form != null
            ? group.form.node
            : group.members.stream()
                .filter(member -> !(member.node.head() instanceof Head.Choice))
                .min(Comparator.comparingInt(Evaluation::rank).thenComparingInt(e -> -e.generation))
                .map(member -> member.node)
                .orElse(node);
    List<Node> arguments =
        best.head() instanceof Head.Choice || best.head() instanceof Head.Field
            ? best.arguments()
            : best.arguments().stream().map(argument -> normal(argument, open)).toList();
    open.remove(group);
    return logic.nodes().of(best.head(), arguments);
  }

  private static int rank(Entry entry) {
    return switch (entry.node.head()) {
      case Head.Unknown unknown -> 0;
      case Head.Field field -> entry.reduced || entry.redundant ? 3 : 1;
      case Head.Operate operate -> 1;
      default -> 2;
    };
  }

  /** The calls of partial functions at which evaluation stopped, without knowing that they end. */
  public List<Node> open(Node goal) {
    return evaluate(goal).members.stream()
        .map(
            member ->
                member.node.head() instanceof Head.Choice ? member.node.argument(0) : member.node)
        .filter(node -> node.head() instanceof Head.Defined && graph.form(node) == null)
        .max(Comparator.comparingInt(node -> graph.entry(node).generation))
        .map(
            node ->
                logic
                    .nodes()
                    .of(
                        ((Head.Defined) node.head()).call(),
                        node.arguments().stream().map(this::normal).toList()))
        .stream()
        .toList();
  }
}
