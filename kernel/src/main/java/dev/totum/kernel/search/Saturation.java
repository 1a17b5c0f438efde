package dev.totum.kernel.search;

import static dev.totum.kernel.search.Graph.chain;
import static dev.totum.kernel.search.Graph.reverse;

import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import dev.totum.kernel.logic.Reductions;
import dev.totum.kernel.search.Graph.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates all that is in a graph, and draws each conclusion that needs no case distinction. */
final class Saturation {
  private static final int LAST_PROMISED_GENERATION = 2;

  /** From "f(x) does not end" alone, one could go on for ever learning that x is larger. */
  private static final int LAST_INVERTED_GENERATION = 8;

  final Graph graph = new Graph();
  private final Logic logic;
  private final Nodes nodes;
  private final int generations;
  private boolean cutShort;

  /** Unfolds no call that is so many calls deep. */
  Saturation(Logic logic, int generations) {
    this.logic = logic;
    this.nodes = logic.nodes();
    this.generations = generations;
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Gives a contradiction, if it finds one. */
  Optional<Evidence> run() {
    for (Entry entry = graph.next(); entry != null; entry = graph.next()) {
      logic.budget().spend();
      reduce(entry);
      promise(entry);
      Node value = graph.form(entry.node);
      if (value != null) {
        invert(entry, value);
      }
    }
    return Optional.ofNullable(graph.contradiction()).or(this::cycle);
  }

  private void reduce(Entry entry) {
    Node node = entry.node;
    boolean unfolds =
        node.head() instanceof Head.Call
            || node.head() instanceof Head.Defined
            || node.head() instanceof Head.Apply;
    if (entry.reduced || node.isForm()) {
      return;
    }
    if (unfolds && entry.generation >= generations) {
      cutShort = true;
      return;
    }
    List<Node> arguments = new ArrayList<>(node.arguments());
    for (int i = 0; i < Graph.children(node).size(); i++) {
      arguments.set(i, Objects.requireNonNullElse(graph.form(node.argument(i)), node.argument(i)));
    }
    if (node.head() instanceof Head.Equal && graph.areEqual(node.argument(0), node.argument(1))) {
      arguments.set(1, arguments.getFirst());
    }
    Node redex = nodes.of(node.head(), arguments);
    Node reduct = new Reductions(logic).step(redex).orElse(null);
    if (reduct != null) {
      entry.reduced = true;
      Evidence step = chain(graph.congruence(node, arguments), new Evidence.Step(redex));
      graph.equate(node, reduct, step, entry.generation + (unfolds ? 1 : 0));
    }
  }

  private void promise(Entry entry) {
    if (!entry.promised && entry.generation <= LAST_PROMISED_GENERATION) {
      entry.promised = true;
      logic
          .definitions()
          .promise(entry.node)
          .ifPresent(
              promise ->
                  graph.equate(
                      promise,
                      nodes.constant(true),
                      new Evidence.Promised(entry.node),
                      entry.generation + 1));
    }
  }

  /** Learns about the arguments from the value. On {@code terminates} this is inversion. */
  private void invert(Entry entry, Node value) {
    Node node = entry.node;
    if (node.head() instanceof Head.Equal && value.is(true)) {
      Evidence equal = new Evidence.Reflection(graph.explain(node, value));
      graph.equate(node.argument(0), node.argument(1), equal, entry.generation);
    } else if (node.head() instanceof Head.Is(var constructor)
        && value.is(true)
        && graph.form(node.argument(0)) == null) {
      Evidence shape = new Evidence.Shape(graph.explain(node, value));
      Node whole = node.argument(0);
      graph.equate(whole, nodes.shape(constructor, whole), shape, entry.generation);
    } else if (node.head() instanceof Head.Choice
        && entry.generation <= LAST_INVERTED_GENERATION
        && value.isForm()
        && node.argument(0).isBoolean()
        && graph.form(node.argument(0)) == null) {
      ruleOut(entry, value, true);
      ruleOut(entry, value, false);
    }
  }

  /** A conditional did not take a branch that has another form than its value. */
  private void ruleOut(Entry entry, Node value, boolean truth) {
    Node node = entry.node;
    Node branch = node.argument(truth ? 1 : 2);
    if (!branch.isForm() || branch.head().equals(value.head())) {
      return;
    }
    var assumed = new Evidence.Assumed(node.argument(0), truth);
    List<Node> decided = List.of(nodes.constant(truth), node.argument(1), node.argument(2));
    Evidence taken =
        chain(
            new Evidence.Congruence(
                node.head(),
                List.of(
                    assumed,
                    new Evidence.Reflexivity(node.argument(1)),
                    new Evidence.Reflexivity(node.argument(2)))),
            new Evidence.Step(nodes.of(node.head(), decided)));
    Evidence clash = new Evidence.Clash(chain(reverse(taken), graph.explain(node, value)));
    graph.equate(
        node.argument(0),
        nodes.constant(!truth),
        new Evidence.Refutation(assumed, clash),
        entry.generation);
  }

  private Optional<Evidence> cycle() {
    Set<Node> finished = new HashSet<>();
    for (Entry entry : graph.entries()) {
      Evidence cycle = cycleFrom(entry.node, new ArrayList<>(), new HashSet<>(), finished);
      if (cycle != null) {
        return Optional.of(cycle);
      }
    }
    return Optional.empty();
  }

  private @Nullable Evidence cycleFrom(
      Node part, List<Node> path, Set<Node> open, Set<Node> finished) {
    Node form = graph.form(part);
    if (form == null || !form.isForm() || finished.contains(form)) {
      return null;
    }
    path.add(part);
    if (!open.add(form)) {
      int start = path.stream().map(graph::form).toList().indexOf(form);
      return new Evidence.Cycle(
          path.subList(start + 1, path.size()).stream()
              .map(node -> graph.explain(node, Objects.requireNonNull(graph.form(node))))
              .toList());
    }
    for (Node field : form.arguments()) {
      Evidence cycle = cycleFrom(field, path, open, finished);
      if (cycle != null) {
        return cycle;
      }
    }
    path.removeLast();
    finished.add(form);
    return null;
  }
}
