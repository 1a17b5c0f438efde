package dev.totum.processor.translate.contract;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.positivity.Polarities;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/**
 * Where a string may take a type argument for a wider one. A contract is shown only for arguments
 * of the right types, so a string that could name any others could prove anything.
 */
record Variance(Catalog catalog) {
  /** Whether values of a type only give values of one of its arguments, and never take any. */
  boolean onlyGives(Name type, int argument) {
    Program types = new Program(catalog.typeDeclarations().all());
    return new Polarities(types).of(type, argument) == Position.STRICTLY_POSITIVE
        && !takesByCases(type, types, new HashSet<>());
  }

  /** Throws if the core's type for it, in which each wildcard is its bound, takes too much. */
  void requireExact(TypeMirror type, Object shown) {
    if (hidesWhatItTakes(type, new HashSet<>())) {
      throw new Invalid(
          "a wildcard in the type of %s hides what it takes; use a type parameter"
              .formatted(shown));
    }
  }

  /** Likewise for all that a call takes and gives. */
  void requireExactCall(ExecutableType method, Object shown) {
    method.getParameterTypes().forEach(type -> requireExact(type, shown));
    requireExact(method.getReturnType(), shown);
  }

  private boolean hidesWhatItTakes(TypeMirror type, Set<Object> seen) {
    Stream<? extends TypeMirror> parts =
        switch (type.getKind()) {
          case DECLARED -> ((DeclaredType) type).getTypeArguments().stream();
          case ARRAY -> Stream.of(((ArrayType) type).getComponentType());
          case INTERSECTION -> ((IntersectionType) type).getBounds().stream();
          case WILDCARD ->
              Stream.concat(
                  Stream.ofNullable(((WildcardType) type).getExtendsBound()),
                  Stream.ofNullable(((WildcardType) type).getSuperBound()));
          case TYPEVAR ->
              Stream.of((TypeVariable) type)
                  .filter(variable -> seen.add(variable.asElement()))
                  .map(TypeVariable::getUpperBound);
          default -> Stream.empty();
        };
    return (type.getKind() == TypeKind.DECLARED && hidesAnArgument((DeclaredType) type))
        || parts.anyMatch(part -> hidesWhatItTakes(part, seen));
  }

  private boolean hidesAnArgument(DeclaredType type) {
    TypeElement element = Hierarchy.element(type);
    List<? extends TypeMirror> written = type.getTypeArguments();
    for (int i = 0; i < element.getTypeParameters().size(); i++) {
      if (written.isEmpty() || written.get(i).getKind() == TypeKind.WILDCARD) {
        Name name = catalog.types().name(element);
        boolean keepsLowerBound =
            !written.isEmpty()
                && ((WildcardType) written.get(i)).getSuperBound() != null
                && catalog.types().onlyTakes(new NamedType(name, List.of()), i)
                && takesDirectly(name, i);
        if (!keepsLowerBound && !onlyGives(name, i)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A function that takes a consumer of the argument gives values of it, to that consumer. */
  private boolean takesDirectly(Name type, int argument) {
    List<Term> arguments = Terms.uses(catalog.typeDeclarations().declaration(type).parameters());
    Term taken = arguments.get(argument);
    return catalog.typeDeclarations().arrow(new NamedType(type, arguments)).stream()
        .flatMap(arrow -> Terms.types(arrow.parameters()).stream())
        .allMatch(each -> each.equals(taken) || !Terms.mentions(each, taken));
  }

  /** A record that fixes a type argument may override a method that takes a value of it. */
  private boolean takesByCases(Name type, Program types, Set<Name> seen) {
    if (!seen.add(type)
        || !(types.type(type) instanceof Declaration.DataType data)
        || data.parameters().isEmpty()) {
      return false;
    }
    for (Declaration.Alternative alternative : data.alternatives()) {
      Declaration.Constructor constructor = types.constructor(alternative.constructor());
      if ((types.mayRuleOut(data, alternative) && hasMethodThatTakes(catalog.origins().type(type)))
          || Terms.any(
              new Term.Pi(constructor.fields(), constructor.result()),
              part -> part instanceof NamedType held && takesByCases(held.name(), types, seen))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMethodThatTakes(TypeElement type) {
    TypeScope scope = new TypeScope(type.getTypeParameters());
    return ElementFilter.methodsIn(catalog.program().elements().getAllMembers(type)).stream()
        .filter(method -> !Hierarchy.isStatic(method))
        .filter(method -> !Hierarchy.isPlatform(method, catalog.program().elements()))
        .map(method -> catalog.program().types().asMemberOf((DeclaredType) type.asType(), method))
        .map(ExecutableType.class::cast)
        .flatMap(
            method ->
                Stream.concat(
                    method.getParameterTypes().stream(),
                    // A result takes values too if it is, or holds, a function.
                    Stream.of(method.getReturnType())
                        .filter(result -> result.getKind() == TypeKind.DECLARED)))
        .anyMatch(
            each ->
                Terms.any(catalog.types().translate(each, scope), Term.Local.class::isInstance));
  }
}
