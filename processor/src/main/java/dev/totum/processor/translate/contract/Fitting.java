package dev.totum.processor.translate.contract;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.diagnostics.JavaSyntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Does for a string what javac does for code: checks that arguments fit, and infers types. */
record Fitting(Scope scope) {
  /** The type arguments of a use, its other arguments, and the type of its result. */
  record Instance(List<Term> types, List<Term> values, Term result) {}

  static String show(Term type) {
    return type.equals(Numbers.EXACT) ? "a whole number" : JavaSyntax.type(type);
  }

  /** The receiver, if there is one, goes to the first parameter. */
  Instance apply(
      List<Binder> parameters,
      Bounds bounds,
      Term result,
      @Nullable Atom receiver,
      List<? extends ExpressionTree> arguments,
      @Nullable Term hint) {
    List<Binder> generic = parameters.stream().filter(Binder::bindsType).toList();
    List<Term> wanted = Terms.types(parameters.subList(generic.size(), parameters.size()));
    Map<Variable, Term> found = new HashMap<>();
    List<Term> values = new ArrayList<>();
    if (receiver != null) {
      match(wanted.getFirst(), receiver.type(), found);
    }
    List<Term> declared = wanted.subList(receiver == null ? 0 : 1, wanted.size());
    if (declared.size() != arguments.size()) {
      throw new Invalid(
          "expected %d arguments, but found (%s)".formatted(declared.size(), arguments));
    }
    Values reader = new Values(scope);
    // What says most about the type arguments comes first.
    for (int round = 0; round < 4 && !generic.isEmpty(); round++) {
      if (round == (scope.introduces ? 0 : 1) && hint != null) {
        matchResult(result, hint, found);
      }
      for (int i = 0; i < arguments.size(); i++) {
        ExpressionTree argument = reader.decided(arguments.get(i));
        int turn =
            (argument instanceof NewClassTree ? 2 : 0)
                + (declared.get(i) instanceof Term.Local ? 1 : 0);
        if (turn == round && !Terms.uses(generic).stream().allMatch(use -> isFound(use, found))) {
          match(
              declared.get(i),
              reader.of(argument, fill(declared.get(i), generic, found)).type(),
              found);
        }
      }
    }
    for (Binder parameter : generic) {
      bounds.on(parameter.variable()).stream()
          .filter(bound -> !Terms.any(bound, Term.Local.class::isInstance))
          .findFirst()
          .ifPresent(bound -> found.putIfAbsent(parameter.variable(), bound));
    }
    for (Binder parameter : generic) {
      for (Term bound : bounds.on(parameter.variable())) {
        requireWithin(fill(parameter.use(), generic, found), fill(bound, generic, found));
      }
    }
    if (receiver != null) {
      values.add(widen(receiver, fill(wanted.getFirst(), generic, found), "the receiver").term());
    }
    for (int i = 0; i < arguments.size(); i++) {
      values.add(reader.at(arguments.get(i), fill(declared.get(i), generic, found)).term());
    }
    List<Term> types = generic.stream().map(each -> fill(each.use(), generic, found)).toList();
    return new Instance(types, values, fill(result, generic, found));
  }

  /** A comparison gives only a number, so no proof rests on that bound. */
  private void requireWithin(Term argument, Term bound) {
    boolean compares =
        bound instanceof NamedType named && named.name().id().equals("java.lang.Comparable");
    if (!compares && !fits(argument, bound)) {
      throw new Invalid("%s is outside the bound %s".formatted(show(argument), show(bound)));
    }
  }

  private static boolean isFound(Term parameter, Map<Variable, Term> found) {
    return parameter instanceof Term.Local(var variable) && found.containsKey(variable);
  }

  private Term fill(Term type, List<Binder> generic, Map<Variable, Term> found) {
    Term object = scope.catalog.types().object();
    List<Term> all =
        generic.stream().map(each -> found.getOrDefault(each.variable(), object)).toList();
    return TypeSubstitution.of(generic, all).apply(type);
  }

  private void matchResult(Term result, Term hint, Map<Variable, Term> found) {
    if (result instanceof NamedType named && hint instanceof NamedType above) {
      scope
          .catalog
          .types()
          .asSuper(named, above.name())
          .ifPresent(seen -> match(seen, hint, found));
    }
  }

  private void match(Term declared, Term actual, Map<Variable, Term> found) {
    CoreTypes types = scope.catalog.types();
    if (declared instanceof Term.Local(var variable)) {
      if (actual instanceof Term.ScalarType(var scalar)) {
        found.putIfAbsent(variable, types.box(scalar == Scalar.EXACT ? Scalar.INT : scalar));
      } else if (!actual.equals(types.object())) {
        found.putIfAbsent(variable, actual);
      }
    } else if (declared instanceof NamedType pattern && actual instanceof NamedType type) {
      List<Term> seen =
          types.asSuper(type, pattern.name()).map(NamedType::arguments).orElse(List.of());
      for (int i = 0; i < seen.size(); i++) {
        match(pattern.arguments().get(i), seen.get(i), found);
      }
    }
  }

