package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.elaborate.Row.Subject;
import dev.totum.kernel.text.syntax.Definition;
import java.util.ArrayList;
import java.util.List;

/**
 * Elaborates a fun, cofun or let. It takes as many arguments at once as its clauses have patterns.
 */
record Functions(Expressions expressions, Definition.Function function) {
  /** Until it is defined, and for good if its body is refused, it stands there as an external. */
  Global declare() {
    Scope scope = new Scope();
    Term type = expressions.type(function.type(), scope);
    int arity =
        function.clauses().isEmpty()
            ? Integer.MAX_VALUE
            : function.clauses().getFirst().patterns().size();
    List<Binder> parameters = new ArrayList<>();
    Value rest = expressions.eval(type, scope);
    while (parameters.size() < arity
        && expressions.evaluator().force(rest) instanceof Value.Pi pi) {
      parameters.add(expressions.parameter(pi, nameOf(parameters.size(), pi)));
      scope.declare(parameters.getLast());
      rest = expressions.result(pi, parameters.getLast().use(), scope);
    }
    if (!function.clauses().isEmpty() && parameters.size() < arity) {
      throw TextError.type(
          function.clauses().getFirst().span(),
          "this clause has "
              + arity
              + " patterns, but "
              + function.name()
              + " takes only "
              + parameters.size()
              + " arguments");
    }
    Name name = Name.of(function.name());
    expressions
        .signature()
        .put(new Declaration.External(name, parameters, expressions.quote(rest), List.of()));
    return new Global(name, Global.Kind.FUNCTION, type, parameters.size());
  }

  Declaration.Function define() {
    Declaration.Callable declared =
        (Declaration.Callable) expressions.signature().declaration(Name.of(function.name()));
    Scope scope = new Scope();
    List<Subject> parameters = new ArrayList<>();
    for (Binder parameter : declared.parameters()) {
      parameters.add(
          new Subject(new Typed(parameter.use(), expressions.eval(parameter.type(), scope))));
      scope.declare(parameter);
    }
    Term body =
        new CaseTrees(
                expressions,
                scope,
                parameters,
                expressions.eval(declared.result(), scope),
                function.span())
            .compile(function.clauses());
    return new Declaration.Function(
        declared.name(),
        declared.parameters(),
        declared.result(),
        List.of(),
        body,
        function.span());
  }

  private static String nameOf(int position, Value.Pi pi) {
    return Expressions.parameterName(pi).isEmpty()
        ? "x" + (position + 1)
        : Expressions.parameterName(pi);
  }
}
