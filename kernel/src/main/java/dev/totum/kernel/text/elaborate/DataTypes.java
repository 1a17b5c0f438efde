package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.eval.Quotation;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Elaborates a data or codata declaration, in two steps, so that a block's types see each other.
 */
record DataTypes(Expressions expressions, Definition.Data data) {
  void declare() {
    List<Binder> parameters = new ArrayList<>();
    Scope scope = parameters(parameters);
    Term kind = expressions.type(data.kind(), scope);
    List<Binder> indices = new ArrayList<>();
    Value rest = expressions.eval(kind, scope);
    while (force(rest) instanceof Value.Pi pi) {
      indices.add(expressions.parameter(pi, Expressions.parameterName(pi)));
      scope.declare(indices.getLast());
      rest = expressions.result(pi, indices.getLast().use(), scope);
    }
    if (!(force(rest) instanceof Value.Universe)) {
      throw TextError.type(data.kind().span(), "the type of " + data.name() + " must end in Set");
    }
    Name name = Name.of(data.name());
    signature()
        .name(
            new Global(
                name,
                Global.Kind.TYPE,
                curried(parameters, kind),
                parameters.size() + indices.size()));
    signature()
        .put(
            new DataType(name, parameters, indices, List.of(), Set.of(), data.span(), recursion()));
  }

  /** Fields of codata that mention a type of the block are delayed. */
  void define(Set<Name> block) {
    DataType declared = (DataType) signature().declaration(Name.of(data.name()));
    List<Alternative> alternatives = new ArrayList<>();
    List<Global> globals = new ArrayList<>();
    List<Declaration> constructors = new ArrayList<>();
    for (Definition.Case each : data.constructors()) {
      List<Binder> parameters = new ArrayList<>();
      Scope scope = parameters(parameters);
      Term type = expressions.type(each.type(), scope);
      Declaration.Constructor constructor =
          constructor(each, parameters, expressions.eval(type, scope), scope, block);
      constructors.add(constructor);
      globals.add(
          new Global(
              constructor.name(),
              Global.Kind.CONSTRUCTOR,
              curried(parameters, type),
              parameters.size() + constructor.fields().size()));
      alternatives.add(new Alternative(constructor.name(), Terms.uses(declared.parameters())));
    }
    globals.forEach(signature()::name);
    constructors.forEach(signature()::put);
    signature()
        .put(
            new DataType(
                declared.name(),
                declared.parameters(),
                declared.indices(),
                alternatives,
                Set.of(),
                data.span(),
                recursion()));
  }

  private Declaration.Constructor constructor(
      Definition.Case each, List<Binder> parameters, Value type, Scope scope, Set<Name> block) {
    List<Binder> fields = new ArrayList<>();
    Value rest = type;
    while (force(rest) instanceof Value.Pi pi) {
      // Positivity reads types as they are written, so they are computed first.
      Term field = Quotation.normal(expressions.domain(pi), expressions.evaluator());
      fields.add(
          Binder.of(
              Expressions.parameterName(pi),
              data.coinductive() && mentions(field, block) ? Delays.type(field) : field));
      scope.declare(fields.getLast());
      rest = expressions.result(pi, Delays.use(fields.getLast()), scope);
    }
    if (!(expressions.quote(force(rest)) instanceof Term.NamedType result)
        || !result.name().id().equals(data.name())
        || !result.arguments().subList(0, parameters.size()).equals(Terms.uses(parameters))) {
      String own =
          Stream.concat(
                  Stream.of(data.name()),
                  data.parameters().stream().map(Definition.Parameter::name))
              .collect(Collectors.joining(" "));
      throw TextError.type(
          each.span(),
          each.name() + " must build " + own + ", but it builds " + expressions.show(rest));
    }
    return new Declaration.Constructor(
        Name.of(each.name()), parameters, List.of(), fields, result, each.span());
  }

  /** Gives a scope with new variables for the parameters, and adds these to the list. */
  private Scope parameters(List<Binder> binders) {
    Scope scope = new Scope();
    for (Definition.Parameter parameter : data.parameters()) {
      Binder binder = Binder.of(parameter.name(), expressions.type(parameter.type(), scope));
      binders.add(binder);
      scope.declare(binder);
      scope =
          scope.with(
              parameter.name(), new Typed(binder.use(), expressions.eval(binder.type(), scope)));
    }
    return scope;
  }

  private static Term curried(List<Binder> parameters, Term result) {
    Term type = result;
    for (Binder parameter : parameters.reversed()) {
      type = new Term.Pi(List.of(parameter), type);
    }
    return type;
  }

  private static boolean mentions(Term type, Set<Name> names) {
    return (type instanceof Term.NamedType named && names.contains(named.name()))
        || Terms.children(type).stream().anyMatch(part -> mentions(part, names));
  }

  private Declaration.Recursion recursion() {
    return data.coinductive() ? Declaration.Recursion.COINDUCTIVE : Declaration.Recursion.INDUCTIVE;
  }

  private Value force(Value value) {
    return expressions.evaluator().force(value);
  }

  private Signature signature() {
    return expressions.signature();
  }
}
