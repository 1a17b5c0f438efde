package dev.totum.kernel.typing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Unifier;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.AdmissibilityProblem;
import dev.totum.kernel.problem.AdmissibilityProblem.Reason;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The conditions under which descent on an explicit size shows anything (Mugda 5.6 and 5.7). Each
 * makes the function trivial at size zero and continuous at infinity, so that induction applies.
 */
public final class Admissibility {
  /** A function's type, through all its arrows. */
  private record Shape(List<Value.Unknown> sizes, List<Value> parameters, Value result) {}

  private final Program program;
  private final Evaluator evaluator;

  public Admissibility(Program program, Evaluator evaluator) {
    this.program = program;
    this.evaluator = evaluator;
  }

  /** Mugda figure 5.3, for a well-typed constructor of a sized type. */
  static boolean admits(Declaration.Constructor constructor) {
    if (constructor.fields().isEmpty()
        || !constructor.fields().getFirst().type().equals(Sizes.TYPE)) {
      return false;
    }
    Term size = constructor.fields().getFirst().use();
    int position = constructor.parameters().size();
    List<Term> types = Terms.types(constructor.fields());
    long recursive =
        count(
            types,
            part ->
                part instanceof Term.NamedType named
                    && named.name().equals(constructor.result().name())
                    && named.arguments().get(position).equals(size));
    return constructor.result().arguments().get(position) instanceof Term.Construct successor
        && successor.fields().equals(List.of(size))
        && count(constructor.result().arguments(), size::equals) == 1
        && count(types, size::equals) == recursive;
  }

  /** Checks a well-typed function that matches or recurs. */
  public Optional<Problem> check(
      Declaration.Function function, Findings findings, boolean groupSplitsSizes) {
    Shape shape = shape(function);
    boolean corecursive = shape.sizes().stream().allMatch(size -> isCorecursiveIn(size, shape));
    Set<Term> splittable = corecursive ? sizesFromParameters(function) : Set.of();
    for (Term.Match split : findings.sizeSplits()) {
      if (!splittable.contains(split.scrutinee())) {
        return refusal(split.span(), function, Reason.SIZE_PATTERN);
      }
    }
    if (corecursive) {
      return Optional.empty();
    }
    for (Value.Unknown size : shape.sizes()) {
      if (groupSplitsSizes
          || !shape.parameters().stream()
              .allMatch(type -> !occurs(size, type) || isSizedBy(size, type, false))) {
        return refusal(function.span(), function, Reason.PARAMETER);
      }
      if (!isMonotone(function, shape.sizes().indexOf(size))) {
        return refusal(function.span(), function, Reason.RESULT);
      }
    }
    return Optional.empty();
  }

  private static Optional<Problem> refusal(
      Span span, Declaration.Function function, Reason reason) {
    return Optional.of(new AdmissibilityProblem(span, function.name(), reason));
  }

  private boolean isCorecursiveIn(Value.Unknown size, Shape shape) {
    return isSizedBy(size, shape.result(), true)
        && shape.parameters().stream().noneMatch(type -> occurs(size, type));
  }

  private boolean isSizedBy(Value.Unknown size, Value type, boolean coinductive) {
    if (!(evaluator.force(type) instanceof Value.NamedType named
        && program.type(named.name()) instanceof DataType data
        && Sizes.isSized(data)
        && data.coinductive() == coinductive)) {
      return false;
    }
    List<Value> others = new ArrayList<>(named.arguments());
    return size.equals(evaluator.force(others.remove(data.parameters().size())))
        && others.stream().noneMatch(other -> occurs(size, other));
  }

  private boolean isMonotone(Declaration.Function function, int grown) {
    Value first =
        new Value.Pi(new Term.Pi(function.parameters(), function.result()), new Environment());
    Value second = first;
    int sizes = 0;
    while (evaluator.force(first) instanceof Value.Pi one
        && evaluator.force(second) instanceof Value.Pi other) {
      Environment left = one.environment().inner();
      Environment right = other.environment().inner();
      for (Binder parameter : one.term().parameters()) {
        Value argument = new Value.Unknown(parameter.variable());
        boolean grows = parameter.type().equals(Sizes.TYPE) && sizes++ == grown;
        left.bind(parameter, argument);
        right.bind(
            parameter,
            grows
                ? new Value.Constructed(Sizes.SUCCESSOR, List.of(), List.of(argument))
                : argument);
      }
      first = evaluator.eval(one.term().result(), left);
      second = evaluator.eval(other.term().result(), right);
    }
    return new Subtyping(program, evaluator).holds(first, second);
  }

  private Shape shape(Declaration.Function function) {
    List<Value.Unknown> sizes = new ArrayList<>();
    List<Value> parameters = new ArrayList<>();
    Value rest =
        new Value.Pi(new Term.Pi(function.parameters(), function.result()), new Environment());
    while (evaluator.force(rest) instanceof Value.Pi(var pi, var outer)) {
      Environment inner = outer.inner();
      for (Binder parameter : pi.parameters()) {
        Value.Unknown argument = new Value.Unknown(parameter.variable());
        parameters.add(evaluator.eval(parameter.type(), inner));
        inner.bind(parameter, argument);
        if (parameter.type().equals(Sizes.TYPE)) {
          sizes.add(argument);
        }
      }
      rest = evaluator.eval(pi.result(), inner);
    }
    return new Shape(sizes, parameters, rest);
  }

  /** The parameters, and the sizes that come of matching them. */
  private static Set<Term> sizesFromParameters(Declaration.Function function) {
    Set<Term> sizes = new HashSet<>();
    function.parameters().stream()
        .filter(parameter -> parameter.type().equals(Sizes.TYPE))
        .forEach(parameter -> sizes.add(parameter.use()));
    Terms.forEach(
        function.body(),
        term -> {
          if (term instanceof Term.Match match && sizes.contains(match.scrutinee())) {
            match.branches().forEach(branch -> sizes.addAll(Terms.uses(branch.fields())));
          }
        });
    return sizes;
  }

  private boolean occurs(Value.Unknown size, Value type) {
    return new Unifier(evaluator).occurs(size, type);
  }

  private static long count(List<Term> terms, Predicate<Term> wanted) {
    List<Term> parts = new ArrayList<>();
    terms.forEach(term -> Terms.forEach(term, parts::add));
    return parts.stream().filter(wanted).count();
  }
}
