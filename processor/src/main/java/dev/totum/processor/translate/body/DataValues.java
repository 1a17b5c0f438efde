package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.declare.Observers;
import dev.totum.processor.translate.declare.Overrides;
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
    builds(element, tree);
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

  /** Calls {@code values()} or {@code valueOf(String)} of an enum, if the method is one of them. */
  Optional<Atom> enumLookup(ExecutableElement method, List<Atom> arguments, Tree tree) {
    TypeElement type = Hierarchy.owner(method);
    if (type.getKind() != ElementKind.ENUM
        || !method.toString().matches("values\\(\\)|valueOf\\(java.lang.String\\)")) {
      return Optional.empty();
    }
    buildsAll(type, tree);
    Model model = Model.readsOnly(arguments.isEmpty());
    return Optional.of(
        body.calls()
            .call(body.catalog().assumed(method, type, made -> model), arguments, null, tree));
  }

  void buildsAll(TypeElement enumeration, Tree tree) {
    Overrides.constructors(enumeration).forEach(constant -> builds(constant, tree));
  }

  static boolean isAccessor(ExecutableElement method, TypeElement record) {
    return method.getParameters().isEmpty()
        && record.getRecordComponents().stream()
            .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName()));
  }

  private void builds(Element constructor, Tree tree) {
    TypeElement type =
        constructor instanceof TypeElement record ? record : Hierarchy.owner(constructor);
    if (!Hierarchy.isPlatform(type, body.catalog().program().elements())) {
      requireNoOtherRole(type, tree);
      body.use(type);
      body.catalog().observers().builds(constructor);
    }
  }

  /** Passed on as a function or a collection, a value would run methods that nobody has checked. */
  private void requireNoOtherRole(TypeElement type, Tree tree) {
    TypedProgram program = body.catalog().program();
    for (DeclaredType supertype : Hierarchy.supertypes(type.asType(), program.types())) {
      TypeElement role = Hierarchy.element(supertype);
      Optional<ExecutableElement> method = body.catalog().typeDeclarations().functionalMethod(role);
      // Through an accessor that passes for a function, total code could unfold a partial type.
      if (method.isPresent()
          && (!isAccessor(method.get(), type)
              || body.catalog().rules().recursion(type) == Declaration.Recursion.UNRESTRICTED)) {
        throw new Unsupported(
            tree,
            type.getSimpleName() + ", which is also a function of type " + role.getSimpleName(),
            "Make that interface sealed, or use a lambda where a function is needed.");
      }
      if (Hierarchy.isPlatform(role, program.elements())
          && !Observers.PLATFORM_SUPERTYPES.contains(role.getQualifiedName().toString())) {
        throw new Unsupported(
            tree,
            type.getSimpleName()
                + ", whose methods as a "
                + role.getSimpleName()
                + " the JDK can call",
            "Do not implement " + role.getSimpleName() + ", or make the value in unchecked code.");
      }
    }
  }
}
