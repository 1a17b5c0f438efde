package dev.totum.processor.translate.declare;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a canonical constructor does to its components. It may test them and copy them, since
 * a copy is no larger than its original, but it may not replace them.
 */
public final class ComponentChanges extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** JDK members that give their first argument, or the same elements in another container. */
  private static final String COPIES =
      "java\\.util\\.((List|Set|Map|EnumSet)\\.copyOf|Objects\\.requireNonNull"
          + "|Collections\\.unmodifiable\\w+|(ArrayList|(Linked)?Hash(Set|Map)|Tree(Set|Map))\\.<init>)";

  private static final String EMPTY =
      "java\\.util\\.((List|Set|Map)\\.of|Collections\\.empty(List|Set|Map))";

  private final Written<MethodTree> written;
  private final List<String> components;
  private final Set<String> copied = new HashSet<>();
  private final List<Refusal> objections = new ArrayList<>();
  private final Element record;

  public ComponentChanges(Written<MethodTree> written, ExecutableElement constructor) {
    this.written = written;
    this.record = Hierarchy.owner(constructor);
    this.components =
        constructor.getParameters().stream().map(p -> p.getSimpleName().toString()).toList();
    scan(written.tree().getBody(), null);
    CopyUses.mayChange(written, constructor)
        .forEach(
            (use, component) ->
                objections.add(
                    new Refusal(
                        Code.DATA,
                        written.unit().span(use),
                        "the constructor of %s may change its copy of %s, so a pattern would not get back what was put in\n"
                                .formatted(record.getSimpleName(), component.getSimpleName())
                            + "Make the copy last, or make it unmodifiable, as List.copyOf"
                            + " does.")));
  }

  List<Refusal> objections() {
    return objections;
  }

  /** Whether the value may hold a copy of the component, rather than the argument itself. */
  public boolean copies(int index) {
    return copied.contains(components.get(index));
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
    change(assignment.getVariable(), assignment.getExpression(), assignment);
    return super.visitAssignment(assignment, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree assignment, @Nullable Void unused) {
    change(assignment.getVariable(), assignment, assignment);
    return super.visitCompoundAssignment(assignment, null);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree unary, @Nullable Void unused) {
    if (Syntax.isStep(unary)) {
      change(unary.getExpression(), unary, unary);
    }
    return super.visitUnary(unary, null);
  }

  private void change(ExpressionTree place, ExpressionTree value, Tree assignment) {
    Element variable = written.unit().element(Syntax.unwrap(place));
    String name = variable == null ? "" : variable.getSimpleName().toString();
    if (components.contains(name) && !isOrCopies(value, name)) {
      objections.add(
          new Refusal(
              Code.DATA,
              written.unit().span(assignment),
              "the constructor of %s changes the component %s, so a pattern would not get back what was put in\n"
                      .formatted(record.getSimpleName(), name)
                  + "A constructor may validate and copy. Do anything else in a @Fun factory"
                  + " method."));
    }
  }

  /** An empty container in place of null is no larger either, and counts as a copy. */
  private boolean replacesOnlyNull(ConditionalExpressionTree choice, String name) {
    if (!(Syntax.unwrap(choice.getCondition()) instanceof BinaryTree test)
        || test.getRightOperand().getKind() != Tree.Kind.NULL_LITERAL
        || !(test.getLeftOperand() instanceof IdentifierTree tested)
        || !isOrCopies(tested, name)) {
      return false;
    }
    boolean ifNull = test.getKind() == Tree.Kind.EQUAL_TO;
    copied.add(name);
    return Syntax.unwrap(ifNull ? choice.getTrueExpression() : choice.getFalseExpression())
            instanceof MethodInvocationTree empty
        && empty.getArguments().isEmpty()
        && qualified(written.unit().element(empty)).matches(EMPTY)
        && isOrCopies(ifNull ? choice.getFalseExpression() : choice.getTrueExpression(), name);
  }

  private static String qualified(@Nullable Element member) {
    return member == null ? "" : member.getEnclosingElement() + "." + member.getSimpleName();
  }

  private boolean isOrCopies(ExpressionTree expression, String name) {
    ExpressionTree value = Syntax.unwrap(expression);
    Element member = written.unit().element(value);
    if (value instanceof IdentifierTree) {
      return member != null
          && member.getKind() == ElementKind.PARAMETER
          && member.getSimpleName().contentEquals(name);
    }
    if (value instanceof ConditionalExpressionTree choice) {
      return replacesOnlyNull(choice, name);
    }
    List<? extends ExpressionTree> arguments =
        switch (value) {
          case MethodInvocationTree call -> call.getArguments();
          case NewClassTree creation when creation.getClassBody() == null ->
              creation.getArguments();
          default -> List.of();
        };
    String called = qualified(member);
    if (!called.endsWith("requireNonNull")) {
      copied.add(name);
    }
    if (value instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && written.unit().type(select.getExpression()).getKind() == TypeKind.ARRAY) {
      return select.getIdentifier().contentEquals("clone")
          && isOrCopies(select.getExpression(), name);
    }
    return called.matches(COPIES) && !arguments.isEmpty() && isOrCopies(arguments.getFirst(), name);
  }
}
