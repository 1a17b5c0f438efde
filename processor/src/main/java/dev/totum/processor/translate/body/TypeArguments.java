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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the type arguments of a call, which javac infers but does not tell. A poor guess costs
 * only a conversion, since javac has checked the call.
 */
final class TypeArguments {
  private final Body body;
  private final List<Binder> parameters;
  private final Map<Variable, Term> found = new HashMap<>();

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
      search.match(result, expected);
    }
    // A type argument is exact, where a plain argument may be of a subtype; so those come first.
    for (boolean plain : List.of(false, true)) {
      for (int i = 0; i < parameters.size(); i++) {
        if ((parameters.get(i).type() instanceof Term.Local) == plain) {
          search.match(parameters.get(i).type(), arguments.get(i).type());
        }
      }
    }
    List<Term> types =
        typeParameters.stream()
            .map(p -> search.found.getOrDefault(p.variable(), body.types().object()))
            .toList();
    TypeSubstitution substitution = TypeSubstitution.of(typeParameters, types);
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Term type = substitution.apply(parameters.get(i).type());
      values.add(body.conversions().convert(arguments.get(i), type).term());
    }
    return new Instance(types, values, substitution.apply(result));
  }

  private void match(Term declared, Term actual) {
    if (declared instanceof Term.Local(Variable variable)) {
      if (actual instanceof Term.ScalarType(Scalar scalar)) {
        if (scalar != Scalar.VOID) {
          found.putIfAbsent(variable, body.types().box(scalar));
        }
      } else if (!actual.equals(body.types().object())) {
        found.putIfAbsent(variable, actual);
      }
    } else if (!parameters.isEmpty()
        && declared instanceof NamedType pattern
        && !pattern.arguments().isEmpty()
        && body.types().upperBound(actual, body.scope()) instanceof NamedType type) {
      body.types().asSuper(type, pattern.name()).ifPresent(seen -> matchAll(pattern, seen));
    }
  }

  private void matchAll(NamedType pattern, NamedType type) {
    for (int i = 0; i < pattern.arguments().size(); i++) {
      match(pattern.arguments().get(i), type.arguments().get(i));
    }
  }
}
