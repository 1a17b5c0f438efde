package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.logic.Behaviour;
import dev.totum.kernel.logic.Behaviour.Trait;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Meanings;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.problem.ProofProblem.Purpose;
import dev.totum.kernel.problem.ProofProblem.Reason;
import java.util.List;

/** Runs one term that is not a control term on a path. */
final class Steps {
  private final Walk walk;
  private final Logic logic;
  private final Nodes nodes;
  private final Meanings meanings;
  private final boolean needsUnsteady;

  Steps(Walk walk) {
    this.walk = walk;
    this.logic = walk.logic;
    this.nodes = logic.nodes();
    this.meanings = walk.meanings;
    this.needsUnsteady = logic.definitions().needsUnsteady(walk.function);
  }

  /** Gives its value, which is called {@code name} if nothing is known of it. */
  Node run(Term term, String name, Path path) {
    return switch (term) {
      case Term.Local local -> meanings.value(local);
      case Term.Literal literal -> meanings.value(literal);
      case Term.Null nothing -> {
        if (path.isErased()) {
          refuse(nothing.span(), Reason.PROOF_USES_NULL, walk.function.name(), path);
        }
        yield meanings.value(nothing);
      }
      case Term.Convert convert -> run(convert.value(), name, path);
      case Term.Implied implied -> step(implied.call(), name, path, false);
      case Term.Lambda lambda -> {
        walk.lambda(lambda, path.fork());
        yield isFixed(path) ? meanings.compute(lambda) : nodes.unknown(name, null);
      }
      default -> step(term, name, path, true);
    };
  }

  /** The host may leave out a call that it makes by itself, so that one ensures nothing. */
  private Node step(Term term, String name, Path path, boolean written) {
    Terms.children(term).forEach(part -> operand(part, path));
    Behaviour behaviour = logic.behaviours().ofStep(term);
    boolean linked = behaviour.isRepeatable() || (isFixed(path) && !behaviour.has(Trait.OPAQUE));
    walk.tookAsFixed |= linked && !behaviour.isRepeatable();
    Span span =
        switch (term) {
          case Term.Call call -> call.span();
          case Term.Downcast cast -> cast.span();
          default -> path.place;
        };
    Name subject = term instanceof Term.Call call ? call.function() : walk.function.name();
    if (term instanceof Term.Field field && mayOpen(path)) {
      Node whole = meanings.value(field.value());
      return new Families(logic)
          .open(path, whole, field.constructor(), List.of())
          .get(field.index());
    }
    Node value = linked ? meanings.compute(term) : unknown(term, name);
    if (linked && term instanceof Term.Call call && mayHaveIndicesOfManyTypes(call)) {
      Node alias = unknown(term, name);
      path.assume(nodes.equal(alias, value));
      value = alias;
    }
    if (term instanceof Term.Call call && walk.casts.contains(call)) {
      cast(call, behaviour, path);
    }
    Uses uses = new Uses(walk, path);
    Instance contract = uses.instance(term, value);
    if (contract != null) {
      walk.staleness.beforeInferring(term, path);
      uses.require(contract, term);
    }
    if (!behaviour.isRepeatable()) {
      walk.forgetWritesOf(term, path);
    }
    if (!path.isErased()) {
      path.assume(linked ? meanings.defined(Head.Outcome.RETURNS, term) : nodes.constant(true));
    } else if (logic.isStrict()) {
      path.returned =
          nodes.and(
              path.returned,
              linked
                  ? meanings.defined(Head.Outcome.RETURNS, term)
                  : nodes.unknown("", Scalar.BOOLEAN));
    } else {
      erase(term, behaviour, linked, span, subject, path);
    }
    if (contract != null && written) {
      uses.ensure(contract);
    }
    if (term instanceof Term.Operate operate && mayOpen(path)) {
      path.assume(nodes.within(value, operate.type()));
    }
    return value;
  }

