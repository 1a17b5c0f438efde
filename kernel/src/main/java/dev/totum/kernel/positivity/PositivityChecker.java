package dev.totum.kernel.positivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.positivity.Containment.Node;
import dev.totum.kernel.problem.DelayedInductionProblem;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A loop without recursion needs a function that can be handed a value that holds that function. So
 * no cycle of "can be inside" may pass left of an arrow.
 *
 * <p>Types are read as written. What a function computes counts only by its arguments, which is
 * enough because a type and a function may not depend on each other.
 */
public final class PositivityChecker {
  private final Program program;
  private final Set<Name> unrestricted = new HashSet<>();
  private final Cycles all;

  /**
   * Checked code cannot apply what an unknown opaque type holds. Such a type only must not carry
   * the recursion of a data type, so {@code Class<Object>} is harmless.
   */
  private final Cycles direct;

  public PositivityChecker(Program program) {
    this.program = program;
    for (Declaration.TypeDeclaration type : program.types()) {
      if (type instanceof Declaration.DataType data
          && data.recursion() == Declaration.Recursion.UNRESTRICTED) {
        data.alternatives().forEach(alternative -> unrestricted.add(alternative.constructor()));
      }
    }
    Containment graph = new Containment(program);
    all = new Cycles(graph, edge -> true);
    direct = new Cycles(graph, edge -> !edge.widens());
  }

  public Optional<Problem> check(Declaration.Constructor constructor) {
    if (unrestricted.contains(constructor.name())) {
      return Optional.empty();
    }
    return check(new Node(constructor.name(), true), constructor.span())
        .map(Problem.class::cast)
        .or(() -> checkDelays(constructor));
  }

  private Optional<Problem> checkDelays(Declaration.Constructor constructor) {
    List<Node> cycle = direct.around(new Node(constructor.name(), true));
    for (Binder field : constructor.fields()) {
      List<Node> delayed = new ArrayList<>();
      Terms.forEach(
          field.type(),
          part -> {
            if (Sizes.isDelayed(part)) {
              Terms.forEach(
                  part,
                  inner -> {
                    if (inner instanceof Term.NamedType named) {
                      delayed.add(new Node(named.name(), false));
                    }
                  });
            }
          });
      if (delayed.stream().anyMatch(cycle::contains)
          && cycle.stream().noneMatch(this::isCoinductive)) {
        return Optional.of(
            new DelayedInductionProblem(
                constructor.span(), constructor.name(), field.variable().name()));
      }
    }
    return Optional.empty();
  }

  private boolean isCoinductive(Node node) {
    return !node.isConstructor()
        && program.type(node.name()) instanceof Declaration.DataType data
        && data.coinductive();
  }

  /**
   * Checks a place where checked code gives one of its functions an opaque type. Functions that are
   * handed in are assumed total, so only these places can tie a knot in such a type.
   */
  public Optional<PositivityProblem> checkFunctionOfType(Name type, Span span) {
    return find(all, new Node(type, false), Position.NEGATIVE, span);
  }

  /** Whether the fault of an opaque type is also reported on a constructor that holds it. */
  public boolean isBlamedOnConstructor(Name type) {
    return all.around(new Node(type, false)).stream()
        .anyMatch(
            node ->
                node.isConstructor()
                    && !unrestricted.contains(node.name())
                    && check(node, Span.NONE).isPresent());
  }

  private Optional<PositivityProblem> check(Node node, Span span) {
    return find(all, node, Position.NEGATIVE, span)
        .or(() -> find(direct, node, Position.HIDDEN, span));
  }

  private static Optional<PositivityProblem> find(
      Cycles cycles, Node node, Position position, Span span) {
    return cycles
        .through(node, position)
        .map(path -> new PositivityProblem(span, node.name(), position, path));
  }
}
