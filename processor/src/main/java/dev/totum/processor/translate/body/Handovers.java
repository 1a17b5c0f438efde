package dev.totum.processor.translate.body;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import dev.totum.processor.read.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Finds where an extension returns the old function's result on its own, unchanged, arguments. */
final class Handovers extends TreeScanner<@Nullable Void, Boolean> {
  private final Body body;
  private final ExecutableElement method;
  private final ExecutableElement parent;
  private final List<MethodInvocationTree> found = new ArrayList<>();

  private Handovers(Body body, ExecutableElement method, ExecutableElement parent) {
    this.body = body;
    this.method = method;
    this.parent = parent;
  }

  static List<MethodInvocationTree> in(
      Body body, ExecutableElement method, MethodTree tree, ExecutableElement parent) {
    Handovers search = new Handovers(body, method, parent);
    if (Collections.disjoint(body.assignedIn(tree), method.getParameters())) {
      search.scan(tree.getBody(), false);
    }
    return search.found;
  }

  /** The flag says whether a yield here gives the method's result. */
  @Override
  public @Nullable Void visitReturn(ReturnTree returned, Boolean yields) {
    if (returned.getExpression() != null) {
      result(returned.getExpression());
    }
    return null;
  }

  @Override
  public @Nullable Void visitYield(YieldTree yielded, Boolean yields) {
    if (yields) {
      result(yielded.getValue());
    }
    return null;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Boolean yields) {
    // What is returned inside these is not simply the result.
    return tree instanceof TryTree || tree instanceof ExpressionTree
        ? null
        : super.scan(tree, yields);
  }

  private void result(ExpressionTree expression) {
    switch (Syntax.unwrap(expression)) {
      case ConditionalExpressionTree choice -> {
        result(choice.getTrueExpression());
        result(choice.getFalseExpression());
      }
      case SwitchExpressionTree choice -> {
        for (CaseTree each : choice.getCases()) {
          if (each.getBody() instanceof ExpressionTree value) {
            result(value);
          } else {
            scan(each, true);
          }
        }
      }
      case MethodInvocationTree call when handsOver(call) -> found.add(call);
      default -> {}
    }
  }

  private boolean handsOver(MethodInvocationTree call) {
    List<@Nullable Element> arguments = new ArrayList<>();
    for (ExpressionTree argument : call.getArguments()) {
      arguments.add(
          Syntax.unwrap(argument) instanceof IdentifierTree name ? body.element(name) : null);
    }
    return parent.equals(body.unit().element(call.getMethodSelect()))
        && body.variables().isPlainName(call.getMethodSelect())
        && arguments.equals(method.getParameters());
  }
}
