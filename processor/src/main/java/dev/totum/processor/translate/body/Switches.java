package dev.totum.processor.translate.body;

import com.sun.source.tree.CaseLabelTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConstantCaseLabelTree;
import com.sun.source.tree.DefaultCaseLabelTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternCaseLabelTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Translates a switch to a chain of tests, each of which jumps to its case or to the next test. */
record Switches(Body body) {
  void expression(SwitchExpressionTree tree, Sink sink) {
    Body inner = body.with(body.exits().with(Exits.YIELD, body.typeOf(tree), sink));
    Runnable unmatched = () -> body.flow().end(new Term.Unmatched(body.span(tree)));
    new Switches(inner).run(tree.getExpression(), tree.getCases(), unmatched, () -> {});
  }

  void statement(SwitchTree tree) {
    Flow flow = body.flow();
    Target after = flow.target("after");
    Runnable leave = () -> flow.jump(after);
    Runnable unmatched =
        mustBeExhaustive(tree) ? () -> flow.end(new Term.Unmatched(body.span(tree))) : leave;
    new Switches(body.with(body.exits().with(Exits.BREAK, leave)))
        .run(tree.getExpression(), tree.getCases(), unmatched, leave);
    flow.enter(after);
  }

  private void run(
      ExpressionTree selector, List<? extends CaseTree> cases, Runnable unmatched, Runnable leave) {
    Flow flow = body.flow();
    Atom value = body.expressions().value(selector);
    // Without the list of its cases, the kernel could not tell that the switch is exhaustive.
    if (indexOf(cases, DefaultCaseLabelTree.class::isInstance) < 0) {
      body.types()
          .element(body.atBound(value).type())
          .filter(type -> type.getModifiers().contains(Modifier.SEALED))
          .ifPresent(type -> body.requireData(type, selector));
    }
    // A case can fall into the next, so the later ones are declared further out.
    List<Target> targets = new ArrayList<>();
    cases.forEach(each -> targets.addFirst(flow.target("matched")));
    int nullCase = indexOf(cases, Switches::isNull);
    if (nullCase >= 0) {
      Target present = flow.target("otherwise");
      flow.branch(new Operators(body).isNull(value), targets.get(nullCase), present);
      flow.enter(present);
    } else if (value.scalar().isEmpty()) {
      body.library().requireNonNull(value, selector);
    }
    for (int i = 0; i < cases.size(); i++) {
      select(value, body.unit().type(selector), cases.get(i), targets.get(i));
    }
    int defaultCase = indexOf(cases, DefaultCaseLabelTree.class::isInstance);
    if (defaultCase >= 0) {
      flow.jump(targets.get(defaultCase));
    } else {
      unmatched.run();
    }
    for (int i = 0; i < cases.size(); i++) {
      if (flow.fallInto(targets.get(i))) {
        runCase(cases.get(i), leave);
      }
    }
    leave.run();
  }

  /** Jumps if the case is taken, and else goes on. A guard runs once, however many labels fit. */
  private void select(Atom value, TypeMirror type, CaseTree each, Target taken) {
    Flow flow = body.flow();
    if (each.getGuard() == null) {
      tryLabels(value, type, each.getLabels(), taken);
      return;
    }
    List<? extends CaseLabelTree> labels = each.getLabels();
    Target next = flow.target("next");
    Target fits = flow.target("then");
    tryLabels(value, type, labels.subList(0, labels.size() - 1), fits);
    test(value, type, labels.getLast(), next);
    flow.fallInto(fits);
    body.conditions().require(each.getGuard(), next);
    flow.jump(taken);
    flow.enter(next);
  }

  private void tryLabels(
      Atom value, TypeMirror type, List<? extends CaseLabelTree> labels, Target fits) {
    for (CaseLabelTree label : labels) {
      if (!isNull(label) && !(label instanceof DefaultCaseLabelTree)) {
        Target next = body.flow().target("next");
        test(value, type, label, next);
        body.flow().jump(fits);
        body.flow().enter(next);
      }
    }
  }

  private void runCase(CaseTree each, Runnable leave) {
    if (each.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      body.statements().run(each.getStatements());
      return;
    }
    if (each.getBody() instanceof ExpressionTree result) {
      body.expressions().into(result, body.exits().get(Exits.YIELD));
    } else {
      body.statements().run((StatementTree) each.getBody());
    }
    leave.run();
  }

  private void test(Atom value, TypeMirror type, CaseLabelTree label, Target no) {
    try {
      if (label instanceof PatternCaseLabelTree pattern) {
        body.patterns().match(value, type, pattern.getPattern(), no);
      } else {
        testConstant(value, ((ConstantCaseLabelTree) label).getConstantExpression(), no);
      }
    } catch (Unsupported unsupported) {
      body.refuse(unsupported);
    }
  }

  private void testConstant(Atom value, ExpressionTree constant, Target no) {
    Element named = body.unit().element(constant);
    if (named != null && named.getKind() == ElementKind.ENUM_CONSTANT) {
      body.patterns().constant(value, named, constant, no);
      return;
    }
    Atom expected = body.expressions().value(constant);
    Atom equal;
    if (expected.scalar().isEmpty()) {
      equal = body.library().call("java.lang.String", "equals(Object)", constant, value, expected);
    } else if (List.of(Scalar.BYTE, Scalar.SHORT, Scalar.CHAR, Scalar.INT)
        .contains(expected.scalar().get())) {
      Conversions conversions = body.conversions();
      Term type = Scalar.INT.type();
      Atom left = conversions.convert(value, type);
      Atom right = conversions.convert(expected, type);
      equal = new Operators(body).operate(Operator.EQUAL, Scalar.BOOLEAN.type(), left, right);
    } else {
      throw new Unsupported(constant, "a case label of this type", "Use a comparison.");
    }
    body.conditions().require(equal, no);
  }

  /** Only the switch statements that Java had before patterns may leave cases out (JLS 14.11.2). */
  private boolean mustBeExhaustive(SwitchTree tree) {
    Term type = body.types().upperBound(body.typeOf(tree.getExpression()), body.scope());
    boolean traditional =
        CoreTypes.scalarOf(type).isPresent()
            || type.equals(body.types().string())
            || body.types().element(type).filter(e -> e.getKind() == ElementKind.ENUM).isPresent();
    return !traditional
        || indexOf(tree.getCases(), label -> label instanceof PatternCaseLabelTree || isNull(label))
            >= 0;
  }

  private static boolean isNull(CaseLabelTree label) {
    return label instanceof ConstantCaseLabelTree constant
        && constant.getConstantExpression().getKind() == Tree.Kind.NULL_LITERAL;
  }

  private static int indexOf(List<? extends CaseTree> cases, Predicate<CaseLabelTree> wanted) {
    for (int i = 0; i < cases.size(); i++) {
      if (cases.get(i).getLabels().stream().anyMatch(wanted)) {
        return i;
      }
    }
    return -1;
  }
}
