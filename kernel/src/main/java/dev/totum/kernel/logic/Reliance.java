package dev.totum.kernel.logic;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the check of a function may have taken for granted, besides its own contract. Code builds
 * only values that are in good order, but a proposition can name any, such as {@code new
 * Positive(-1)}.
 */
final class Reliance {
  private final Program program;
  private final StaticTypes types;
  private final Map<Name, Boolean> onComponents = new HashMap<>();
  private final Set<Name> inhabited = new HashSet<>();

  Reliance(Program program, StaticTypes types) {
    this.program = program;
    this.types = types;
  }

  /** Whether it may call a case impossible only because a refinement excludes it. */
  boolean onRefinements(Declaration.Function function) {
    return !program.refinements().isEmpty()
        && Terms.any(function.body(), term -> term instanceof Term.Unmatched gap && gap.claimed())
        && (isRefined(function.name())
            || Terms.any(
                function.body(),
                term ->
                    term instanceof Term.Call call
                        ? isRefined(call.function())
                        : inspected(term).anyMatch(this::isRefined)));
  }

  private boolean isRefined(Name name) {
    return !program.refinements().about(name).isEmpty();
  }

  /** Whether it asks for more than its contract, such as sizes of a function that it is given. */
  boolean onOtherClaims(Declaration.Function function) {
    return function.claims().stream()
        .anyMatch(
            claim ->
                claim instanceof SizeClaim size
                    ? size.parameter() != SizeClaim.RESULT
                        && program
                            .arrow(function.parameters().get(size.parameter()).type())
                            .isPresent()
                    : !(claim instanceof Contract));
  }

  /**
   * Whether a lambda has a generic result, and returns only under conditions. Whoever applies it is
   * taken to get a result, and that one unspecified value would then have every type.
   */
  boolean mayForgeValue(Term.Lambda lambda) {
    return Terms.any(lambda.result(), Term.Local.class::isInstance)
        && Terms.any(
            lambda.body(),
            term ->
                switch (term) {
                  case Term.Unmatched gap -> gap.claimed();
                  case Term.Loop loop -> true;
                  case Term.Call call ->
                      program.callable(call.function()) instanceof Declaration.Function callee
                          && (!Contract.of(callee).requires().isEmpty()
                              || onOtherClaims(callee)
                              || onComponents(callee));
                  default -> false;
                });
  }

  /**
   * Whether it, or a function or lemma below it, takes apart data that has conditions, or relies on
   * type arguments to rule out a case.
   */
  boolean onComponents(Declaration.Function start) {
    return onComponents.computeIfAbsent(start.name(), name -> findsDemanding(start));
  }

  private boolean findsDemanding(Declaration.Function start) {
    Set<Name> seen = new HashSet<>(Set.of(start.name()));
    Set<Name> constructors = new HashSet<>();
    List<Declaration.Function> pending = new ArrayList<>(List.of(start));
    while (!pending.isEmpty()) {
      Declaration.Function function = pending.removeLast();
      types.declare(function);
      for (Contract.Clause clause : Contract.of(function).requires()) {
        if (clause.proposition() instanceof Proposition.At at) {
          types
              .constructors(new Term.NamedType(at.family(), List.of()))
              .ifPresent(constructors::addAll);
        }
      }
      if (onTypeArguments(function.body())) {
        return true;
      }
      Terms.forEach(
          function.body(),
          term -> {
            inspected(term).forEach(constructors::add);
            if (term instanceof Term.Call call
                && seen.add(call.function())
                && program.callable(call.function()) instanceof Declaration.Function callee) {
              pending.add(callee);
            }
          });
    }
    return constructors.stream().anyMatch(this::isDemanding);
  }

  /** Whether it is news that a value with this constructor exists. */
  boolean isDemanding(Name constructor) {
    return hasConditions(constructor) || !isInhabited(constructor);
  }

  private boolean onTypeArguments(Term body) {
    return Terms.any(body, term -> term instanceof Term.Unmatched gap && !gap.claimed())
        && Terms.any(
            body,
            term ->
                term instanceof Term.Match match
                    && types.of(match.scrutinee()) instanceof Term.NamedType named
                    && program.type(named.name()) instanceof Declaration.DataType data
                    && data.alternatives().stream()
                        .anyMatch(each -> program.mayRuleOut(data, each)));
  }

  /** A match also learns of the constructors that it leaves out. */
  private Stream<Name> inspected(Term term) {
    return switch (term) {
      case Term.Field field -> Stream.of(field.constructor());
      case Term.Match match ->
          Stream.concat(
              match.branches().stream().map(Term.Branch::constructor),
              types.constructors(types.of(match.scrutinee())).stream().flatMap(List::stream));
      default -> Stream.empty();
    };
  }

  /** To give each index of a component a name of its own asks nothing of it. */
  private boolean hasConditions(Name constructor) {
    Contract contract = Contract.of(program.constructor(constructor));
    Set<Term> unused = new HashSet<>(Terms.uses(contract.implicits()));
    return !contract.requires().stream()
        .allMatch(
            clause ->
                clause.proposition() instanceof Proposition.At at
                    && at.indices().stream().map(Terms::unconverted).allMatch(unused::remove));
  }

  /** The logic has an unspecified value even of a type that has none. */
  private boolean isInhabited(Name constructor) {
    boolean grown = true;
    while (grown && !inhabited.contains(constructor)) {
      grown = false;
      for (Declaration.Constructor each : program.constructors()) {
        grown |=
            each.fields().stream()
                    .flatMap(field -> types.constructors(field.type()).stream())
                    .allMatch(choices -> choices.stream().anyMatch(inhabited::contains))
                && inhabited.add(each.name());
      }
    }
    return inhabited.contains(constructor);
  }
}
