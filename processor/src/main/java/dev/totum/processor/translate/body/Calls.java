package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Translates calls, and decides which methods checked code may call. */
record Calls(Body body) {
  Atom method(MethodInvocationTree call) {
    ExecutableElement method = (ExecutableElement) body.element(call.getMethodSelect());
    List<Atom> arguments = new ArrayList<>();
    if (call.getMethodSelect() instanceof MemberSelectTree select
        && !body.variables().isQualifier(select.getExpression())) {
      Atom receiver = body.expressions().value(select.getExpression());
      if (!Hierarchy.isStatic(method)) {
        arguments.add(receiver);
      }
    }
    arguments.addAll(arguments(method, call.getArguments(), call));
    return invoke(method, arguments, body.typeOf(call), call);
  }

  Atom creation(NewClassTree creation) {
    if (creation.getClassBody() != null || creation.getEnclosingExpression() != null) {
      throw new Unsupported(
          creation, "an anonymous or inner class", "Use a lambda or a record instead.");
    }
    ExecutableElement constructor = (ExecutableElement) body.element(creation);
    List<Atom> arguments = arguments(constructor, creation.getArguments(), creation);
    return invoke(constructor, arguments, body.typeOf(creation), creation);
  }

  /** The arguments of an instance method start with its receiver. */
  Atom invoke(ExecutableElement method, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Catalog catalog = body.catalog();
    TypeElement owner = Hierarchy.owner(method);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      if (owner.getKind() == ElementKind.RECORD) {
        body.requireData(owner, tree);
        return new DataValues(body).construct(owner, arguments, expected, tree);
      }
      if (isPlatformException(owner)) {
        return call(catalog.assumed(method), arguments, expected, tree);
      }
    } else if (!Hierarchy.isStatic(method)) {
      Optional<Atom> result =
          new DataValues(body)
              .component(arguments.getFirst(), method, tree)
              .or(() -> apply(method, arguments, tree));
      if (result.isPresent()) {
        return result.get();
      }
    } else if (Mark.isFun(method) && catalog.program().method(method).isPresent()) {
      return call(catalog.checked(method), arguments, expected, tree);
    }
    throw new Unsupported(
        Code.EFFECT,
        tree,
        catalog.signatures().of(method).name()
            + " is not checked, so it may never end\n"
            + "Mark it @Fun, or call it from unchecked code and pass the result in.");
  }

  Atom call(Signature callee, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    TypeArguments.Instance instance =
        TypeArguments.instantiate(
            body, callee.scope().binders(), callee.values(), callee.result(), arguments, expected);
    List<Term> all = new ArrayList<>(instance.types());
    all.addAll(instance.values());
    return body.flow().let(instance.result(), new Term.Call(callee.name(), all, body.span(tree)));
  }

  /** Calls a JDK method that Java's own semantics call, such as equals in a switch on strings. */
  Atom builtIn(String type, String name, Tree tree, Atom... arguments) {
    ExecutableElement method =
        ElementFilter.methodsIn(body.types().element(type).getEnclosedElements()).stream()
            .filter(m -> m.getSimpleName().contentEquals(name))
            .filter(
                m -> m.getParameters().size() + (Hierarchy.isStatic(m) ? 0 : 1) == arguments.length)
            .findFirst()
            .orElseThrow();
    return call(body.catalog().assumed(method), List.of(arguments), null, tree);
  }

  void requireNonNull(Atom value, Tree tree) {
    builtIn("java.util.Objects", "requireNonNull", tree, value);
  }

  /** Each argument is unboxed before the next is computed, since both can throw. */
  private List<Atom> arguments(
      ExecutableElement method, List<? extends ExpressionTree> written, Tree call) {
    if (method.isVarArgs()) {
      throw new Unsupported(call, "a call with variable arity", "Use fixed parameters.");
    }
    List<Atom> arguments = new ArrayList<>();
    for (ExpressionTree argument : written) {
      TypeMirror declared = method.getParameters().get(arguments.size()).asType();
      Atom value = body.expressions().value(argument);
      arguments.add(
          declared.getKind().isPrimitive()
              ? body.conversions().convert(value, body.translate(declared))
              : value);
    }
    return arguments;
  }

  /** Calls a function value, if the method is that of a functional interface. */
  private Optional<Atom> apply(ExecutableElement method, List<Atom> arguments, Tree tree) {
    TypeElement owner = Hierarchy.owner(method);
    if (!body.catalog().typeDeclarations().functionalMethod(owner).equals(Optional.of(method))
        || !(body.atBound(arguments.getFirst()).type() instanceof NamedType receiver)) {
      return Optional.empty();
    }
    Term type =
        body.types()
            .asSuper(receiver, body.types().name(owner))
            .map(Term.class::cast)
            .orElseGet(
                () -> body.translate(body.catalog().program().types().erasure(owner.asType())));
    Term.Pi arrow = body.catalog().typeDeclarations().arrow(type).orElseThrow();
    List<Term> values = new ArrayList<>();
    for (int i = 1; i < arguments.size(); i++) {
      Term parameter = arrow.parameters().get(i - 1).type();
      values.add(body.conversions().convert(arguments.get(i), parameter).term());
    }
    Term function = arguments.getFirst().as(type).as(arrow).term();
    return Optional.of(
        body.flow().let(arrow.result(), new Term.Apply(function, values, body.span(tree))));
  }

  private boolean isPlatformException(TypeElement type) {
    var program = body.catalog().program();
    return Hierarchy.isPlatform(type, program.elements())
        && program
            .types()
            .isSubtype(type.asType(), body.types().element("java.lang.Throwable").asType());
  }
}
