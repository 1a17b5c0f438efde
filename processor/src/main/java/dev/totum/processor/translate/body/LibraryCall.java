package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** A written call of a JDK method, none of which has been translated yet. */
record LibraryCall(Body body, MethodInvocationTree tree, ExecutableElement method) {
  static Optional<LibraryCall> of(Body body, Tree expression) {
    return expression instanceof ExpressionTree written
            && Syntax.unwrap(written) instanceof MethodInvocationTree tree
            && body.element(tree.getMethodSelect()) instanceof ExecutableElement method
            && Hierarchy.isPlatform(method, body.catalog().program().elements())
            && (Hierarchy.isStatic(method)
                ? body.variables().isPlainName(tree.getMethodSelect())
                : tree.getMethodSelect() instanceof MemberSelectTree)
        ? Optional.of(new LibraryCall(body, tree, method))
        : Optional.empty();
  }

  String name() {
    return method.getSimpleName().toString();
  }

  int arity() {
    return method.getParameters().size();
  }

  boolean isOn(String type) {
    return body.types().isSubclass(Hierarchy.owner(method), type);
  }

  /** The class that declares the method. */
  String owner() {
    return Hierarchy.owner(method).getQualifiedName().toString();
  }

  ExpressionTree receiver() {
    return ((MemberSelectTree) tree.getMethodSelect()).getExpression();
  }

  ExpressionTree argument(int index) {
    return tree.getArguments().get(index);
  }

  List<Atom> arguments() {
    return new Arguments(body, method, tree).of(tree.getArguments(), null);
  }

  Callback callback(int index) {
    return Callback.of(body, argument(index));
  }
}
