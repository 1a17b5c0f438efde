package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import dev.totum.kernel.symbolic.Conditions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Dependent pattern matching. A value is at some indices only because its constructor's contract
 * put it there, so a match learns that contract back, for some values of its implicit variables.
 */
record Families(Logic logic) {
  /** Every value of a family is at some indices, whether or not they are written. */
  static List<Node> indices(Logic logic, Path path, Path.Member member, int count) {
    String name =
        member.value().head() instanceof Head.Unknown known ? known.variable().name() : "";
    List<Node> found =
        path.indices.computeIfAbsent(
            member,
            key ->
                IntStream.range(0, count)
                    .mapToObj(
                        i -> logic.nodes().unknown(name.isEmpty() ? "" : "index of " + name, null))
                    .toList());
    if (found.size() != count) {
      throw new IllegalArgumentException(member.family() + " has no fixed number of indices");
    }
    return found;
  }

  /** Whether a value may have a constructor, going by the matches on this path alone. */
  boolean mayBe(Path path, Node value, Name constructor) {
    Node shape = path.shapes.getOrDefault(value, value);
    return shape.isForm()
        ? shape.head().equals(logic.nodes().constructor(constructor))
        : !path.excluded.getOrDefault(value, Set.of()).contains(constructor);
  }

  /** Learns that a value has a constructor, and gives its fields, named after the binders. */
  List<Node> open(Path path, Node value, Name name, List<Binder> binders) {
    Nodes nodes = logic.nodes();
    Node known = path.shapes.getOrDefault(value, value);
    if (known.head().equals(nodes.constructor(name))) {
      return known.arguments();
    }
    Declaration.Constructor constructor = logic.program().constructor(name);
    List<Node> fields = new ArrayList<>();
    for (int i = 0; i < constructor.fields().size(); i++) {
      String written = i < binders.size() ? binders.get(i).variable().name() : "";
      fields.add(
          written.isEmpty()
              ? nodes.field(name, i, value)
              : nodes.unknown(written, Nodes.scalar(constructor.fields().get(i).type())));
    }
    Node shape = nodes.of(nodes.constructor(name), fields);
    path.shapes.put(value, shape);
    path.excluded
        .getOrDefault(value, Set.of())
        .forEach(other -> path.shown.remove(nodes.not(nodes.is(other, value))));
    path.assume(nodes.equal(value, shape), nodes.of(new Head.Equal(), List.of(value, shape)));
    invert(
        path,
        value,
        new Instance(
            logic, constructor, fields, value, written -> written + "_" + path.shapes.size()));
    return fields;
  }

  private void invert(Path path, Node value, Instance built) {
    Nodes nodes = logic.nodes();
    // With nulls about, only a value that is known to be in its family was built in good order.
    boolean sound = !logic.isStrict() || isMember(path, value);
    for (Contract.Clause clause : built.contract.requires()) {
      if (sound || Conditions.reads(clause, built.contract)) {
        built.assume(clause, path);
      }
    }
    if (!sound) {
      return;
    }
    for (Proposition.At at : Instance.indexed(built.contract.ensures())) {
      List<Node> made = built.indices(at);
      List<Node> known = path.indices.putIfAbsent(new Path.Member(value, at.family()), made);
      for (int i = 0; known != null && i < made.size(); i++) {
        List<Node> sides = List.of(known.get(i), made.get(i));
        path.assume(
            nodes.equal(sides.getFirst(), sides.getLast()), nodes.of(new Head.Equal(), sides));
      }
    }
  }

  private static boolean isMember(Path path, Node value) {
    return path.indices.keySet().stream().anyMatch(member -> member.value().equals(value));
  }

  /** Learns that a value has none of these constructors. */
  void exclude(Path path, Node value, List<Name> constructors) {
    Set<Name> all = new HashSet<>(path.excluded.getOrDefault(value, Set.of()));
    all.addAll(constructors);
    path.excluded.put(value, all);
    for (Name constructor : constructors) {
      Node other = logic.nodes().not(logic.nodes().is(constructor, value));
      path.assume(other, other);
    }
  }

  /** Learns that each value with indices has some constructor, which finds the empty types. */
  void exhaustAll(Path path) {
    Set<Node> shown = new LinkedHashSet<>(path.shown);
    for (Path.Member member : List.copyOf(path.indices.keySet())) {
      logic
          .types()
          .constructors(new Term.NamedType(member.family(), List.of()))
          .ifPresent(all -> exhaust(path, member.value(), all));
    }
    path.shown.retainAll(shown);
  }

  /** Learns that a value has one of the constructors of its type, or is null where it may be. */
  void exhaust(Path path, Node value, List<Name> constructors) {
    Nodes nodes = logic.nodes();
    if (value.isForm() || path.shapes.containsKey(value)) {
      return;
    }
    List<Name> left = constructors.stream().filter(each -> mayBe(path, value, each)).toList();
    boolean mayBeNull = logic.isStrict() && !isMember(path, value);
    if (left.size() == 1 && !mayBeNull) {
      open(path, value, left.getFirst(), List.of());
      return;
    }
    Node any =
        mayBeNull ? nodes.equal(value, nodes.constant(Head.Token.NULL)) : nodes.constant(false);
    for (Name constructor : left) {
      Path opened = path.fork();
      opened.facts.clear();
      open(opened, value, constructor, List.of());
      Node all = opened.facts.stream().reduce(nodes.constant(true), nodes::and);
      any = nodes.choice(nodes.is(constructor, value), all, any);
    }
    path.assume(any);
  }
}
