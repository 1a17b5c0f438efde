package dev.totum.kernel.typing;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.testing.Core.BOOLEAN;
import static dev.totum.kernel.testing.Core.INT;
import static dev.totum.kernel.testing.Core.SET;
import static dev.totum.kernel.testing.Core.apply;
import static dev.totum.kernel.testing.Core.arrow;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.call;
import static dev.totum.kernel.testing.Core.lambda;
import static dev.totum.kernel.testing.Core.make;
import static dev.totum.kernel.testing.Core.match;
import static dev.totum.kernel.testing.Core.nat;
import static dev.totum.kernel.testing.Core.number;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.test;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.NAT;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.testing.Declarations;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples of Mugda 2.4, and their near misses. */
class DependentTypesTest {
  private final Declarations program = naturals().withEquality().withVectors();
  private final Binder x = Binder.of("x", NAT);
  private final Binder y = Binder.of("y", NAT);
  private final Binder p = Binder.of("p", NAT);

  @Test
  void provesByComputation() {
    program.function(
        "proof", List.of(x), equal(call("add", x.use(), nat(0)), x.use()), refl(x.use()));
    assertThat(program.problems()).isEmpty();
  }

  @Test
  void doesNotProveByComputationWhatNeedsInduction() {
    Term goal = equal(call("add", nat(0), x.use()), x.use());
    TypeProblem.Mismatch mismatch =
        program
            .function("proof", List.of(x), goal, refl(x.use()))
            .onlyProblem(TypeProblem.Mismatch.class);
    assertThat(mismatch.span()).isEqualTo(at("refl"));
    assertThat(mismatch.actual()).isEqualTo(equal(x.use(), x.use()));
  }

  @Test
  void provesByInduction() {
    Binder same = Binder.of("same", equal(x.use(), y.use()));
    Binder both = Binder.of("both", NAT);
    Binder n = Binder.of("n", NAT);
    Term step = call("congruence", call("add", nat(0), p.use()), p.use(), call("proof", p.use()));
    program
        .function(
            "congruence",
            List.of(x, y, same),
            equal(succ(x), succ(y)),
            match(same.use(), on("refl", refl(succ(x)), both)))
        .function(
            "proof",
            List.of(n),
            equal(call("add", nat(0), n.use()), n.use()),
            match(n.use(), on("zero", refl(nat(0))), on("succ", step, p)));
    assertThat(program.problems()).isEmpty();
  }

  @Test
  void forgetsWhatABranchHasShown() {
    program.function(
        "proof",
        List.of(x),
        equal(call("add", nat(0), x.use()), nat(0)),
        test(x.use(), on("zero", refl(nat(0))), refl(nat(0))));
    assertThat(program.onlyProblem(TypeProblem.Mismatch.class).span()).isEqualTo(at("refl"));
  }

  @Test
  void needsNoBranchForAConstructorThatTheIndexRulesOut() {
    assertThat(head(succ(x)).problems()).isEmpty();
  }

  @Test
  void needsABranchWhereTheIndexIsUnknown() {
    assertThat(head(x.use()).onlyProblem(CoverageProblem.MissingCase.class).span())
        .isEqualTo(at("match"));
  }

  @Test
  void needsABranchWhereTheIndexIsStuck() {
    assertThat(
            head(call("add", x.use(), x.use()))
                .onlyProblem(CoverageProblem.MissingCase.class)
                .span())
        .isEqualTo(at("match"));
  }

  @Test
  void appendsVectors() {
    assertThat(append(true).problems()).isEmpty();
  }

  @Test
  void refusesAnAppendThatDropsAnElement() {
    assertThat(append(false).onlyProblem(TypeProblem.Mismatch.class).span())
        .isEqualTo(at("append"));
  }

  @Test
  void knowsThatNoNumberIsItsOwnSuccessor() {
    Binder absurd = Binder.of("absurd", equal(x.use(), succ(x)));
    assertThat(program.function("never", List.of(x, absurd), INT, match(absurd.use())).problems())
        .isEmpty();
  }

  @Test
  void doesNotTakeAnOccurrenceInACallForACycle() {
    Binder possible = Binder.of("possible", equal(x.use(), call("add", nat(0), x.use())));
    assertThat(
            program
                .function("never", List.of(x, possible), INT, match(possible.use()))
                .onlyProblem(CoverageProblem.MissingCase.class)
                .span())
        .isEqualTo(at("match"));
  }

  @Test
  void computesTypesFromValues() {
    Binder flag = Binder.of("flag", BOOLEAN);
    Binder which = Binder.of("which", BOOLEAN);
    program
        .function("Pick", List.of(flag), SET, new Term.If(flag.use(), NAT, INT))
        .function(
            "some",
            List.of(which),
            call("Pick", which.use()),
            new Term.If(which.use(), nat(1), number(1)));
    assertThat(program.problems()).isEmpty();
    program.function("wrong", List.of(), call("Pick", Term.Literal.of(true)), number(1));
    assertThat(program.onlyProblem(TypeProblem.Mismatch.class).actual()).isEqualTo(INT);
  }

  @Test
  void equatesAFunctionWithItsExpansion() {
    Binder f = Binder.of("f", arrow(NAT, NAT));
    Term goal = type("Eq", f.type(), f.use(), lambda(x, NAT, apply(f.use(), x.use())));
    assertThat(
            program
                .function("eta", List.of(f), goal, make("refl", List.of(f.type()), f.use()))
                .problems())
        .isEmpty();
  }

  @Test
  void tellsApartFunctionsThatBranch() {
    Term first = lambda(x, NAT, test(x.use(), on("zero", nat(0)), nat(1)));
    Term second = lambda(y, NAT, test(y.use(), on("zero", nat(1)), nat(0)));
    Term function = arrow(NAT, NAT);
    program.function(
        "same",
        List.of(),
        type("Eq", function, first, first),
        make("refl", List.of(function), first));
    assertThat(program.problems()).isEmpty();
    program.function(
        "differ",
        List.of(),
        type("Eq", function, first, second),
        make("refl", List.of(function), first));
    assertThat(program.onlyProblem(TypeProblem.Mismatch.class).span()).isEqualTo(at("refl"));
  }

  private Declarations head(Term length) {
    Binder vector = Binder.of("vector", type("Vec", INT, length));
    Binder head = Binder.of("head", INT);
    return program.function(
        "head",
        List.of(x, vector),
        INT,
        match(
            vector.use(),
            on("cons", head.use(), p, head, Binder.of("tail", type("Vec", INT, p.use())))));
  }

  private Declarations append(boolean keepsHead) {
    Binder left = Binder.of("left", type("Vec", INT, x.use()));
    Binder right = Binder.of("right", type("Vec", INT, y.use()));
    Binder head = Binder.of("head", INT);
    Binder tail = Binder.of("tail", type("Vec", INT, p.use()));
    Term rest = call("append", p.use(), y.use(), tail.use(), right.use());
    Term longer = make("cons", List.of(INT), call("add", y.use(), p.use()), head.use(), rest);
    return program.function(
        "append",
        List.of(x, y, left, right),
        type("Vec", INT, call("add", y.use(), x.use())),
        match(
            left.use(),
            on("nil", right.use()),
            on("cons", keepsHead ? longer : rest, p, head, tail)));
  }

  private static Term equal(Term left, Term right) {
    return type("Eq", NAT, left, right);
  }

  private static Term refl(Term value) {
    return make("refl", List.of(NAT), value);
  }

  private static Term succ(Binder number) {
    return make("succ", number.use());
  }
}
