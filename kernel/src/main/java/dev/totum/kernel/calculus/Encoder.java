package dev.totum.kernel.calculus;

import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.calculus.Expression.Use;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Translates data types to their Scott encodings and matches to applications (section 3). The
 * program need not be total. It comes from the thesis's syntax, where no two things share a name.
 */
public final class Encoder {
  private final Program program;
  private final Budget budget;
  private final Map<Name, Expression> meanings = new HashMap<>();
  private final List<Defined> definitions = new ArrayList<>();
  private final Defined fix = Fixpoint.definition();

  public Encoder(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
    definitions.add(fix);
  }

  /** In order, each after those that it uses. */
  public List<Defined> definitions() {
    return List.copyOf(definitions);
  }

  /** Adds one block. Gives what keeps it from being encoded, if anything does. */
  public Optional<String> add(List<DataType> types, List<Declaration.Function> functions) {
    try {
      types.forEach(Encoder::requireSimple);
      for (int i = 0; i < types.size(); i++) {
        define(
            types.get(i).name(),
            kind(types.get(i)),
            recursiveType(types.subList(i, types.size()), meanings));
      }
      types.forEach(
          type ->
              type.alternatives()
                  .forEach(
                      each -> defineConstructor(type, program.constructor(each.constructor()))));
      defineFunctions(
          functions.stream().filter(function -> !TermEncoding.isKind(function.result())).toList());
      return Optional.empty();
    } catch (TermEncoding.Unsupported unsupported) {
      return Optional.ofNullable(unsupported.getMessage());
    }
  }

  private static void requireSimple(DataType type) {
    if (!type.indices().isEmpty() || !type.parameters().stream().allMatch(Binder::bindsType)) {
      throw new TermEncoding.Unsupported("indices, or parameters that are not of type Set");
    }
  }

  private Expression kind(DataType type) {
    return terms(meanings).bind(Quantifier.PI, type.parameters(), () -> Expression.TYPE);
  }

  /** The first of some mutual types, with the later ones defined inside it (Bekic's lemma). */
  private Expression recursiveType(List<DataType> types, Map<Name, Expression> outer) {
    DataType first = types.getFirst();
    Variable self = new Variable(first.name().display());
    Map<Name, Expression> inner = new HashMap<>(outer);
    inner.put(first.name(), new Use(self));
    for (int i = 1; i < types.size(); i++) {
      inner.put(types.get(i).name(), recursiveType(types.subList(i, types.size()), inner));
    }
    TermEncoding terms = terms(inner);
    Use result = new Use(new Variable("R"));
    Expression analysis = result;
    for (Declaration.Alternative alternative : first.alternatives().reversed()) {
      Constructor constructor = program.constructor(alternative.constructor());
      // Its own parameters are bound and at once replaced, so that all cases share the type's.
      Expression handler =
          terms.bind(
              Quantifier.LAMBDA,
              constructor.parameters(),
              () -> terms.bind(Quantifier.PI, constructor.fields(), () -> result));
      for (Binder parameter : first.parameters()) {
        handler =
            new Reduction(budget)
                .step(new Expression.Application(handler, new Use(parameter.variable())))
                .orElseThrow();
      }
      analysis = Fixpoint.arrow(handler, analysis);
    }
    Expression polymorphic =
        new Binding(Quantifier.PI, result.variable(), Expression.TYPE, analysis);
    return new Binding(
        Quantifier.MU,
        self,
        kind(first),
        terms.bind(Quantifier.LAMBDA, first.parameters(), () -> polymorphic));
  }

  private void defineConstructor(DataType type, Constructor constructor) {
    TermEncoding terms = terms(meanings);
    List<Binder> binders =
        Stream.concat(constructor.parameters().stream(), constructor.fields().stream()).toList();
    define(
        constructor.name(),
        terms.bind(Quantifier.PI, binders, () -> terms.type(constructor.result())),
        terms.bind(
            Quantifier.LAMBDA,
            binders,
            () -> inhabit(terms.type(constructor.result()), type, constructor)));
  }

  /** Folds until the type is the case analysis itself, and there picks the constructor's case. */
  private Expression inhabit(Expression expected, DataType type, Constructor constructor) {
    Optional<Expression> next = new Reduction(budget).step(expected);
    if (next.isPresent()) {
      return new Expression.Fold(expected, inhabit(next.get(), type, constructor));
    }
    Binding polymorphic = (Binding) expected;
    List<Binding> cases = new ArrayList<>();
    Expression chosen = Expression.TYPE;
    Expression rest = polymorphic.body();
    for (Declaration.Alternative alternative : type.alternatives()) {
      Binding arrow = (Binding) rest;
      Variable handler = new Variable("if_" + alternative.constructor());
      cases.add(new Binding(Quantifier.LAMBDA, handler, arrow.type(), arrow.body()));
      chosen = alternative.constructor().equals(constructor.name()) ? new Use(handler) : chosen;
      rest = arrow.body();
    }
    Expression body =
        Expression.apply(
            chosen, constructor.fields().stream().map(field -> new Use(field.variable())).toList());
    for (Binding each : cases.reversed()) {
      body = new Binding(Quantifier.LAMBDA, each.variable(), each.type(), body);
    }
    return new Binding(Quantifier.LAMBDA, polymorphic.variable(), Expression.TYPE, body);
  }

  private void defineFunctions(List<Declaration.Function> functions) {
    for (int i = 0; i < functions.size(); i++) {
      define(
          functions.get(i).name(),
          signature(functions.get(i)),
          recursiveFunction(functions.subList(i, functions.size()), meanings));
    }
  }

  private Expression recursiveFunction(
      List<Declaration.Function> functions, Map<Name, Expression> outer) {
    Declaration.Function first = functions.getFirst();
    Variable self = new Variable(first.name().display());
    Map<Name, Expression> inner = new HashMap<>(outer);
    inner.put(first.name(), new Use(self));
    for (int i = 1; i < functions.size(); i++) {
      inner.put(
          functions.get(i).name(),
          recursiveFunction(functions.subList(i, functions.size()), inner));
    }
    TermEncoding terms = terms(inner);
    Expression body =
        terms.bind(
            Quantifier.LAMBDA, first.parameters(), () -> terms.body(first.body(), first.result()));
    List<Term> parts = new ArrayList<>();
    Terms.forEach(first.body(), parts::add);
    boolean recurs =
        parts.stream()
            .anyMatch(
                part ->
                    part instanceof Term.Call call
                        && functions.stream()
                            .anyMatch(each -> each.name().equals(call.function())));
    return recurs
        ? Expression.apply(
            fix,
            List.of(signature(first), new Binding(Quantifier.LAMBDA, self, signature(first), body)))
        : body;
  }

  private Expression signature(Declaration.Function function) {
    TermEncoding terms = terms(meanings);
    return terms.bind(Quantifier.PI, function.parameters(), () -> terms.type(function.result()));
  }

  private TermEncoding terms(Map<Name, Expression> known) {
    return new TermEncoding(program, known, budget);
  }

  private void define(Name name, Expression type, Expression value) {
    Defined defined =
        new Defined(name.display().equals(fix.name()) ? "fix'" : name.display(), type, value);
    definitions.add(defined);
    meanings.put(name, defined);
  }
}
