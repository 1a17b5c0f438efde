package dev.totum.processor.translate.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Translates lambdas and method references to function values. */
record Lambdas(Body body) {
  Atom lambda(LambdaExpressionTree lambda) {
    List<String> names = lambda.getParameters().stream().map(p -> p.getName().toString()).toList();
    return function(lambda, names, (inner, arguments) -> run(inner, lambda, arguments));
  }

  Atom reference(MemberReferenceTree reference) {
    ExecutableElement method = (ExecutableElement) body.element(reference);
    if (method.isVarArgs() || !(Hierarchy.owner(method).asType().getKind() == TypeKind.DECLARED)) {
      throw Unsupported.kindOf(reference);
    }
    List<Atom> bound = new ArrayList<>();
    if (!body.variables().isQualifier(reference.getQualifierExpression())) {
      bound.add(body.expressions().value(reference.getQualifierExpression()));
      body.calls().requireNonNull(bound.getFirst(), reference);
    }
    return function(
        reference,
        List.of(),
        (inner, parameters) -> {
          List<Atom> arguments = new ArrayList<>(bound);
          arguments.addAll(parameters);
          inner.exits().returns().accept(inner.calls().invoke(method, arguments, null, reference));
        });
  }

  private static void run(Body inner, LambdaExpressionTree lambda, List<Atom> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      inner.assign(inner.element(lambda.getParameters().get(i)), arguments.get(i));
    }
    if (lambda.getBody() instanceof BlockTree block) {
      inner.statements().runToEnd(block);
    } else {
      inner.expressions().into((ExpressionTree) lambda.getBody(), inner.exits().returns());
    }
  }

  private Atom function(
      ExpressionTree tree, List<String> names, BiConsumer<Body, List<Atom>> code) {
    Term type = body.typeOf(tree);
    ExecutableElement method = implementedMethod(tree, type);
    Term.Pi arrow = body.catalog().typeDeclarations().arrow(type).orElseThrow();
    List<Binder> parameters = new ArrayList<>();
    for (Binder parameter : arrow.parameters()) {
      String name = parameters.size() < names.size() ? names.get(parameters.size()) : "";
      parameters.add(Binder.of(name, parameter.type()));
    }
    Flow flow = body.flow().nested();
    code.accept(body.returning(arrow.result(), flow), parameters.stream().map(Atom::of).toList());
    if (!body.refusals().isEmpty()) {
      return Body.placeholder(type);
    }
    Term lambda =
        new Term.Lambda(
            parameters, arrow.result(), checkedExceptions(method), flow.build(), body.span(tree));
    return body.flow().let(type, new Term.Convert(lambda, type));
  }

  private ExecutableElement implementedMethod(ExpressionTree tree, Term type) {
    TypeElement face = body.types().element(type).orElseThrow();
    if (body.unit().type(tree).getKind() != TypeKind.DECLARED || replacesInheritedMethod(face)) {
      throw new Unsupported(
          tree,
          "a function of type " + face.getSimpleName() + ", which brings unchecked code with it",
          "Use a functional interface that overrides no method, such as Function.");
    }
    return body.catalog()
        .typeDeclarations()
        .functionalMethod(face)
        .orElseThrow(
            () ->
                new Unsupported(
                    tree,
                    "a function of type " + face.getSimpleName(),
                    "Use a functional interface whose method is not generic, such as Function."));
  }

  /** A default method that overrides another runs when checked code calls that other one. */
  private boolean replacesInheritedMethod(TypeElement face) {
    TypedProgram program = body.catalog().program();
    List<ExecutableElement> inherited =
        Hierarchy.supertypes(face.asType(), program.types()).stream()
            .flatMap(s -> ElementFilter.methodsIn(s.asElement().getEnclosedElements()).stream())
            .toList();
    return !Hierarchy.isPlatform(face, program.elements())
        && ElementFilter.methodsIn(program.elements().getAllMembers(face)).stream()
            .filter(
                method -> method.isDefault() && !Hierarchy.isPlatform(method, program.elements()))
            .anyMatch(
                m -> inherited.stream().anyMatch(o -> program.elements().overrides(m, o, face)));
  }

  /** Only javac follows an exception from a lambda to its callers, and only a checked one. */
  private List<Name> checkedExceptions(ExecutableElement method) {
    var types = body.catalog().program().types();
    return body.catalog().signatures().raises(method).stream()
        .filter(
            name ->
                List.of("java.lang.RuntimeException", "java.lang.Error").stream()
                    .map(unchecked -> body.types().element(unchecked).asType())
                    .noneMatch(
                        u -> types.isSubtype(body.catalog().origins().type(name).asType(), u)))
        .toList();
  }
}
