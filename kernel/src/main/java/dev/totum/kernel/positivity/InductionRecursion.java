package dev.totum.kernel.positivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The one way in which types and functions may depend on each other: Dybjer's schema, for small
 * results. Each function takes apart a value of a family, and a constructor applies it only to its
 * own earlier fields, on which it is defined by then. No function can build such a value or give
 * one back, and none gives a type, so positivity may still read the types as they are written.
 */
public final class InductionRecursion {
  private final Set<Name> families = new HashSet<>();
  private final Set<Name> constructors = new HashSet<>();
  private final Set<Name> functions = new HashSet<>();

  private InductionRecursion(List<Declaration> group) {
    for (Declaration declaration : group) {
      switch (declaration) {
        case Declaration.TypeDeclaration type -> families.add(type.name());
        case Declaration.Constructor constructor -> constructors.add(constructor.name());
        case Declaration.Callable callable -> functions.add(callable.name());
      }
    }
  }

  /** Whether a group of declarations that depend on each other fits the schema. */
  public static boolean admits(List<Declaration> group) {
    InductionRecursion schema = new InductionRecursion(group);
    return !schema.functions.isEmpty() && group.stream().allMatch(schema::fits);
  }

  private boolean fits(Declaration declaration) {
    return switch (declaration) {
      case Declaration.DataType data ->
          data.recursion() == Declaration.Recursion.INDUCTIVE
              && !Sizes.isSized(data)
              && data.supertypes().isEmpty()
              && isOutside(Terms.types(data.parameters()))
              && isOutside(Terms.types(data.indices()))
              && data.alternatives().stream().allMatch(each -> isOutside(each.arguments()));
      case Declaration.Constructor constructor -> fits(constructor);
      case Declaration.Function function -> fits(function);
      case Declaration.OpaqueType opaque -> false;
      case Declaration.External external -> false;
    };
  }

  private boolean fits(Declaration.Constructor constructor) {
    List<Term> fields = Terms.uses(constructor.fields());
    return constructor.claims().isEmpty()
        && isOutside(Terms.types(constructor.parameters()))
        && isOutside(constructor.bounds())
        && none(
            List.of(new Term.Pi(constructor.fields(), constructor.result())),
            part ->
                builds(part)
                    || (part instanceof Term.Call call
                        && functions.contains(call.function())
                        && (call.arguments().isEmpty()
                            || !fields.contains(call.arguments().getLast()))));
  }

  private boolean fits(Declaration.Function function) {
    List<Term> types = Terms.types(function.parameters());
    return !function.partial()
        && function.claims().isEmpty()
        && !types.isEmpty()
        && isFamily(types.getLast())
        && isOutside(types.subList(0, types.size() - 1))
        && isOutside(List.of(function.result()))
        && none(
            List.of(function.result()),
            part -> part instanceof Term.Universe || part.equals(Sizes.TYPE))
        && none(List.of(function.body()), this::builds);
  }

  /** A family of the group, or a function into one, at arguments from outside the group. */
  private boolean isFamily(Term type) {
    return type instanceof Term.Pi pi
        ? isOutside(Terms.types(pi.parameters())) && isFamily(pi.result())
        : type instanceof Term.NamedType named
            && families.contains(named.name())
            && isOutside(named.arguments());
  }

  private boolean isOutside(List<Term> terms) {
    return none(
        terms,
        part ->
            builds(part)
                || (part instanceof Term.NamedType named && families.contains(named.name()))
                || (part instanceof Term.Call call && functions.contains(call.function())));
  }

  private boolean builds(Term term) {
    return term instanceof Term.Construct construct
        && constructors.contains(construct.constructor());
  }

  private static boolean none(List<Term> terms, Predicate<Term> unwanted) {
    List<Term> parts = new ArrayList<>();
    terms.forEach(term -> Terms.forEach(term, parts::add));
    return parts.stream().noneMatch(unwanted);
  }
}
