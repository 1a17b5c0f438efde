package dev.totum.processor.translate.refine;

import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Overrides;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Makes sorts from Java's types, and refuses those that the kernel would not follow. */
record Sorts(Catalog catalog) {
  private record Parameter(Name type, int index) {}

  static Sort both(List<Sort> parts) {
    List<Sort> telling = parts.stream().filter(part -> !part.equals(Sort.ANY)).distinct().toList();
    return switch (telling.size()) {
      case 0 -> Sort.ANY;
      case 1 -> telling.getFirst();
      default -> new Sort.Both(telling);
    };
  }

  static boolean areAny(List<Sort> sorts) {
    return sorts.stream().allMatch(Sort.ANY::equals);
  }

  /** The data type that a type is, or is bounded by. */
  Optional<TypeElement> data(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED && type.getKind() != TypeKind.TYPEVAR) {
      return Optional.empty();
    }
    return Optional.of(Hierarchy.element(catalog.program().types().erasure(type)))
        .filter(catalog.rules()::isData);
  }

  boolean overlap(TypeElement one, TypeElement other) {
    return !Collections.disjoint(Overrides.constructors(one), Overrides.constructors(other));
  }

  /** The values of a data type with these type arguments. */
  Sort of(TypeElement type, List<Sort> arguments) {
    if (!catalog.rules().isData(type)) {
      throw new Mistake(
          "Totum does not follow refinements into " + type.getSimpleName() + ", which is not data",
          "Wrap each value in a record whose component has the refinement.");
    }
    Name name = catalog.types().name(type);
    if (areAny(arguments)) {
      return new Sort.Data(name, List.of());
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).equals(Sort.ANY) && !isFollowed(name, i, new HashSet<>())) {
        throw new Mistake(
            "Totum cannot follow a refinement of %s in %s, which keeps it in a type that is not data"
                .formatted(type.getTypeParameters().get(i), type.getSimpleName()),
            "Wrap each value in a record whose component has the refinement.");
      }
    }
    return new Sort.Data(name, arguments);
  }

  /** Whether all values of a parameter's type lie in components, with only data around them. */
  private boolean isFollowed(Name type, int index, Set<Parameter> seen) {
    if (!(catalog.typeDeclarations().declaration(type) instanceof DataType data)) {
      return false;
    }
    if (!seen.add(new Parameter(type, index))) {
      return true;
    }
    Term parameter = data.parameters().get(index).use();
    for (Alternative alternative : data.alternatives()) {
      Constructor constructor =
          catalog
              .typeDeclarations()
              .constructor(catalog.origins().constructor(alternative.constructor()));
      int own = alternative.arguments().indexOf(parameter);
      if (own >= 0
          && !Terms.types(constructor.fields()).stream()
              .allMatch(
                  field -> isFollowed(constructor.parameters().get(own).use(), field, seen))) {
        return false;
      }
    }
    return true;
  }

  private boolean isFollowed(Term variable, Term type, Set<Parameter> seen) {
    if (type instanceof Term.NamedType(Name name, List<Term> arguments)) {
      for (int i = 0; i < arguments.size(); i++) {
        if (Terms.mentions(arguments.get(i), variable)
            && !(isFollowed(name, i, seen) && isFollowed(variable, arguments.get(i), seen))) {
          return false;
        }
      }
    }
    return true;
  }
}
