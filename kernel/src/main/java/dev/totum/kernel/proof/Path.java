package dev.totum.kernel.proof;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.logic.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is known at one place of a body, on one way to get there. */
final class Path {
  /** A value as a member of a family. */
  record Member(Node value, Name family) {}

  /** The call that gave a value, which is at all the indices that its contract allows. */
  record Scheme(Declaration source, List<Node> arguments) {}

  final Set<Node> facts = new LinkedHashSet<>();

  /** The facts that are worth showing, as they were written. */
  final Set<Node> shown = new LinkedHashSet<>();

  /** The facts, shown or not, that the function requires of its arguments. */
  Set<Node> given = Set.of();

  final Map<Node, Node> shapes = new HashMap<>();
  final Map<Node, Set<Name>> excluded = new HashMap<>();
  final Map<Member, List<Node>> indices = new LinkedHashMap<>();
  final Map<Member, Scheme> schemes = new HashMap<>();

  /** The implicit variables that the user can name here. */
  final Map<String, Node> implicits = new HashMap<>();

  /** Their types, in terms of the function's own type parameters. */
  final Map<String, Term> implicitTypes = new HashMap<>();

  /** Where the next result is written. */
  Span place;

  /** How many proofs the code here is inside. */
  int erasures;

  /** That the erased code so far would have returned. Only a null can make it false. */
  Node returned;

  Path(Span place, int erasures, Node returned) {
    this.place = place;
    this.erasures = erasures;
    this.returned = returned;
  }

  Path fork() {
    Path copy = new Path(place, erasures, returned);
    copy.facts.addAll(facts);
    copy.shown.addAll(shown);
    copy.given = given;
    copy.shapes.putAll(shapes);
    copy.excluded.putAll(excluded);
    copy.indices.putAll(indices);
    copy.schemes.putAll(schemes);
    copy.implicits.putAll(implicits);
    copy.implicitTypes.putAll(implicitTypes);
    return copy;
  }

  /** Whether the code here is a proof, and so never runs in an evaluator. */
  boolean isErased() {
    return erasures > 0;
  }

  void assume(Node fact) {
    if (!fact.is(true)) {
      facts.add(fact);
    }
  }

  void assume(Node fact, Node appearance) {
    assume(fact);
    if (!fact.is(true)) {
      shown.add(appearance);
    }
  }
}
