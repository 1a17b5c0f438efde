package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Builds values of data types, and reads their components. */
record DataValues(Body body) {
  Atom constant(Element constant, Tree tree) {
    return construct(constant, List.of(), null, tree);
  }

  /** Applies the constructor for a record or an enum constant. */
  Atom construct(Element element, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    requireNoFunction(
        element instanceof TypeElement record ? record : Hierarchy.owner(element), tree);
    Constructor constructor = body.catalog().typeDeclarations().constructor(element);
    TypeArguments.Instance instance =
        TypeArguments.instantiate(
            body,
            constructor.parameters(),
            constructor.fields(),
            constructor.result(),
            arguments,
            expected);
    return body.flow()
        .let(
            instance.result(),
            new Term.Construct(
                constructor.name(), instance.types(), instance.values(), body.span(tree)));
  }

  /** Reads a component, if the member is the field or the accessor of one. */
  Optional<Atom> component(Atom receiver, Element member, Tree tree) {
    if (!(member.getEnclosingElement() instanceof TypeElement record)
        || record.getKind() != ElementKind.RECORD
        || (member instanceof ExecutableElement method && !method.getParameters().isEmpty())) {
      return Optional.empty();
    }
    int index =
        record.getRecordComponents().stream()
            .map(RecordComponentElement::getSimpleName)
            .toList()
            .indexOf(member.getSimpleName());
    if (index < 0) {
      return Optional.empty();
    }
    body.requireData(record, tree);
    Constructor constructor = body.catalog().typeDeclarations().constructor(record);
    NamedType type =
        body.atBound(receiver).type() instanceof NamedType named
                && named.name().equals(constructor.name())
            ? named
            : (NamedType) body.translate(body.catalog().program().types().erasure(record.asType()));
    Term fieldType =
        TypeSubstitution.of(constructor.parameters(), type.arguments())
            .apply(constructor.fields().get(index).type());
    return Optional.of(
        body.flow()
            .let(fieldType, new Term.Field(receiver.as(type).term(), constructor.name(), index)));
  }

  /** Once passed on as a function, such a value would run a method that nobody has checked. */
  private void requireNoFunction(TypeElement type, Tree tree) {
    for (DeclaredType supertype :
        Hierarchy.supertypes(type.asType(), body.catalog().program().types())) {
      Optional<ExecutableElement> method =
          body.catalog().typeDeclarations().functionalMethod(Hierarchy.element(supertype));
      if (method.isPresent() && !isAccessor(method.get(), type)) {
        throw new Unsupported(
            tree,
            type.getSimpleName()
                + ", which is also a function of type "
                + supertype.asElement().getSimpleName(),
            "Make that interface sealed, or use a lambda where a function is needed.");
      }
    }
  }

  private static boolean isAccessor(ExecutableElement method, TypeElement record) {
    return method.getParameters().isEmpty()
        && record.getRecordComponents().stream()
            .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName()));
  }
}