  Atom convert(Atom value, Term type, Tree tree) {
    Scalar scalar = value.scalar().orElse(null);
    if (scalar != null && !(type instanceof Term.ScalarType)) {
      Scalar boxed = scalar == Scalar.EXACT ? Scalar.INT : scalar;
      Atom plain = scalar == boxed ? value : Numbers.cast(value, boxed, tree);
      return convert(
          Numbers.operate(Operator.BOX, scope.catalog.types().box(boxed), plain), type, tree);
    }
    if (value.scalar().isEmpty()
        && type instanceof Term.ScalarType
        && CoreTypes.scalarOf(value.type()).equals(CoreTypes.scalarOf(type))) {
      return Numbers.operate(Operator.UNBOX, type, value);
    }
    return widen(value, type, tree);
  }

  private Atom widen(Atom value, Term type, Object shown) {
    if (!fits(value.type(), type)) {
      throw new Invalid(
          "%s is %s, where %s is needed".formatted(shown, show(value.type()), show(type)));
    }
    if (scope.introduces && scope.hasImplicitValue(value.term()) && losesType(value, type)) {
      throw new Invalid(
          "%s is %s, but could be inferred to be any %s; make the implicit name a parameter"
              .formatted(shown, show(value.type()), show(type)));
    }
    return value.as(type);
  }

  /** Whether a value of the wider type can look the same, with parts of other types. */
  private boolean losesType(Atom value, Term wider) {
    if (value.type().equals(wider)) {
      return false;
    }
    return value.term() instanceof Term.Local
        || value.term() instanceof Term.Operate
        || !(value.type() instanceof NamedType named
            && wider instanceof NamedType above
            && scope.catalog.types().asSuper(named, above.name()).equals(Optional.of(above))
            && named.arguments().stream().allMatch(each -> Terms.any(above, each::equals)));
  }

  /** Data never changes, so the type arguments that it only gives values of may widen. */
  boolean fits(Term actual, Term wanted) {
    CoreTypes types = scope.catalog.types();
    if (actual.equals(wanted)
        || (wanted.equals(types.object()) && !(actual instanceof Term.ScalarType))) {
      return true;
    }
    if (actual instanceof Term.Local(var variable)) {
      return scope.bounds.on(variable).stream().anyMatch(bound -> fits(bound, wanted));
    }
    if (!(actual instanceof NamedType named && wanted instanceof NamedType above)) {
      return false;
    }
    NamedType seen = types.asSuper(named, above.name()).orElse(null);
    if (seen == null) {
      return false;
    }
    return seen.equals(above)
        || (scope.catalog.typeDeclarations().data(above).isPresent()
            && IntStream.range(0, seen.arguments().size())
                .filter(i -> !seen.arguments().get(i).equals(above.arguments().get(i)))
                .allMatch(
                    i ->
                        fits(seen.arguments().get(i), above.arguments().get(i))
                            && scope.variance.onlyGives(above.name(), i)));
  }

  /** Whether two values could be equal, going by their classes. */
  boolean areComparable(Term one, Term other) {
    var left = scope.catalog.typeDeclarations().data(one);
    var right = scope.catalog.typeDeclarations().data(other);
    if (left.isEmpty() || right.isEmpty()) {
      return fits(one, other) || fits(other, one);
    }
    return Stream.concat(left.get().supertypes().stream(), Stream.of(left.get().name()))
        .filter(name -> scope.catalog.rules().isData(scope.catalog.origins().type(name)))
        .anyMatch(
            name -> right.get().name().equals(name) || right.get().supertypes().contains(name));
  }

  /** The data type that a cast or an instanceof names, at the type arguments of the value. */
  NamedType narrowed(Atom value, Tree written) {
    TypeElement type =
        scope
            .lookup
            .type(written)
            .filter(scope.catalog.rules()::isData)
            .orElseThrow(() -> new Invalid(written + " is not a data type"));
    var declared = scope.catalog.typeDeclarations().declaration(scope.catalog.types().name(type));
    Term general = new NamedType(declared.name(), Terms.uses(declared.parameters()));
    Map<Variable, Term> found = new HashMap<>();
    matchResult(general, value.type(), found);
    NamedType narrow = (NamedType) fill(general, declared.parameters(), found);
    if (!areComparable(narrow, value.type())) {
      throw new Invalid("no %s is a %s".formatted(show(value.type()), written));
    }
    return narrow;
  }

  /** Likewise, for a value that is then used. Object stands for a type argument that is unknown. */
  Term cast(Atom value, Tree written) {
    NamedType narrow = narrowed(value, written);
    for (int i = 0; i < narrow.arguments().size(); i++) {
      if (narrow.arguments().get(i).equals(scope.catalog.types().object())
          && !scope.variance.onlyGives(narrow.name(), i)) {
        throw new Invalid(
            "a cast to %s hides what it takes; match in a @Fun method".formatted(written));
      }
    }
    return narrow;
  }
}
