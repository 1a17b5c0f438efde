package dev.totum.kernel.logic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.OwnEquality;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared types of terms, up to their type arguments. */
public final class StaticTypes {
  private final Program program;
  private final Map<Variable, Term> types = new HashMap<>();
  private final Set<Declaration> known = Collections.newSetFromMap(new IdentityHashMap<>());

  StaticTypes(Program program) {
    this.program = program;
  }

  /** Learns the types of the variables in a declaration. */
  public void declare(Declaration declaration) {
    if (!known.add(declaration)) {
      return;
    }
    Contract contract = Contract.of(declaration);
    declare(contract.implicits());
    if (declaration instanceof Declaration.Constructor constructor) {
      declare(constructor.fields());
      types.put(contract.result(), constructor.result());
    } else if (declaration instanceof Declaration.Callable callable) {
      declare(callable.parameters());
      types.put(contract.result(), callable.result());
    }
    if (declaration instanceof Declaration.Function function) {
      Terms.forEach(function.body(), term -> declare(bound(term)));
    }
  }

  private void declare(List<Binder> binders) {
    binders.forEach(binder -> types.put(binder.variable(), binder.type()));
  }

  private static List<Binder> bound(Term term) {
    return switch (term) {
      case Term.Let let -> List.of(let.binder());
      case Term.Lambda lambda -> lambda.parameters();
      case Term.Join join -> join.parameters();
      case Term.Loop loop -> loop.parameters();
      case Term.Each each ->
          Stream.concat(each.parameters().stream(), Stream.of(each.element())).toList();
      case Term.Match match -> match.branches().stream().flatMap(b -> b.fields().stream()).toList();
      default -> List.of();
    };
  }

  public @Nullable Term of(Term term) {
    return switch (term) {
      case Term.Local local -> types.get(local.variable());
      case Term.Literal literal -> literal.type();
      case Term.Operate operate -> operate.type();
      case Term.Convert convert -> convert.type();
      case Term.Downcast cast -> cast.type();
      case Term.TypeTest test -> Scalar.BOOLEAN.type();
      case Term.Call call -> program.callable(call.function()).result();
      case Term.Construct construct -> program.constructor(construct.constructor()).result();
      case Term.Field field ->
          program.constructor(field.constructor()).fields().get(field.index()).type();
      case Term.Apply apply -> of(apply.function()) instanceof Term.Pi pi ? pi.result() : null;
      default -> null;
    };
  }

  public @Nullable Scalar scalarOf(Term term) {
    return Nodes.scalar(of(term));
  }

  /** Empty unless it is a data type. */
  public Optional<List<Name>> constructors(@Nullable Term type) {
    return type instanceof Term.NamedType named
            && program.type(named.name()) instanceof Declaration.DataType data
        ? Optional.of(
            data.alternatives().stream().map(Declaration.Alternative::constructor).toList())
        : Optional.empty();
  }

  /** Whether the host's {@code equals} on a type is equality of structure, all the way down. */
  boolean isStructural(@Nullable Term type) {
    return isStructural(type, new HashSet<>());
  }

  /** A type argument may be the lower bound of a wildcard, and then says nothing of the values. */
  private boolean isStructural(@Nullable Term type, Set<Name> seen) {
    if (!(type instanceof Term.NamedType named && named.arguments().isEmpty())) {
      return type instanceof Term.ScalarType;
    }
    return constructors(type)
        .map(
            all ->
                all.stream()
                    .filter(seen::add)
                    .map(program::constructor)
                    .allMatch(
                        constructor ->
                            !OwnEquality.holds(constructor)
                                && constructor.fields().stream()
                                    .allMatch(field -> isStructural(field.type(), seen))))
        .orElseGet(() -> HostFunction.isImmutableReference(named));
  }

  /** Of enum constants alone, identity is equality of structure. */
  boolean isEnumerated(Term term) {
    return constructors(of(Terms.unconverted(term)))
        .filter(
            all -> all.stream().noneMatch(c -> program.constructor(c).result().name().equals(c)))
        .isPresent();
  }
}