  /**
   * Calls that differ only in their type arguments are one node, and a node has one set of indices.
   * Where the types of those depend on the type arguments, each call needs a node of its own.
   */
  private boolean mayHaveIndicesOfManyTypes(Term.Call call) {
    Declaration.Callable callee = logic.program().callable(call.function());
    return callee.parameters().stream().anyMatch(Binder::bindsType)
        && walk.staleness.effects().reachedFrom(callee.result()).stream()
            .flatMap(part -> logic.types().constructors(part).stream().flatMap(List::stream))
            .flatMap(each -> Contract.of(logic.program().constructor(each)).implicits().stream())
            .anyMatch(implicit -> Terms.any(implicit.type(), Term.Local.class::isInstance));
  }

  /** A body in A-normal form has only atoms here. Anything else is run, and then remembered. */
  private void operand(Term part, Path path) {
    switch (Terms.unconverted(part)) {
      case Term.Local local -> {}
      case Term.Literal literal -> {}
      case Term.NamedType type -> {}
      case Term.ScalarType type -> {}
      case Term.Pi type -> {}
      case Term.Universe type -> {}
      case Term nested -> meanings.remember(nested, run(nested, "", path));
    }
  }

  /** A proof does not run, so it teaches nothing by not throwing: that has to be shown. */
  private void erase(
      Term term, Behaviour behaviour, boolean linked, Span span, Name subject, Path path) {
    if (behaviour.has(Trait.OPAQUE)) {
      refuse(span, Reason.PROOF_HAS_EFFECT, subject, path);
      return;
    }
    Node returns =
        linked ? meanings.defined(Head.Outcome.RETURNS, term) : nodes.unknown("", Scalar.BOOLEAN);
    if ((behaviour.has(Trait.READS) && Terms.children(term).stream().anyMatch(this::mayConjure))
        || (behaviour.has(Trait.THROWS) && !walk.goals.holds(path, returns))) {
      refuse(span, Reason.PROOF_THROWS, subject, path);
    } else {
      path.assume(returns);
    }
  }

  /**
   * Whether it may hold a function whose result would be a fact. A function value is taken to
   * return, but one that always throws can have any result type.
   */
  private boolean mayConjure(Term operand) {
    Term type = logic.types().of(Terms.unconverted(operand));
    Effects effects = walk.staleness.effects();
    return type != null
        && effects.reachedFrom(type).stream()
            .flatMap(part -> logic.program().arrow(part).stream())
            .flatMap(arrow -> effects.reachedFrom(arrow.result()).stream())
            .anyMatch(logic.behaviours()::isDemanding);
  }

  /** The paper's reflect. */
  private void cast(Term.Call call, Behaviour behaviour, Path path) {
    if (!(logic.program().callable(call.function()) instanceof Declaration.Function callee
        && callee.partial())) {
      return;
    }
    if (!behaviour.isRepeatable()) {
      refuse(call.span(), Reason.CAST_NOT_REPEATABLE, callee.name(), path);
      return;
    }
    walk.goals.require(
        path,
        meanings.defined(Head.Outcome.ENDS, call),
        nodes.of(new Head.Terminates(), List.of(meanings.compute(call))),
        new Goals.Want(call.span(), Purpose.CAST, callee.name(), ""));
  }

  private void refuse(Span span, Reason reason, Name subject, Path path) {
    if (!walk.goals.isUnreachable(path)) {
      walk.goals.report(new ProofProblem.Unusable(span, reason, subject));
      // The function is refused, and more errors on this path would only follow from this one.
      path.assume(nodes.constant(false));
    }
  }

  /**
   * Whether function values and containers count as never changing. They do not where something is
   * required of a container's length: two calls could then fix it at two lengths.
   */
  private boolean isFixed(Path path) {
    return path.isErased() && !logic.isStrict() && !needsUnsteady;
  }

  private boolean mayOpen(Path path) {
    return !(path.isErased() && logic.isStrict());
  }

  private Node unknown(Term term, String name) {
    String shown =
        name.isEmpty() && term instanceof Term.Call call ? call.function() + "(...)" : name;
    return nodes.unknown(shown, logic.types().scalarOf(term));
  }
}
