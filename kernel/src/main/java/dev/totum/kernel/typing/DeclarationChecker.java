package dev.totum.kernel.typing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Callable;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.AdmissibilityProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Checks the types in one declaration (Mugda 3.4 and 3.5), and throws {@link IllTyped} at the first
 * error. Each instance does one check.
 */
public final class DeclarationChecker {
  private final Context context;
  private final TermChecker terms;

  public DeclarationChecker(Program program, Evaluator evaluator, Span span) {
    context = new Context(program, evaluator, span);
    terms = new TermChecker(context);
  }

  /** Checks the parameters and indices of a data type, on which its constructors rely. */
  public void checkHeader(DataType data) {
    terms.declare(data.parameters());
    context.inClosure(() -> declareSmall(data.indices(), Sizes.isSized(data)));
  }

  /** Checks all that other declarations can see, which is everything but a function's body. */
  public void checkSignature(Declaration declaration) {
    switch (declaration) {
      case DataType data -> checkData(data);
      case Constructor constructor -> checkConstructor(constructor);
      case OpaqueType opaque -> {
        terms.declare(opaque.parameters());
        Objects.requireNonNullElse(opaque.holds(), List.<Term>of()).forEach(terms::checkSmallType);
        opaque.inherited().forEach(terms::checkSmallType);
      }
      case Callable callable -> {
        terms.declare(callable.parameters());
        terms.checkType(callable.result());
        if (callable instanceof Declaration.External external) {
          context.declare(new Binder(external.model().result(), external.result()));
          new BodyChecker(terms, new Value.ScalarType(Scalar.BOOLEAN))
              .check(external.model().ensures());
        }
      }
    }
  }

  /** The signatures of the function and of all that it names have passed. */
  public Findings checkBody(Declaration.Function function) {
    function.parameters().forEach(context::declare);
    for (Declaration.Decrease decrease : function.measure()) {
      context.inClosure(
          () ->
              new BodyChecker(terms, new Value.ScalarType(Scalar.EXACT)).check(decrease.amount()));
    }
    new BodyChecker(terms, context.eval(function.result())).check(function.body());
    return context.findings;
  }

  /** The signatures of all that the contract names have passed. */
  public void checkContract(Declaration declaration) {
    Contract contract = Contract.of(declaration);
    if (declaration instanceof Constructor constructor) {
      constructor.parameters().forEach(context::declare);
      constructor.fields().forEach(context::declare);
      checkContract(contract, constructor.result());
    } else if (declaration instanceof Callable callable) {
      callable.parameters().forEach(context::declare);
      checkContract(contract, callable.result());
    }
  }

  private void checkContract(Contract contract, Term result) {
    terms.declareSmall(contract.implicits());
    contract.requires().forEach(this::checkClause);
    context.declare(new Binder(contract.result(), result));
    contract.ensures().forEach(this::checkClause);
  }

  private void checkClause(Contract.Clause clause) {
    context.moveTo(clause.span());
    for (Proposition atom : clause.proposition().atoms().toList()) {
      context.require(
          clause.isIndex() || !(atom instanceof Proposition.At), Flaw.WRONG_OPERANDS, "At");
      if (atom instanceof Proposition.Holds(var test)) {
        terms.check(test, new Value.ScalarType(Scalar.BOOLEAN));
      } else {
        atom.terms().forEach(terms::infer);
      }
    }
  }

  private void checkData(DataType data) {
    checkHeader(data);
    Set<Name> seen = new HashSet<>();
    for (Alternative alternative : data.alternatives()) {
      Constructor constructor = context.program.constructor(alternative.constructor());
      context.require(seen.add(constructor.name()), Flaw.REPEATED_CONSTRUCTOR, constructor.name());
      Environment inner =
          terms.checkArguments(
              alternative.arguments(),
              constructor.parameters(),
              new Environment(),
              constructor.name());
      if (!data.indices().isEmpty()) {
        requireSameIndices(
            data,
            (DataType) context.program.type(constructor.result().name()),
            context.evaluator.eval(Terms.uses(constructor.parameters()), inner));
      }
    }
  }

  /** A shared constructor has one set of indices, so they must mean the same in both types. */
  private void requireSameIndices(DataType data, DataType smallest, List<Value> parameters) {
    Term anything = Scalar.VOID.type();
    Environment inner = new Environment().with(smallest.parameters(), parameters);
    context.requireEqual(
        context.eval(new Term.Pi(data.indices(), anything)),
        context.evaluator.eval(new Term.Pi(smallest.indices(), anything), inner));
  }

  /**
   * Fields must be small, and parameters must all show in the result. Otherwise a field could be
   * used at the type that holds it, and give back the whole as if it were a part (figure 3.6).
   */
  private void checkConstructor(Constructor constructor) {
    terms.declare(constructor.parameters());
    constructor.bounds().forEach(terms::checkSmallType);
    boolean sized = Sizes.isSized(context.program.type(constructor.result().name()));
    declareSmall(constructor.fields(), sized || constructor.name().equals(Sizes.SUCCESSOR));
    terms.checkType(constructor.result());
    int count = constructor.parameters().size();
    boolean wellFormed =
        context.program.type(constructor.result().name()) instanceof DataType data
            && data.parameters().size() == count
            && constructor
                .result()
                .arguments()
                .subList(0, count)
                .equals(Terms.uses(constructor.parameters()))
            && data.alternatives()
                .contains(new Alternative(constructor.name(), Terms.uses(data.parameters())));
    context.require(wellFormed, Flaw.WRONG_CONSTRUCTOR_RESULT, constructor.name());
    if (sized && !Admissibility.admits(constructor)) {
      throw new IllTyped(
          new AdmissibilityProblem(
              constructor.span(), constructor.name(), AdmissibilityProblem.Reason.CONSTRUCTOR));
    }
  }

  private void declareSmall(List<Binder> binders, boolean mayStartWithSize) {
    int sizes =
        mayStartWithSize && !binders.isEmpty() && binders.getFirst().type().equals(Sizes.TYPE)
            ? 1
            : 0;
    terms.declare(binders.subList(0, sizes));
    terms.declareSmall(binders.subList(sizes, binders.size()));
  }
}
