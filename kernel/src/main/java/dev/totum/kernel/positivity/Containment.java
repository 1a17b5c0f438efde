package dev.totum.kernel.positivity;

import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.PositivityProblem.CanBe;
import dev.totum.kernel.problem.PositivityProblem.Holds;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.problem.PositivityProblem.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The graph of what can be inside what. Its nodes are types and constructors. */
final class Containment {
  record Node(Name name, boolean isConstructor) {}

  /**
   * One step inwards.
   *
   * @param widens whether it goes from an opaque type to one of its subtypes
   */
  record Edge(Node to, Position position, boolean widens, Step step) {}

  private record Visit(Name type, Position position) {}

  private final Polarities polarities;
  private final Map<Name, OpaqueType> opaqueTypes = new HashMap<>();
  private final Map<Node, List<Edge>> edges = new LinkedHashMap<>();

  Containment(Program program) {
    polarities = new Polarities(program);
    for (TypeDeclaration type : program.types()) {
      if (type instanceof OpaqueType opaque) {
        opaqueTypes.put(opaque.name(), opaque);
      }
    }
    program.constructors().forEach(this::addFields);
    program.types().forEach(this::addContents);
    program.types().forEach(this::addToSupertypes);
  }

  Set<Node> nodes() {
    return edges.keySet();
  }

  List<Edge> from(Node node) {
    return edges.getOrDefault(node, List.of());
  }

  private void addFields(Constructor constructor) {
    Node node = new Node(constructor.name(), true);
    constructor.fields().forEach(field -> addHeld(node, field.variable().name(), field.type()));
    constructor.bounds().forEach(bound -> addHeld(node, "", bound));
  }

  private void addContents(TypeDeclaration type) {
    Node node = new Node(type.name(), false);
    switch (type) {
      case DataType data ->
          data.alternatives()
              .forEach(each -> addCase(node, new Node(each.constructor(), true), false));
      case OpaqueType opaque -> held(opaque.name()).forEach(held -> addHeld(node, "", held));
    }
  }

  private void addToSupertypes(TypeDeclaration type) {
    for (Name supertype :
        type.supertypes().stream().sorted(Comparator.comparing(Name::id)).toList()) {
      if (opaqueTypes.containsKey(supertype)) {
        addCase(new Node(supertype, false), new Node(type.name(), false), true);
      }
    }
  }

  private void addCase(Node type, Node to, boolean widens) {
    add(type, new Edge(to, Position.STRICTLY_POSITIVE, widens, new CanBe(type.name(), to.name())));
  }

  /** Looks through opaque types, so that a record answers for the interface that it holds. */
  private void addHeld(Node owner, String field, Term type) {
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>();
    BiConsumer<Term, Position> visitor =
        (occurrence, position) -> {
          if (occurrence instanceof Term.NamedType named
              && seen.add(new Visit(named.name(), position))) {
            pending.add(new Visit(named.name(), position));
          }
        };
    polarities.forEachOccurrence(type, Position.STRICTLY_POSITIVE, visitor);
    while (!pending.isEmpty()) {
      Visit next = pending.remove();
      Step step = new Holds(owner.name(), field, type, next.type());
      add(owner, new Edge(new Node(next.type(), false), next.position(), false, step));
      held(next.type())
          .forEach(held -> polarities.forEachOccurrence(held, next.position(), visitor));
    }
  }

  private List<Term> held(Name type) {
    OpaqueType opaque = opaqueTypes.get(type);
    return opaque == null || opaque.holds() == null ? List.of() : opaque.holds();
  }

  private void add(Node from, Edge edge) {
    edges.computeIfAbsent(from, node -> new ArrayList<>()).add(edge);
  }
}
