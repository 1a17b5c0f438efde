package dev.totum.kernel.typing;

import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Forms;
import dev.totum.kernel.eval.Unifier;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.AdmissibilityProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.ArrayList;
import java.util.List;

/** A data type at given parameters and indices. */
record DataInstance(DataType declaration, List<Value> arguments, Context context) {
  static DataInstance of(Value type, Context context) {
    if (type instanceof Value.NamedType named
        && context.program.type(named.name()) instanceof DataType data) {
      if (data.coinductive() && Sizes.isSized(data)) {
        Value depth = context.evaluator.force(named.arguments().get(data.parameters().size()));
        if (!Forms.isInfinity(depth) && Forms.predecessor(depth) == null) {
          throw new IllTyped(
              new AdmissibilityProblem(
                  context.span(), data.name(), AdmissibilityProblem.Reason.CODATA_PATTERN));
        }
      }
      return new DataInstance(data, named.arguments(), context);
    }
    throw context.malformed(
        Flaw.NOT_DATA, type instanceof Value.NamedType named ? named.name() : "");
  }

  Alternative alternative(Name constructor) {
    for (Alternative alternative : declaration.alternatives()) {
      if (alternative.constructor().equals(constructor)) {
        return alternative;
      }
    }
    throw context.malformed(Flaw.FOREIGN_CONSTRUCTOR, constructor);
  }

  /** A new environment that binds the constructor's parameters as they are in this type. */
  Environment parametersOf(Alternative alternative) {
    Environment own = new Environment().with(declaration.parameters(), arguments);
    return new Environment()
        .with(
            context.program.constructor(alternative.constructor()).parameters(),
            context.evaluator.eval(alternative.arguments(), own));
  }

  /** Assumes that the constructor has built this type. False if the indices show it cannot have. */
  boolean assumeBuiltBy(Constructor constructor, Environment fields) {
    if (declaration.indices().isEmpty()) {
      return true;
    }
    List<Term> result = constructor.result().arguments();
    List<Value> built =
        context.evaluator.eval(
            result.subList(constructor.parameters().size(), result.size()), fields);
    return new Unifier(context.evaluator)
        .unify(built, arguments.subList(declaration.parameters().size(), arguments.size()));
  }

  /** The constructors that neither the indices nor what is known of the value rule out. */
  List<Name> possibleConstructors(Value value) {
    Value known = context.evaluator.assumptions().resolve(value);
    List<Name> possible = new ArrayList<>();
    for (Alternative alternative : declaration.alternatives()) {
      Constructor constructor = context.program.constructor(alternative.constructor());
      Environment fields = parametersOf(alternative);
      constructor
          .fields()
          .forEach(field -> fields.bind(field, new Value.Unknown(field.variable())));
      context.inBranch(
          () -> {
            if ((!(known instanceof Value.Constructed built)
                    || built.constructor().equals(constructor.name()))
                && assumeBuiltBy(constructor, fields)) {
              possible.add(constructor.name());
            }
          });
    }
    return possible;
  }
}
