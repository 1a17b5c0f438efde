package dev.totum.processor.translate.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Translates lambdas and method references to function values. */
record Lambdas(Body body) {
  /** The code of a function, which hands its result to the exit of the body that it is given. */
  interface Code {
    void run(Body inner, List<Atom> arguments);
  }

  static boolean isFunction(ExpressionTree expression) {
    ExpressionTree bare = Syntax.unwrap(expression);
    return bare instanceof LambdaExpressionTree || bare instanceof MemberReferenceTree;
  }

  /** A lambda or a method reference as a value. */
  Atom function(ExpressionTree tree) {
    return function(tree, (inner, given) -> given);
  }

  /** Likewise for one that the JDK gives nothing but elements of a whole. */
  Atom onElements(ExpressionTree tree, Atom whole) {
    return function(
        tree, (inner, given) -> given.stream().map(each -> within(inner, each, whole)).toList());
  }

  /** Likewise for one that the JDK gives a known value at some position. */
  Atom onValue(ExpressionTree tree, int position, Atom value) {
    return function(
        tree,
        (inner, given) -> {
          List<Atom> known = new ArrayList<>(given);
          known.set(position, inner.conversions().convert(value, given.get(position).type()));
          return known;
        });
  }

  private Atom function(ExpressionTree tree, BiFunction<Body, List<Atom>, List<Atom>> described) {
    Term type = body.typeOf(tree);
    ExecutableElement method = implementedMethod(tree, type);
    body.catalog()
        .classInitialisers()
        .implement(body.types().element(type).orElseThrow(), Hierarchy.owner(body.member()));
    Code code = code(tree);
    List<String> names =
        tree instanceof LambdaExpressionTree lambda
            ? lambda.getParameters().stream().map(p -> p.getName().toString()).toList()
            : List.of();
    return function(
        type,
        names,
        checkedExceptions(method, tree),
        tree,
        (inner, arguments) -> code.run(inner, described.apply(inner, arguments)));
  }

  /** A function of one argument that the translator itself needs. */
  Atom function(Term type, Tree tree, BiFunction<Body, Atom, Atom> result) {
    Code code =
        (inner, arguments) ->
            inner.exits().get(Exits.RETURN).accept(result.apply(inner, arguments.getFirst()));
    return function(type, List.of(), List.of(), tree, code);
  }

  /** Computes now what Java computes when it makes the function: a method reference's receiver. */
  Code code(ExpressionTree tree) {
    if (tree instanceof LambdaExpressionTree lambda) {
      return (inner, arguments) -> run(inner, lambda, arguments);
    }
    MemberReferenceTree reference = (MemberReferenceTree) tree;
    ExpressionTree qualifier = reference.getQualifierExpression();
    List<Atom> bound = new ArrayList<>();
    if (!body.variables().isQualifier(qualifier)) {
      bound.add(body.expressions().value(qualifier));
      body.library().requireNonNull(bound.getFirst(), reference);
    }
    return (inner, parameters) -> {
      List<Atom> arguments = Stream.concat(bound.stream(), parameters.stream()).toList();
      inner.exits().get(Exits.RETURN).accept(invoke(inner, reference, arguments));
    };
  }

  private static Atom invoke(Body inner, MemberReferenceTree reference, List<Atom> given) {
    Term qualifier = inner.typeOf(reference.getQualifierExpression());
    if (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW
        && CoreTypes.componentOf(qualifier).isPresent()) {
      Atom length = inner.conversions().convert(given.getFirst(), Scalar.INT.type());
      return inner
          .calls()
          .syntax(Origin.Syntax.ARRAY_OF_LENGTH, List.of(length), qualifier, reference);
    }
    ExecutableElement method = (ExecutableElement) inner.element(reference);
    new Provisos(inner).checkReference(method, reference);
    int receivers =
        Hierarchy.isStatic(method) || method.getKind() == ElementKind.CONSTRUCTOR ? 0 : 1;
    List<Atom> arguments = new ArrayList<>(given.subList(0, receivers));
    arguments.addAll(
        new Arguments(inner, method, reference).of(given.subList(receivers, given.size())));
    Term expected = inner.exits().type(Exits.RETURN);
    return inner
        .calls()
        .invoke(
            method, arguments, expected instanceof Term.ScalarType ? null : expected, reference);
  }

  private static Atom within(Body inner, Atom part, Atom whole) {
    return part.scalar().isPresent()
        ? part
        : new Operators(inner).operate(Operator.WITHIN, part.type(), part, whole);
  }

  private static void run(Body inner, LambdaExpressionTree lambda, List<Atom> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      inner.assign(inner.element(lambda.getParameters().get(i)), arguments.get(i));
    }
    if (lambda.getBody() instanceof BlockTree block) {
      inner.statements().runToEnd(block);
    } else {
      inner.expressions().into((ExpressionTree) lambda.getBody(), inner.exits().get(Exits.RETURN));
    }
  }

  private Atom function(Term type, List<String> names, List<Name> raises, Tree tree, Code code) {
    Term.Pi arrow = body.catalog().typeDeclarations().arrow(type).orElseThrow();
    List<Binder> parameters = new ArrayList<>();
    for (Binder parameter : arrow.parameters()) {
      String name = parameters.size() < names.size() ? names.get(parameters.size()) : "";
      parameters.add(Binder.of(name, parameter.type()));
      body.requireNoEndlessIn(
          parameter.type(), body.scope(), "as the argument of a function value", tree);
    }
    Flow flow = body.flow().nested();
    code.run(body.returning(arrow.result(), flow), parameters.stream().map(Atom::of).toList());
    if (!body.refusals().isEmpty()) {
      return Body.placeholder(type);
    }
    Term lambda =
        new Term.Lambda(parameters, arrow.result(), raises, flow.build(), body.span(tree));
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
    if (body.types().isSubclass(face, "java.lang.Comparable")
        || body.types().isSubclass(face, "java.util.Formattable")) {
      throw new Unsupported(
          tree,
          "a function of type "
              + face.getSimpleName()
              + ", which the JDK can call on finding it in an Object",
          "Use a Comparator or a Function.");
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

  /**
   * Only javac follows an exception from a lambda to its callers, and only a checked one. A type
   * variable may stand for an unchecked one.
   */
  private List<Name> checkedExceptions(ExecutableElement method, Tree function) {
    var types = body.catalog().program().types();
    ExecutableType instance =
        (ExecutableType) types.asMemberOf((DeclaredType) body.unit().type(function), method);
    Predicate<TypeMirror> mayBeUnchecked =
        thrown ->
            Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .map(unchecked -> body.types().element(unchecked).asType())
                .anyMatch(
                    unchecked ->
                        types.isSubtype(thrown, unchecked)
                            || (thrown.getKind() != TypeKind.DECLARED
                                && types.isSubtype(unchecked, types.erasure(thrown))));
    return instance.getThrownTypes().stream()
        .filter(mayBeUnchecked.negate())
        .map(thrown -> body.types().name(Hierarchy.element(types.erasure(thrown))))
        .toList();
  }
}
