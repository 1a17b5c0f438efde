package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.EndlessTypes;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * Keeps out data that is also a collection, a text or a function that gives data. The kernel takes
 * a record to hold its components alone, and in such a role it could give out anything.
 */
record SecondRoles(Body body) {
  private static final List<String> CONTAINERS =
      List.of(
          "java.util.Collection",
          "java.util.Map",
          "java.util.Map.Entry",
          "java.util.Iterator",
          "java.util.stream.BaseStream",
          "java.lang.CharSequence");

  void requireNoneIn(Term type, TypeScope variables, String from, Tree use) {
    for (NamedType data : new EndlessTypes(body.catalog()).typesIn(type, variables)) {
      for (TypeElement role : rolesOf(data)) {
        Unsupported refusal =
            new Unsupported(
                use,
                "a value of type %s %s, which may also implement %s"
                    .formatted(data.name(), from, role.getSimpleName()),
                "Declare it with the type " + role.getSimpleName() + ", or do not implement that.");
        // Only checked code calls a method of the user's, so it may turn out that nobody does.
        Optional<ExecutableElement> own =
            body.catalog()
                .typeDeclarations()
                .functionalMethod(role)
                .filter(
                    method -> !Hierarchy.isPlatform(method, body.catalog().program().elements()));
        body.catalog()
            .applications()
            .refuseIfApplied(own.orElseThrow(() -> refusal), refusal.refusals(body.unit()));
      }
    }
  }

  private List<TypeElement> rolesOf(NamedType type) {
    return body
        .catalog()
        .typeDeclarations()
        .data(type)
        .flatMap(data -> body.types().element(type))
        .stream()
        .filter(data -> !Hierarchy.isPlatform(data, body.catalog().program().elements()))
        .flatMap(data -> Hierarchy.leaves(data).stream())
        .flatMap(
            leaf ->
                Hierarchy.supertypes(leaf.asType(), body.catalog().program().types()).stream()
                    .filter(role -> isContainer(role) || givesData(role, leaf)))
        .map(Hierarchy::element)
        .distinct()
        .toList();
  }

  private static boolean isContainer(DeclaredType role) {
    return CONTAINERS.contains(Hierarchy.element(role).getQualifiedName().toString());
  }

  private boolean givesData(DeclaredType role, TypeElement leaf) {
    var declarations = body.catalog().typeDeclarations();
    return declarations
        .functionalMethod(Hierarchy.element(role))
        .filter(method -> !DataValues.isAccessor(method, leaf))
        .flatMap(method -> declarations.arrow(body.translate(role)))
        .filter(arrow -> Terms.any(arrow.result(), part -> !isPlain(part)))
        .isPresent();
  }

  /** Whether its values hold nothing but those of its arguments, and come to an end. */
  private boolean isPlain(Term type) {
    return type instanceof Term.ScalarType
        || (type instanceof NamedType named
            && body.catalog().typeDeclarations().declaration(named.name())
                instanceof OpaqueType opaque
            && Terms.uses(opaque.parameters()).equals(opaque.holds())
            && opaque.inherited().isEmpty()
            && !body.types().isSubclass(named, "java.util.Iterator"));
  }
}
