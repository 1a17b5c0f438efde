package dev.totum.kernel;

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
import static dev.totum.kernel.testing.Declarations.constructor;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.testing.Declarations;
import java.util.List;
import org.junit.jupiter.api.Test;

class KernelTest {
  @Test
  void groupsMutualFunctionsWithCalleesFirst() {
    Declarations program = naturals().function("main", List.of(), BOOLEAN, call("even", nat(2)));
    parity(program, "even", true, "odd");
    parity(program, "odd", false, "even");
    Verdict verdict = program.check();
    assertThat(verdict.problems()).isEmpty();
    assertThat(
            verdict.checked().groups().stream()
                .map(group -> group.stream().map(Declaration::name).toList().toString())
                .toList())
        .containsExactly("[add]", "[even, odd]", "[main]")
        .inOrder();
  }

  @Test
  void seesACallInsideALambda() {
    Term later = lambda(Binder.of("x", INT), INT, call("spin"));
    assertThat(
            new Declarations()
                .function("spin", List.of(), INT, apply(later, number(0)))
                .onlyProblem(TerminationProblem.class)
                .span())
        .isEqualTo(at("spin"));
  }

  @Test
  void leavesOutTheCallersOfARefusedFunctionWithoutBlamingThem() {
    Verdict verdict =
        naturals()
            .function("spin", List.of(), NAT, call("spin"))
            .function("user", List.of(), NAT, call("spin"))
            .check();
    assertThat(verdict.problems()).hasSize(1);
    assertThat(verdict.checked().contains(Name.of("user"))).isFalse();
    assertThat(verdict.checked().contains(Name.of("add"))).isTrue();
  }

  @Test
  void neverUnfoldsARefusedFunctionNorBlamesWhatNeedsIt() {
    Declarations program =
        naturals()
            .withEquality()
            .function("spin", List.of(), NAT, call("spin"))
            .function(
                "proof",
                List.of(),
                type("Eq", NAT, call("spin"), nat(0)),
                make("refl", List.of(NAT), nat(0)));
    program.onlyProblem(TerminationProblem.class);
    assertThat(program.check().checked().contains(Name.of("proof"))).isFalse();
  }

  @Test
  void refusesACircularProof() {
    Term absurd = type("Eq", NAT, nat(0), nat(1));
    assertThat(
            naturals()
                .withEquality()
                .function("proof", List.of(), absurd, call("proof"))
                .onlyProblem(TerminationProblem.class)
                .span())
        .isEqualTo(at("proof"));
  }

  @Test
  void doesNotRunABodyToCheckIt() {
    Binder big = Binder.of("big", NAT);
    Term body =
        new Term.Let(
            big, call("ack", nat(4), nat(4)), test(big.use(), on("zero", nat(0)), big.use()));
    Term same = type("Eq", NAT, call("ack", nat(4), nat(4)), call("ack", nat(4), nat(4)));
    Program program =
        ackermann()
            .function("run", List.of(), NAT, body)
            .function(
                "same", List.of(), same, make("refl", List.of(NAT), call("ack", nat(4), nat(4))))
            .program();
    assertThat(Kernel.check(program, Limits.STANDARD.with(Limit.EVALUATION_STEPS, 500)).problems())
        .isEmpty();
  }

  @Test
  void stopsAtALimitAndKeepsTheOtherVerdicts() {
    Program program =
        ackermann()
            .function(
                "huge",
                List.of(),
                type("Eq", NAT, call("ack", nat(4), nat(4)), nat(0)),
                make("refl", List.of(NAT), nat(0)))
            .function(
                "small",
                List.of(),
                type("Eq", NAT, call("ack", nat(1), nat(1)), nat(3)),
                make("refl", List.of(NAT), nat(3)))
            .program();
    Verdict verdict = Kernel.check(program, Limits.STANDARD.with(Limit.EVALUATION_STEPS, 1000));
    assertThat(verdict.problems())
        .containsExactly(
            new Problem.LimitReached(at("huge"), Name.of("huge"), Limit.EVALUATION_STEPS, 1000));
    assertThat(verdict.checked().contains(Name.of("small"))).isTrue();
  }

  @Test
  void survivesATermTooDeepForTheStack() {
    Term deep = nat(0);
    for (int i = 0; i < 300_000; i++) {
      deep = make("succ", deep);
    }
    Verdict verdict = naturals().function("deep", List.of(), NAT, deep).check();
    assertThat(verdict.problems())
        .containsExactly(new Problem.TooDeep(at("deep"), Name.of("deep")));
    assertThat(verdict.checked().contains(Name.of("add"))).isTrue();
  }

  @Test
  void checksALongChainOfCallsWithoutRunningAny() {
    Declarations program = new Declarations();
    for (int i = 0; i < 20_000; i++) {
      program.function("f" + i, List.of(), INT, i == 19_999 ? number(0) : call("f" + (i + 1)));
    }
    assertThat(
            Kernel.check(program.program(), Limits.STANDARD.with(Limit.EVALUATION_STEPS, 20))
                .checked()
                .groups())
        .hasSize(20_000);
  }

  @Test
  void reportsAnUndeclaredNameOnce() {
    Declarations program =
        new Declarations()
            .function("lost", List.of(), type("Missing"), number(0))
            .function("user", List.of(), INT, call("lost"));
    assertThat(program.problems())
        .containsExactly(
            new TypeProblem.Malformed(at("lost"), TypeProblem.Flaw.UNDECLARED, "Missing"));
  }

  @Test
  void refusesAFunctionThatHidesATypeFromPositivity() {
    Declarations program =
        new Declarations()
            .data("D", constructor("d", type("D"), Binder.of("f", call("Hidden"))))
            .function("Hidden", List.of(), SET, arrow(type("D"), type("D")));
    assertThat(program.onlyProblem(TypeProblem.Malformed.class).flaw())
        .isEqualTo(TypeProblem.Flaw.CIRCULAR);
    assertThat(program.check().checked().groups()).isEmpty();
  }

  @Test
  void refusesASignatureThatNeedsItself() {
    assertThat(
            new Declarations()
                .function("T", List.of(), call("T"), number(0))
                .onlyProblem(TypeProblem.Malformed.class)
                .flaw())
        .isEqualTo(TypeProblem.Flaw.CIRCULAR);
  }

  private static void parity(Declarations program, String name, boolean ofZero, String other) {
    Binder n = Binder.of("n", NAT);
    Binder p = Binder.of("p", NAT);
    program.function(
        name,
        List.of(n),
        BOOLEAN,
        match(n.use(), on("zero", Term.Literal.of(ofZero)), on("succ", call(other, p.use()), p)));
  }

  private static Declarations ackermann() {
    Binder m = Binder.of("m", NAT);
    Binder n = Binder.of("n", NAT);
    Binder p = Binder.of("p", NAT);
    Binder q = Binder.of("q", NAT);
    Term inner =
        match(
            n.use(),
            on("zero", call("ack", p.use(), nat(1))),
            on("succ", call("ack", p.use(), call("ack", m.use(), q.use())), q));
    return naturals()
        .withEquality()
        .function(
            "ack",
            List.of(m, n),
            NAT,
            match(m.use(), on("zero", make("succ", n.use())), on("succ", inner, p)));
  }
}
