package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Meanings;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.problem.ProofProblem.Purpose;
import dev.totum.kernel.problem.ProofProblem.Reason;
import dev.totum.kernel.symbolic.Conditions;
import dev.totum.kernel.symbolic.Settled;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One pass over one function: what its paths share, and what must hold where they end. */
final class Walk {
  /** What a pass must show. */
  enum Aim {
    /** Everything, for data that holds no null. */
    ALL,
    /** What termination rests on, for any data. */
    TERMINATION,
    /** The result's conditions, for any data. */
    RESULT
  }

  final Logic logic;
  final Declaration.Function function;
  final Meanings meanings;
  final Goals goals;
  final Settled settled;
  final Nulls nulls;
  final Staleness staleness;
  final Set<Term.Call> casts;

  /** The missing cases and throws that coverage found, less those that a path does reach. */
  final Set<Span> excused;

  boolean tookAsFixed;

  private final Aim aim;
  private final Instance own;

  Walk(
      Logic logic,
      Declaration.Function function,
      Aim aim,
      Settled settled,
      Nulls nulls,
      Staleness staleness,
      Set<Span> suspects) {
    this.logic = logic;
    this.function = function;
    this.aim = aim;
    this.settled = settled;
    this.nulls = nulls;
    this.staleness = staleness;
    this.excused = new HashSet<>(suspects);
    this.goals = new Goals(logic, function.span());
    this.casts = aim == Aim.RESULT ? Set.of() : Proofs.casts(function.body());
    List<Node> parameters =
        function.parameters().stream()
            .filter(binder -> !binder.bindsType())
            .map(b -> logic.nodes().unknown(b.variable().name(), Nodes.scalar(b.type())))
            .toList();
    this.own = new Instance(logic, function, parameters, nothing(), name -> name);
    this.meanings = own.meanings;
  }

  /** Follows every path, and gives what could not be shown. */
  List<ProofProblem> run() {
    if (!hasGoalAtEachEnd() && !Terms.any(function.body(), this::hasGoalAt)) {
      return List.of();
    }
    Path start =
        new Path(function.span(), Proofs.isLemma(function) ? 1 : 0, logic.nodes().constant(true));
    for (int i = 0; i < own.implicits.size(); i++) {
      Binder implicit = own.contract.implicits().get(i);
      start.implicits.put(implicit.variable().name(), own.implicits.get(i));
      start.implicitTypes.put(implicit.variable().name(), implicit.type());
    }
    own.contract.requires().forEach(clause -> own.assume(clause, start));
    start.given = new HashSet<>(start.facts);
    start.given.addAll(start.shown);
    new Paths(this, false).follow(function.body(), start);
    return goals.problems();
  }

  /** A lambda may run at any later time, so it knows only what no write can undo. */
  void lambda(Term.Lambda lambda, Path path) {
    Paths paths = new Paths(this, true);
    staleness.inside(lambda, function, path);
    paths.forget(lambda.parameters());
    paths.follow(lambda.body(), path);
  }

  /** Forgets what the calls in some code may make untrue. */
  void forgetWritesOf(Term code, Path path) {
    staleness.afterAll(code, function, path);
  }

  /** Whether this pass has to show a clause that something requires. */
  boolean mustShow(Declaration source, Contract.Clause clause, Span span) {
    boolean critical = aim == Aim.TERMINATION && nulls.isCritical(source, clause);
    if (critical && nulls.needsUniformCaller(source)) {
      goals.report(new ProofProblem.Unusable(span, Reason.FAILS_FOR_NULL, source.name()));
    }
    return aim == Aim.ALL || critical;
  }

  /** Whether every path must be followed to its end. */
  boolean hasGoalAtEachEnd() {
    return Proofs.isLemma(function)
        || own.contract.ensures().stream().anyMatch(clause -> !settled.holdsAtEveryEnd(clause));
  }

  /** Whether a term asks for something that nothing else has shown. */
  boolean hasGoalAt(Term term) {
    return switch (term) {
      case Term.Call call ->
          Proofs.isPartOfCast(call.function())
              || isOpen(call, logic.program().callable(call.function()));
      case Term.Construct built -> isOpen(built, logic.program().constructor(built.constructor()));
      case Term.Throw thrown -> excused.contains(thrown.span());
      case Term.Unmatched unmatched -> excused.contains(unmatched.span());
      case Term.Match match -> match.otherwise() == null && excused.contains(match.span());
      default -> false;
    };
  }

  private boolean isOpen(Term use, Declaration source) {
    return Contract.of(source).requires().stream()
        .anyMatch(clause -> !settled.holdsAt(use, clause, source));
  }

  void returns(Term last, Node value, Path path) {
    meanings.bind(own.contract.result(), value);
    List<Contract.Clause> open =
        own.contract.ensures().stream()
            .filter(clause -> isNullCase(last) || !settled.holdsAfter(last, clause))
            .filter(clause -> aim != Aim.TERMINATION || Conditions.reads(clause, own.contract))
            .toList();
    Purpose condition = Proofs.isLemma(function) ? Purpose.PROOF : Purpose.RESULT;
    Demand demand = new Demand(logic, goals, path);
    demand.add(
        own,
        open,
        clause ->
            new Goals.Want(
                path.place,
                clause.isIndex() ? Purpose.RESULT_INDEX : condition,
                function.name(),
                clause.text()));
    demand.prove();
  }

  private static boolean isNullCase(Term last) {
    return last instanceof Term.Control;
  }

  /** A path ends in a throw or a missing case. */
  void fails(Term.Control last, Span span, Path path) {
    if (aim != Aim.ALL) {
      // Evaluators do not run a proof, so it must hold even where a null would make it throw.
      if (Proofs.isLemma(function)) {
        returns(last, nothing(), path);
      } else if (path.isErased() && !goals.isUnreachable(path)) {
        goals.report(new ProofProblem.Unusable(span, Reason.FAILS_FOR_NULL, function.name()));
      }
      return;
    }
    boolean throwsInProof = last instanceof Term.Throw && path.isErased();
    // Coverage lets a refinement rule a case out, but the source runs a cast's proof after its
    // call.
    boolean claimedInCast =
        last instanceof Term.Unmatched gap
            && gap.claimed()
            && path.isErased()
            && !Proofs.isLemma(function);
    if ((!throwsInProof && !claimedInCast && !excused.contains(span))
        || goals.isUnreachable(path)) {
      return;
    }
    new Families(logic).exhaustAll(path);
    if (last instanceof Term.Unmatched unmatched && unmatched.claimed()) {
      Node never = logic.nodes().constant(false);
      goals.require(
          path, never, never, new Goals.Want(span, Purpose.IMPOSSIBLE, function.name(), ""));
    } else if (!goals.isUnreachable(path)) {
      excused.remove(span);
      if (throwsInProof) {
        goals.report(new ProofProblem.Unusable(span, Reason.PROOF_THROWS, function.name()));
      }
    }
  }

  private Node nothing() {
    return logic.nodes().constant(Head.Token.NOTHING);
  }
}
