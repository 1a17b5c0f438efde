package dev.totum.kernel.typing;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.eval.Conversion;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Forms;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.positivity.Polarities;
import dev.totum.kernel.problem.PositivityProblem.Position;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Subtyping by explicit sizes (Mugda 5.3). Without sizes it is equality. */
public final class Subtyping {
  private final Program program;
  private final Evaluator evaluator;
  private final Conversion conversion;
  private @Nullable Polarities polarities;

  public Subtyping(Program program, Evaluator evaluator) {
    this.program = program;
    this.evaluator = evaluator;
    this.conversion = new Conversion(evaluator);
  }

  public boolean holds(Value smaller, Value larger) {
    if (conversion.equal(smaller, larger)) {
      return true;
    }
    Value left = evaluator.force(smaller);
    Value right = evaluator.force(larger);
    if (left instanceof Value.Pi one && right instanceof Value.Pi other) {
      return conversion.relates(one, other, this::holds);
    }
    return left instanceof Value.NamedType one
        && right instanceof Value.NamedType other
        && one.name().equals(other.name())
        && IntStream.range(0, one.arguments().size())
            .allMatch(
                i -> holdsAt(one.name(), i, one.arguments().get(i), other.arguments().get(i)));
  }

  private boolean holdsAt(Name name, int position, Value left, Value right) {
    Declaration.TypeDeclaration type = program.type(name);
    if (position == type.parameters().size() && Sizes.isSized(type)) {
      return ((DataType) type).coinductive() ? isAtMost(right, left) : isAtMost(left, right);
    }
    if (polarities == null) {
      polarities = new Polarities(program);
    }
    boolean covariant =
        polarities.of(name, position) == Position.STRICTLY_POSITIVE
            && type.parameters().get(position).bindsType();
    return covariant ? holds(left, right) : conversion.equal(left, right);
  }

  /** Infinity is at most itself, and never less: nothing here says "less". */
  private boolean isAtMost(Value smaller, Value larger) {
    Value left = evaluator.force(smaller);
    Value right = evaluator.force(larger);
    Value below = Forms.predecessor(right);
    if (below == null) {
      return Forms.isInfinity(right) || conversion.equal(left, right);
    }
    return isAtMost(Objects.requireNonNullElse(Forms.predecessor(left), left), below);
  }
}
