package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.refinement.Fact.Node;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Splits a path at a test. Each outcome is a copy that knows how the test came out. */
record Narrowing(Domain domain) {
  /** The ways in which a branch is taken, with its fields bound. */
  List<Path> taking(Term.Branch branch, Node value, Path path) {
    List<Path> taken = new ArrayList<>();
    if (path.fact(value) instanceof Fact.Built built) {
      if (built.constructor().equals(branch.constructor())) {
        taken.add(bind(path.copy(), branch, built.fields()));
      }
    } else {
      for (Case each : cases(path.shape(value), branch.constructor())) {
        Path copy = path.copy();
        taken.add(bind(copy, branch, copy.split(value, each)));
      }
    }
    return taken;
  }

  /** Narrows the path itself to where no branch is taken. False if one always is. */
  boolean missing(List<Term.Branch> branches, Node value, Path path) {
    return missing(
        branches.stream().map(Term.Branch::constructor).collect(Collectors.toSet()), value, path);
  }

  private boolean missing(Set<Name> matched, Node value, Path path) {
    if (path.fact(value) instanceof Fact.Built built) {
      return !matched.contains(built.constructor());
    }
    Shape shape = path.shape(value);
    if (shape == Shape.ANY) {
      return true;
    }
    List<Case> left =
        domain.examples().inhabited(shape).stream()
            .filter(each -> !matched.contains(each.constructor()))
            .toList();
    boolean nullable = path.mayHoldNull(value);
    path.learn(value, new Fact.Open(domain.shapes().union(left), nullable));
    if (shape.whole) {
      path.unrefined.add(value);
    }
    if (nullable || !left.isEmpty()) {
      return true;
    }
    path.byNull = true;
    return path.unrefined.contains(value);
  }

  /** Narrows the path itself to one outcome of a condition. False if it cannot come out so. */
  boolean assuming(Node condition, boolean outcome, Path path) {
    Fact fact = path.fact(condition);
    path.learn(condition, new Fact.Truth(outcome));
    return switch (fact) {
      case Fact.Truth truth -> truth.value() == outcome;
      case Fact.Negation negation -> assuming(negation.operand(), !outcome, path);
      case Fact.NullTest test -> assumingNull(test.operand(), outcome, path);
      case Fact.Same(Node left, Node right) ->
          assumingSame(left, right, outcome, path) && assumingSame(right, left, outcome, path);
      case Fact.Open open -> true;
      case Fact.Built built -> true;
    };
  }

  /** Only an enum's constant is the one value that its constructor builds. */
  private boolean assumingSame(Node value, Node other, boolean same, Path path) {
    if (!(path.fact(other) instanceof Fact.Built(Name constant, List<Node> fields))
        || !fields.isEmpty()
        || domain.program().constructor(constant).result().name().equals(constant)) {
      return true;
    }
    if (!same) {
      return missing(Set.of(constant), value, path);
    }
    boolean possible = !cases(path.shape(value), constant).isEmpty();
    path.learn(value, path.fact(other));
    return possible;
  }

  /** A test for null is there for a reason, so any value may pass it. */
  private boolean assumingNull(Node value, boolean isNull, Path path) {
    if (isNull || !path.mayHoldNull(value)) {
      return true;
    }
    path.learn(value, new Fact.Open(path.shape(value), false));
    return !domain.isEmpty(path.shape(value));
  }

  /** Reads a field, which shows the constructor. */
  Node field(Node value, Name constructor, int index, Path path) {
    if (path.fact(value) instanceof Fact.Built built && built.constructor().equals(constructor)) {
      return built.fields().get(index);
    }
    List<Case> cases = cases(path.shape(value), constructor);
    if (cases.size() == 1) {
      return path.split(value, cases.getFirst()).get(index);
    }
    List<Shape> fields = cases.stream().map(each -> each.fields().get(index)).toList();
    return path.open(domain.shapes().join(fields), false);
  }

  private List<Case> cases(Shape shape, Name constructor) {
    return shape == Shape.ANY
        ? List.of(domain.shapes().anyBuiltBy(constructor))
        : shape.cases(constructor).stream()
            .filter(each -> domain.examples().of(each).isPresent())
            .toList();
  }

  private static Path bind(Path path, Term.Branch branch, List<Node> fields) {
    for (int i = 0; i < fields.size(); i++) {
      path.bind(branch.fields().get(i), fields.get(i));
    }
    return path;
  }
}
