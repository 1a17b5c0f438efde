package dev.totum.kernel.refinement;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.constructor;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.RefinementProblem;
import dev.totum.kernel.testing.Declarations;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The counter-examples of Frade 7.1.1, as refinements of one type with all their constructors. */
class StrictOverloadingTest {
  private static final Sort ALL = new Sort.Data(Name.of("T"), List.of());
  private static final Program TYPE =
      new Declarations()
          .data(
              "T",
              constructor("c1", type("T")),
              constructor("c2", type("T")),
              constructor("c3", type("T"), Binder.of("inner", type("T"))))
          .program();
  private static final Refinement X = refinement("X", ALL, built("c1"));
  private static final Refinement Y = refinement("Y", ALL, named("X"), built("c2"));

  @Test
  void refusesAConstructorWithoutAPrincipalCase() {
    Refinement z =
        refinement("Z", ALL, named("X"), built("c3", named("Y")), built("c3", named("Z")));
    assertThat(problems(Limits.STANDARD, X, Y, z))
        .containsExactly(new RefinementProblem.Ambiguous(at("Z"), Name.of("Z"), Name.of("c3")));
  }

  @Test
  void acceptsARepeatedConstructorIfOneCaseIncludesTheOthers() {
    Refinement z =
        refinement("Z", ALL, named("X"), built("c3", named("X")), built("c3", named("Z")));
    assertThat(problems(Limits.STANDARD, X, z)).isEmpty();
  }

  @Test
  void refusesAConstructorThatIsNotMonotonic() {
    Refinement b = refinement("B", ALL, built("c1"), built("c3", named("A")));
    Refinement a = refinement("A", named("B"), built("c3", named("B")));
    Pattern breaksSubjectReduction = pattern("c3", pattern("c1"));
    assertThat(problems(Limits.STANDARD, a, b))
        .containsExactly(
            new RefinementProblem.Widens(at("A"), a.name(), named("B"), breaksSubjectReduction));
  }

  @Test
  void acceptsTheSameOnceItIsMonotonic() {
    Refinement b = refinement("B", ALL, built("c1"), built("c3", named("B")));
    Refinement a = refinement("A", named("B"), built("c3", named("B")));
    assertThat(problems(Limits.STANDARD, a, b)).isEmpty();
  }

  @Test
  void stopsAtItsLimit() {
    assertThat(problems(Limits.STANDARD.with(Limit.REFINEMENT_STEPS, 1), X))
        .containsExactly(new Problem.LimitReached(at("X"), X.name(), Limit.REFINEMENT_STEPS, 1));
  }

  private static List<Problem> problems(Limits limits, Refinement... refinements) {
    List<Declaration> declarations = new ArrayList<>(TYPE.types());
    declarations.addAll(TYPE.constructors());
    return Kernel.check(new Program(declarations, new Refinements(List.of(refinements))), limits)
        .problems();
  }

  private static Refinement refinement(String name, Sort of, Sort... cases) {
    return new Refinement(Name.of(name), of, List.of(cases), at(name));
  }

  private static Sort named(String name) {
    return new Sort.Named(Name.of(name));
  }

  private static Sort built(String constructor, Sort... fields) {
    return new Sort.Built(Name.of(constructor), List.of(fields));
  }

  private static Pattern pattern(String constructor, Pattern... fields) {
    return new Pattern.Of(TYPE.constructor(Name.of(constructor)), List.of(fields));
  }
}
