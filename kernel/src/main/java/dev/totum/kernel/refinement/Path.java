package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.refinement.Fact.Node;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known on one way through a body. */
final class Path {
  private final Domain domain;
  private final Map<Variable, Node> variables = new LinkedHashMap<>();
  private final Map<Node, Fact> facts = new HashMap<>();

  /** The last place passed, which gets the blame for a result. */
  Span place;

  /** Where the path entered inherited equations, if it has. */
  @Nullable Span inherited;

  /** Whether only a null that was handed in, where no refinement rules it out, comes this way. */
  boolean byNull;

  /** The values that started out without a refinement, and so may be such a null. */
  final Set<Node> unrefined = new HashSet<>();

  Path(Domain domain, Span place) {
    this.domain = domain;
    this.place = place;
  }

  Path copy() {
    domain.shapes().budget.spend(1 + (variables.size() + facts.size()) / 8);
    Path copy = new Path(domain, place);
    copy.variables.putAll(variables);
    copy.facts.putAll(facts);
    copy.inherited = inherited;
    copy.byNull = byNull;
    copy.unrefined.addAll(unrefined);
    return copy;
  }

  /** One path that allows whatever any of these do. It forgets which value is part of which. */
  static Path merge(List<Path> paths) {
    Path first = paths.getFirst();
    Path merged = new Path(first.domain, first.place);
    merged.inherited = paths.stream().allMatch(p -> p.inherited != null) ? first.inherited : null;
    merged.byNull = paths.stream().allMatch(path -> path.byNull);
    Map<List<Node>, Node> aliases = new HashMap<>();
    for (Variable variable : first.variables.keySet()) {
      if (paths.stream().allMatch(path -> path.variables.containsKey(variable))) {
        List<Node> nodes = paths.stream().map(path -> path.find(variable)).toList();
        merged.variables.put(
            variable, aliases.computeIfAbsent(nodes, key -> merged.add(either(paths, variable))));
      }
    }
    return merged;
  }

  private static Fact either(List<Path> paths, Variable variable) {
    List<Shape> shapes = paths.stream().map(path -> path.shape(path.find(variable))).toList();
    return new Fact.Open(
        paths.getFirst().domain.shapes().join(shapes),
        paths.stream().anyMatch(path -> path.mayHoldNull(path.find(variable))));
  }

  void pass(Span span) {
    if (!span.equals(Span.NONE)) {
      place = span;
    }
  }

  Node find(Variable variable) {
    return variables.computeIfAbsent(variable, type -> open(Shape.ANY, false));
  }

  /** The type of a temporary is not relied on: it may come from a guess at a type argument. */
  void bind(Binder binder, Node node) {
    domain.types().put(binder.variable(), binder.type());
    if (!binder.variable().name().isEmpty()) {
      narrow(node, binder.type());
    }
    variables.put(binder.variable(), node);
  }

  Node add(Fact fact) {
    Node node = new Node();
    facts.put(node, fact);
    return node;
  }

  Node open(Shape shape, boolean nullable) {
    return add(new Fact.Open(shape, nullable));
  }

  Fact fact(Node node) {
    return Objects.requireNonNull(facts.get(node));
  }

  void learn(Node node, Fact fact) {
    facts.put(node, fact);
  }

  /** Takes a value apart, given that it is in this case. */
  List<Node> split(Node node, Case built) {
    List<Node> fields = built.fields().stream().map(field -> open(field, false)).toList();
    learn(node, new Fact.Built(built.constructor(), fields));
    return fields;
  }

  /** Uses that a value has a type. */
  void narrow(Node node, Term type) {
    if (fact(node) instanceof Fact.Open(Shape shape, boolean nullable)) {
      learn(node, new Fact.Open(domain.narrow(shape, domain.shapes().ofType(type)), nullable));
    }
  }

  /** Coverage refuses a written null in a field, so only the value itself counts. */
  boolean mayHoldNull(Node node) {
    return fact(node) instanceof Fact.Open open && open.nullable();
  }

  Shape shape(Node node) {
    return shape(node, new HashMap<>());
  }

  private Shape shape(Node node, Map<Node, Shape> done) {
    if (!(fact(node) instanceof Fact.Built(Name constructor, List<Node> fields))) {
      return fact(node) instanceof Fact.Open open ? open.shape() : Shape.ANY;
    }
    Shape shape = done.get(node);
    if (shape == null) {
      List<Shape> parts = fields.stream().map(field -> shape(field, done)).toList();
      shape = domain.shapes().union(List.of(new Case(constructor, parts)));
      done.put(node, shape);
    }
    return shape;
  }
}
