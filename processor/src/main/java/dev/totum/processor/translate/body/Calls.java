package dev.totum.processor.translate.body;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.jdk.Alternatives;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.declare.Signatures;
import dev.totum.processor.translate.declare.SyntaxFunctions;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Translates calls, and decides which methods checked code may call. */
record Calls(Body body) {
  Atom method(MethodInvocationTree call) {
    ExecutableElement method = (ExecutableElement) body.element(call.getMethodSelect());
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return new Constructors(body).delegate(call, method);
    }
    new Inheritance(body).handOver(call);
    new Provisos(body).check(method, call);
    Optional<Atom> inlined =
        new ProofCalls(body)
            .translate(call, method)
            .or(() -> new Inlining(body).translate(call, method));
    if (inlined.isPresent()) {
      return inlined.get();
    }
    Atom receiver = null;
    if (call.getMethodSelect() instanceof MemberSelectTree select) {
      if (!body.variables().isQualifier(select.getExpression())) {
        receiver = body.expressions().value(select.getExpression());
      }
    } else if (!Hierarchy.isStatic(method)) {
      receiver = body.variables().self(call);
    }
    if (Hierarchy.isStatic(method)) {
      receiver = null;
    }
    List<Atom> arguments =
        new ArrayList<>(new Arguments(body, method, call).of(call.getArguments(), receiver));
    if (receiver != null) {
      arguments.addFirst(receiver);
    }
    return invoke(method, arguments, body.typeOf(call), call);
  }

  Atom creation(NewClassTree creation) {
    if (creation.getClassBody() != null || creation.getEnclosingExpression() != null) {
      throw new Unsupported(
          creation, "an anonymous or inner class", "Use a lambda or a record instead.");
    }
    ExecutableElement constructor = (ExecutableElement) body.element(creation);
    new Provisos(body).check(constructor, creation);
    List<Atom> arguments =
        new Arguments(body, constructor, creation).of(creation.getArguments(), null);
    return invoke(constructor, arguments, body.typeOf(creation), creation);
  }

  /** The arguments of an instance method start with its receiver. */
  Atom invoke(ExecutableElement method, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Optional<Atom> result;
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      result = new Constructors(body).invoke(method, arguments, expected, tree);
    } else if (Hierarchy.isStatic(method)) {
      result =
          invokeStatic(new Inheritance(body).redirect(method, tree), arguments, expected, tree);
    } else {
      result = new InstanceMethods(body).invoke(method, arguments, expected, tree);
    }
    return result
        .or(() -> body.library().invoke(method, arguments, expected, tree))
        .or(
            () ->
                isOnRefused(method, arguments)
                    ? Optional.ofNullable(expected).map(Body::placeholder)
                    : Optional.empty())
        .orElseThrow(() -> unchecked(method, tree));
  }

  Atom call(Signature callee, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    TypeArguments.Instance instance = instantiate(callee, arguments, expected);
    return body.flow().let(instance.result(), instance.call(callee, body.span(tree)));
  }

  /** Says that Java makes this call by itself. */
  void imply(Signature callee, List<Atom> arguments, Tree tree) {
    Term.Call call = instantiate(callee, arguments, null).call(callee, body.span(tree));
    body.flow().let(Scalar.VOID.type(), new Term.Implied(call));
  }

  Atom syntax(Origin.Syntax syntax, List<Atom> arguments, Term result, Tree tree) {
    List<Term> types = arguments.stream().map(Atom::type).toList();
    Signature callee = new SyntaxFunctions(body.catalog()).of(syntax, types, result, body.scope());
    var instance =
        new TypeArguments.Instance(
            Terms.uses(body.scope().binders()),
            arguments.stream().map(Atom::term).toList(),
            result);
    return body.flow().let(result, instance.call(callee, body.span(tree)));
  }

  /** Calls a value of a functional interface. */
  Atom apply(Atom function, List<Atom> arguments, Tree tree) {
    Term.Pi arrow = body.catalog().typeDeclarations().arrow(function.type()).orElseThrow();
    List<Term> values = new ArrayList<>();
    for (Binder parameter : arrow.parameters()) {
      values.add(body.conversions().convert(arguments.get(values.size()), parameter.type()).term());
    }
    return body.flow()
        .let(arrow.result(), new Term.Apply(function.as(arrow).term(), values, body.span(tree)));
  }

  private TypeArguments.Instance instantiate(
      Signature callee, List<Atom> arguments, @Nullable Term expected) {
    return TypeArguments.instantiate(
        body, callee.scope().binders(), callee.values(), callee.result(), arguments, expected);
  }

  private Optional<Atom> invokeStatic(
      ExecutableElement method, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Catalog catalog = body.catalog();
    TypeElement owner = Hierarchy.owner(method);
    if (Mark.TRUSTED.isOn(method)) {
      Signature trusted = catalog.assumed(method, owner, made -> Model.unknown());
      body.requireNoEndlessIn(trusted.result(), trusted.scope(), "from " + trusted.name(), tree);
      return Optional.of(call(trusted, arguments, expected, tree));
    }
    if (owner.getQualifiedName().contentEquals(CoreTypes.LAZY)
        && method.getSimpleName().contentEquals("of")) {
      return Optional.of(delay(arguments.getFirst(), expected));
    }
    if (Mark.isChecked(method) && catalog.program().method(method).isPresent()) {
      body.use(owner);
      return Optional.of(call(catalog.checked(method, ""), arguments, expected, tree));
    }
    return new DataValues(body).enumLookup(method, arguments, tree);
  }

  private Atom delay(Atom supplier, @Nullable Term expected) {
    Term content =
        body.catalog()
            .typeDeclarations()
            .arrow(body.atBound(supplier).type())
            .map(Term.Pi::result)
            .orElseGet(body.types()::object);
    Term type =
        expected != null && body.types().isSubclass(expected, CoreTypes.LAZY)
            ? expected
            : body.types().named(CoreTypes.LAZY, content);
    return new Operators(body).operate(Operator.DELAY, type, supplier);
  }

  /** One error is enough for {@code System.out.println}. */
  private boolean isOnRefused(ExecutableElement method, List<Atom> arguments) {
    return !body.refusals().isEmpty()
        && method.getKind() == ElementKind.METHOD
        && !Hierarchy.isStatic(method)
        && arguments.getFirst().equals(Body.placeholder(arguments.getFirst().type()));
  }

  private Unsupported unchecked(ExecutableElement method, Tree tree) {
    String name = Signatures.display(method);
    TypeElement owner = Hierarchy.owner(method);
    if (Hierarchy.isPlatform(method, body.catalog().program().elements())) {
      String member =
          method.getKind() == ElementKind.CONSTRUCTOR
              ? name
              : owner.getSimpleName() + "." + method.getSimpleName();
      return new Unsupported(
          Code.EFFECT,
          tree,
          member
              + " is not among the JDK methods that Totum knows to end\n"
              + Alternatives.advice(member));
    }
    String advice;
    if (body.catalog().program().type(owner).isEmpty()) {
      String why = body.catalog().program().libraries().whyUnread(method);
      return new Unsupported(
          Code.EFFECT,
          tree,
          name + " is not checked: " + why + ", or call it in a @Trusted method.");
    } else if (Hierarchy.isStatic(method)) {
      advice = "Mark it @Fun to have it checked, or @Trusted(\"why it ends\").";
    } else if (body.catalog().rules().isData(owner)) {
      advice = "Mark it @Fun to have it checked.";
    } else {
      advice =
          owner.getSimpleName()
              + " is not a data type, so only a @Trusted method can use its members.";
    }
    return new Unsupported(
        Code.EFFECT, tree, name + " is not checked, so it may never end\n" + advice);
  }
}
