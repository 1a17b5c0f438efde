package dev.totum.kernel.positivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.positivity.Containment.Node;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.PositivityProblem.Position;
import java.util.Optional;

/**
 * A loop without recursion needs a function that can be handed a value that holds that function. So
 * no cycle of "can be inside" may pass left of an arrow.
 *
 * <p>Types are read as written. What a function computes counts only by its arguments, which is
 * enough because a type and a function may not depend on each other.
 */
public final class PositivityChecker {
  private final Cycles all;

  /**
   * Checked code cannot apply what an unknown opaque type holds. Such a type only must not carry
   * the recursion of a data type, so {@code Class<Object>} is harmless.
   */
  private final Cycles direct;

  public PositivityChecker(Program program) {
    Containment graph = new Containment(program);
    all = new Cycles(graph, edge -> true);
    direct = new Cycles(graph, edge -> !edge.widens());
  }

  public Optional<PositivityProblem> check(Declaration.Constructor constructor) {
    return check(new Node(constructor.name(), true), constructor.span());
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
        .anyMatch(node -> node.isConstructor() && check(node, Span.NONE).isPresent());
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
