package dev.totum.processor.translate.contract;

import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Snippets;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** A type with {@code @Indexed}. */
record Family(TypeElement type) {
  /** The families that a type is, or belongs to, nearest first. */
  static List<Family> above(TypeElement type, Catalog catalog) {
    return Stream.concat(
            Stream.of(type),
            Hierarchy.supertypes(type.asType(), catalog.program().types()).stream()
                .map(Hierarchy::element))
        .filter(Mark.INDEXED::isOn)
        .map(Family::new)
        .toList();
  }

  static Optional<Family> of(TypeElement type, Catalog catalog) {
    return above(type, catalog).stream().findFirst();
  }

  /** The types of its indices, in a value of some type. Integers are exact. */
  List<Term> indexTypes(Catalog catalog, Term member) {
    List<Term> arguments =
        catalog
            .types()
            .asSuper((Term.NamedType) member, catalog.types().name(type))
            .orElseThrow()
            .arguments();
    return Mark.strings(Mark.INDEXED.find(type).orElseThrow(), "value").stream()
        .map(
            text ->
                Snippets.parse("(" + text + ") x").orElse(null) instanceof TypeCastTree cast
                    ? read(cast.getType(), catalog, arguments)
                    : unknown(text))
        .map(
            index ->
                index instanceof Term.ScalarType(var s) && s.isIntegral() ? Numbers.EXACT : index)
        .toList();
  }

  /** Whether the type of an index depends on a type argument. */
  boolean hasGenericIndex(Catalog catalog) {
    Term self = catalog.types().translate(type.asType(), new TypeScope(type.getTypeParameters()));
    return indexTypes(catalog, self).stream()
        .anyMatch(index -> Terms.any(index, Term.Local.class::isInstance));
  }

  private Term read(Tree tree, Catalog catalog, List<Term> arguments) {
    if (tree instanceof PrimitiveTypeTree primitive) {
      return Scalar.valueOf(primitive.getPrimitiveTypeKind().name()).type();
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (Syntax.isName(tree, type.getTypeParameters().get(i).getSimpleName().toString())) {
        return arguments.get(i);
      }
    }
    Optional<TypeElement> named = Contracts.lookup(type, catalog).type(tree);
    List<? extends Tree> written =
        tree instanceof ParameterizedTypeTree generic ? generic.getTypeArguments() : List.of();
    if (named.isEmpty()
        || named.get().getTypeParameters().size() != written.size()
        || written.stream().anyMatch(PrimitiveTypeTree.class::isInstance)) {
      return unknown(tree.toString());
    }
    return new Term.NamedType(
        catalog.types().name(named.get()),
        written.stream().map(each -> read(each, catalog, arguments)).toList());
  }

  private Term unknown(String text) {
    throw new Invalid("the index \"%s\" of %s is not a type".formatted(text, type.getSimpleName()));
  }
}
