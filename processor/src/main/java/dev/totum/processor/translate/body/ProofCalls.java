package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Translates the methods of {@code Proof}, and the conditions on local variables. */
record ProofCalls(Body body) {
  /** Empty if the method is not one of them, and the call is under no cast. */
  Optional<Atom> translate(MethodInvocationTree call, ExecutableElement method) {
    if (!Hierarchy.owner(method).getQualifiedName().contentEquals(Proofs.PROOF.id())) {
      return reflect(call, method);
    }
    if (method.getSimpleName().contentEquals("cast")) {
      return Optional.of(cast(call));
    }
    // A fact is known from the call that gives it, so the values themselves are not needed.
    call.getArguments().forEach(body.expressions()::value);
    if (method.getSimpleName().contentEquals("by")) {
      return Optional.of(mark(Proofs.HERE, call));
    }
    body.flow().end(new Term.Unmatched(body.span(call), true));
    return Optional.of(Body.placeholder(body.typeOf(call)));
  }

  /** Says where a result is written, so that an error about it can be put there. */
  void locate(ExpressionTree result) {
    if (body.catalog().assertions().constrainsResult(body.member())) {
      mark(Proofs.HERE, result);
    }
  }

  /** Asks for what is written on a variable that has just been assigned. */
  void check(Element variable) {
    body.catalog()
        .assertions()
        .on(variable, body.scope().binders(), this::local, body.refusals())
        .ifPresent(this::emit);
  }

  private Optional<Atom> local(String name) {
    return name.equals("this") ? body.flow().get(Variables.THIS) : body.flow().named(name);
  }

  /**
   * Java runs the proof last. Here it goes before each partial call, which is the same, as it has
   * no effect.
   */
  private Atom cast(MethodInvocationTree cast) {
    ExpressionTree term = Syntax.unwrap(cast.getArguments().getFirst());
    ExpressionTree proof = cast.getArguments().getLast();
    if (!Syntax.assignedIn(proof).isEmpty()) {
      throw new Unsupported(
          proof, "an assignment in the proof of a cast", "Assign before the cast.");
    }
    Map<Tree, ExpressionTree> proofs = body.catalog().assertions().castProofs();
    // An inner cast is translated later, and takes its own calls back.
    Syntax.forEach(
        term,
        part -> {
          if (part instanceof MethodInvocationTree call
              && Mark.PARTIAL.isOn(body.element(call.getMethodSelect()))) {
            proofs.put(call, proof);
          }
        });
    Atom value = body.expressions().value(term);
    if (!proofs.containsKey(term)) {
      prove(proof);
      // What follows must not count as the call under this cast.
      mark(Proofs.HERE, cast);
    }
    return value;
  }

  /** Empty unless the call is that of a partial function under a cast. */
  private Optional<Atom> reflect(MethodInvocationTree call, ExecutableElement method) {
    ExpressionTree proof = body.catalog().assertions().castProofs().get(call);
    if (proof == null
        || !Hierarchy.isStatic(method)
        || body.catalog().program().method(method).isEmpty()) {
      return Optional.empty();
    }
    if (call.getMethodSelect() instanceof MemberSelectTree select
        && !body.variables().isQualifier(select.getExpression())) {
      body.expressions().value(select.getExpression());
    }
    List<Atom> arguments = new Arguments(body, method, call).of(call.getArguments(), null);
    body.use(Hierarchy.owner(method));
    Signature callee = body.catalog().checked(method, "");
    TypeArguments.Instance instance =
        TypeArguments.instantiate(
            body,
            callee.scope().binders(),
            callee.values(),
            callee.result(),
            arguments,
            body.typeOf(call));
    prove(proof);
    return Optional.of(body.flow().let(instance.result(), instance.call(callee, body.span(call))));
  }

  private void prove(ExpressionTree proof) {
    mark(Proofs.BEFORE_CAST, proof);
    body.expressions().value(proof);
    mark(Proofs.CAST, proof);
  }

  private Atom mark(Name marker, Tree tree) {
    return emit(body.catalog().assertions().marker(marker, body.span(tree)));
  }

  private Atom emit(Term.Call call) {
    return body.flow().let(body.types().named(Proofs.PROOF.id()), call);
  }
}
