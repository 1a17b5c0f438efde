package dev.totum.processor.translate.body;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the type arguments of a call, which javac infers but does not tell. The kernel concludes
 * from a type what its values can hold, so a guess may be too wide, but never too narrow.
 */
final class TypeArguments {
  private final Body body;
  private final List<Binder> parameters;

  /** For each variable, the types whose values it has to cover. */
  private final Map<Variable, List<Term>> covered = new HashMap<>();

  /** What some function can take, which counts only if no value says more. */
  private final Map<Variable, Term> accepted = new HashMap<>();

  private TypeArguments(Body body, List<Binder> parameters) {
    this.body = body;
    this.parameters = parameters;
  }

  /** Type arguments, the values converted to fit them, and the type of the result. */
  record Instance(List<Term> types, List<Term> values, Term result) {
    Term.Call call(Signature callee, Span span) {
      return new Term.Call(
          callee.name(), Stream.concat(types.stream(), values.stream()).toList(), span);
    }
  }

  static Instance instantiate(
      Body body,
      List<Binder> typeParameters,
      List<Binder> parameters,
      Term result,
      List<Atom> arguments,
      @Nullable Term expected) {
    TypeArguments search = new TypeArguments(body, typeParameters);
    if (expected != null) {
      search.match(result, expected, false);
    }
    // The type of the result is javac's own, so what it says is final.
    Map<Variable, Term> settled = new HashMap<>();
    search.covered.keySet().forEach(variable -> settled.put(variable, search.guess(variable)));
    for (int i = 0; i < parameters.size(); i++) {
      if (!(arguments.get(i).term() instanceof Term.Null)) {
        search.match(parameters.get(i).type(), arguments.get(i).type(), false);
      }
    }
    List<Term> types =
        typeParameters.stream()
            .map(Binder::variable)
            .map(
                variable ->
                    settled.containsKey(variable) ? settled.get(variable) : search.guess(variable))
            .toList();
    TypeSubstitution substitution = TypeSubstitution.of(typeParameters, types);
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Term type = substitution.apply(parameters.get(i).type());
      values.add(body.conversions().convert(arguments.get(i), type).term());
    }
    return new Instance(types, values, substitution.apply(result));
  }

  private Term guess(Variable variable) {
    List<Term> types = covered.get(variable);
    Term object = body.types().object();
    return types == null
        ? accepted.getOrDefault(variable, object)
        : types.stream()
            .filter(wide -> types.stream().allMatch(other -> covers(wide, other)))
            .findFirst()
            .orElse(object);
  }

  private boolean covers(Term wide, Term narrow) {
    if (wide.equals(narrow) || wide.equals(body.types().object())) {
      return true;
    }
    return wide instanceof NamedType above
        && body.types().upperBound(narrow, body.scope()) instanceof NamedType below
        && body.types()
            .asSuper(below, above.name())
            .filter(
                seen ->
                    IntStream.range(0, above.arguments().size())
                        .allMatch(i -> covers(above.arguments().get(i), seen.arguments().get(i))))
            .isPresent();
  }

  private void match(Term declared, Term actual, boolean onlyTaken) {
    if (declared instanceof Term.Local(Variable variable)) {
      if (actual.equals(Scalar.VOID.type())) {
        return;
      }
      Term type =
          actual instanceof Term.ScalarType(Scalar scalar) ? body.types().box(scalar) : actual;
      if (onlyTaken) {
        accepted.putIfAbsent(variable, type);
      } else {
        covered.computeIfAbsent(variable, key -> new ArrayList<>()).add(type);
      }
    } else if (!parameters.isEmpty()
        && declared instanceof NamedType pattern
        && !pattern.arguments().isEmpty()
        && body.types().upperBound(actual, body.scope()) instanceof NamedType type) {
      body.types()
          .asSuper(type, pattern.name())
          .ifPresent(seen -> matchAll(pattern, seen, onlyTaken));
    }
  }

  private void matchAll(NamedType pattern, NamedType type, boolean onlyTaken) {
    for (int i = 0; i < pattern.arguments().size(); i++) {
      match(
          pattern.arguments().get(i),
          type.arguments().get(i),
          onlyTaken || body.types().onlyTakes(pattern, i));
    }
  }
}
