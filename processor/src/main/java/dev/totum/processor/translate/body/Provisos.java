package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.jdk.JdkMember;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.jdk.Proviso;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Checks what the JDK table requires of a written call before its description holds. */
record Provisos(Body body) {
  void check(ExecutableElement constructor, NewClassTree creation) {
    if (provisos(constructor, creation).contains(new Proviso.PlainComparator())) {
      new PlainComparators(body).require(creation.getArguments().getLast());
    }
  }

  void check(ExecutableElement method, MethodInvocationTree call) {
    for (Proviso proviso : provisos(method, call.getMethodSelect())) {
      switch (proviso) {
        case Proviso.Cast cast -> requireHarmlessCast(call);
        case Proviso.NewContainer(int index) ->
            requireNew(call.getArguments().get(Hierarchy.isStatic(method) ? index : index - 1));
        case Proviso.PlainComparator plain ->
            new PlainComparators(body).require(call.getArguments().getLast());
        case Proviso.KeysAreFound found ->
            requireOrderedKeys(
                body.typeOf(((MemberSelectTree) call.getMethodSelect()).getExpression()), call);
        case Proviso.ReadOnlyView view -> new ArrayViews(body).check(call);
        case Proviso.Internal internal ->
            throw new Unsupported(
                call, "the parts of a collector", "Pass the collector to collect instead.");
      }
    }
  }

  void checkReference(ExecutableElement method, MemberReferenceTree reference) {
    List<Proviso> provisos = provisos(method, reference);
    if (provisos.equals(List.of(new Proviso.Cast()))
        && body.typeOf(reference.getQualifierExpression()) instanceof NamedType type
        && type.name().id().equals("java.lang.Class")) {
      requirePlain(type.arguments().getFirst(), reference);
    } else if (provisos.equals(List.of(new Proviso.ReadOnlyView()))) {
      new ArrayViews(body).check(reference);
    } else if (!provisos.isEmpty()) {
      throw new Unsupported(
          reference, "a reference to " + method.getSimpleName(), "Call it in a lambda.");
    }
  }

  private List<Proviso> provisos(ExecutableElement method, Tree select) {
    if (method.getSimpleName().contentEquals("clone")) {
      return List.of();
    }
    Tree receiver =
        switch (select) {
          case MemberSelectTree member -> member.getExpression();
          case MemberReferenceTree reference -> reference.getQualifierExpression();
          default -> null;
        };
    Atom typed =
        receiver == null || Hierarchy.isStatic(method)
            ? null
            : Body.placeholder(body.typeOf(receiver));
    return body.library().find(method, typed).map(JdkMember::provisos).orElse(List.of());
  }

  private void requireHarmlessCast(MethodInvocationTree call) {
    Term result = body.typeOf(call);
    if (!result.equals(Scalar.VOID.type())) {
      requirePlain(result, call);
      return;
    }
    // System.arraycopy
    Term destination = body.typeOf(call.getArguments().get(2));
    if (!destination.equals(body.typeOf(call.getArguments().getFirst()))) {
      requirePlain(destination, call);
    }
  }

  /** Recovering a function from an Object would let it be applied to itself. */
  private void requirePlain(Term target, Tree tree) {
    body.requireNoEndlessIn(target, body.scope(), "out of a wider type", tree);
    Optional<Term> component = CoreTypes.componentOf(target);
    if (component.isPresent()) {
      requirePlain(component.get(), tree);
    } else if (target instanceof Term.Local
        || (target instanceof NamedType named && !named.arguments().isEmpty())
        || body.catalog().typeDeclarations().arrow(target).isPresent()) {
      throw new Unsupported(
          tree,
          "a hidden cast to a generic type or to a function",
          "Use a list or a pattern instead.");
    }
  }

  /** A tree takes out its first or last key without a search. */
  private void requireOrderedKeys(Term receiver, Tree call) {
    CoreTypes types = body.types();
    Term keyed = types.upperBound(receiver, body.scope());
    if (types.isSubclass(keyed, "java.util.NavigableSet")
        || types.isSubclass(keyed, "java.util.NavigableMap")) {
      return;
    }
    Term key = Terms.children(keyed).stream().findFirst().orElseGet(types::object);
    boolean mayHaveOwnOrder =
        !(key instanceof NamedType named)
            || (types
                    .element(named)
                    .filter(
                        type -> !Hierarchy.isPlatform(type, body.catalog().program().elements()))
                    .isPresent()
                && body.catalog().typeDeclarations().declaration(named.name())
                    instanceof Declaration.OpaqueType)
            || !body.catalog().observers().reachedFrom(key, Observed.COMPARE_TO).isEmpty();
    if (mayHaveOwnOrder) {
      throw new Unsupported(
          call,
          "this removal from a hash table whose keys may have their own compareTo",
          "Use a TreeSet, a TreeMap or a Deque, or remove through an iterator.");
    }
  }

  /** The JDK fills what the callback gives, out of the kernel's sight. */
  private void requireNew(ExpressionTree argument) {
    ExpressionTree supplier = Syntax.unwrap(argument);
    boolean constructs =
        (supplier instanceof MemberReferenceTree reference
                && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW)
            || (supplier instanceof LambdaExpressionTree lambda
                && (lambda.getBody() instanceof NewClassTree || hasWantedLength(lambda)));
    if (!constructs) {
      throw new Unsupported(
          Code.EFFECT,
          argument,
          "this could hand the JDK a collection to fill that is in use elsewhere\n"
              + "Give it a new one, as ArrayList::new does.");
    }
  }

  /** The JDK gives back a longer array as it is, with whatever was in it. */
  private boolean hasWantedLength(LambdaExpressionTree lambda) {
    if (!(lambda.getBody() instanceof NewArrayTree array)) {
      return false;
    }
    if (lambda.getParameters().size() == 1
        && (array.getDimensions().isEmpty()
            || !Syntax.isName(
                array.getDimensions().getFirst(),
                lambda.getParameters().getFirst().getName().toString()))) {
      throw new Unsupported(
          array,
          "an array of another length than the JDK asks for",
          "Use a reference such as String[]::new.");
    }
    return true;
  }
}
