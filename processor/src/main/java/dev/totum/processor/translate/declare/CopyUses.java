package dev.totum.processor.translate.declare;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.read.Written;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a canonical constructor may fill its own copy of a component. That copy is taken to
 * be no larger than the argument, so once it is made it may only be read, sorted and stored.
 */
final class CopyUses extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** JDK members that put nothing into their receiver or first argument, and give no way to. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.(util|lang)\\.[\\w.]+\\.(size|isEmpty|contains\\w*|indexOf|get(First|Last)?|stream|forEach"
              + "|sort|copyOf|unmodifiable\\w+|equals|toString|clone|length|<init>)|Array\\.\\w+");

  private final TypedUnit unit;
  private final List<ExpressionTree> assigned;
  private final List<? extends VariableElement> components;
  private final Set<Element> changeable = new HashSet<>();
  private final Set<Tree> harmless = new HashSet<>();
  private final Map<Tree, Element> found = new LinkedHashMap<>();

  private CopyUses(Written<MethodTree> written, ExecutableElement constructor) {
    this.unit = written.unit();
    this.assigned = Syntax.assignedIn(written.tree());
    this.components = constructor.getParameters();
  }

  /** The places, each with its component or the field of that. */
  static Map<Tree, Element> mayChange(Written<MethodTree> written, ExecutableElement constructor) {
    CopyUses uses = new CopyUses(written, constructor);
    uses.scan(written.tree().getBody(), null);
    return uses.found;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    switch (tree) {
      case ExpressionStatementTree statement -> harmless.add(statement.getExpression());
      case EnhancedForLoopTree loop -> harmless.add(loop.getExpression());
      case ArrayAccessTree access when !assigned.contains(access) ->
          harmless.add(access.getExpression());
      case MemberSelectTree select when isHarmless(select) -> harmless.add(select.getExpression());
      case MethodInvocationTree call
          when isHarmless(call) || (isNullCheck(call) && harmless.contains(call)) ->
          call.getArguments().stream().limit(1).forEach(harmless::add);
      case NewClassTree creation when isHarmless(creation) ->
          harmless.addAll(creation.getArguments());
      case AssignmentTree assignment
          when isComponent(assignment.getVariable()) && harmless.contains(assignment) -> {
        harmless.add(assignment.getVariable());
        harmless.add(assignment.getExpression());
      }
      case IdentifierTree name
          when changeable.contains(unit.element(name)) && !harmless.contains(name) ->
          found.put(name, Objects.requireNonNull(unit.element(name)));
      case null, default -> {}
    }
    int known = changeable.size();
    super.scan(tree, null);
    if (tree instanceof AssignmentTree assignment
        && isComponent(assignment.getVariable())
        && makesChangeable(assignment.getExpression())) {
      Element component =
          Objects.requireNonNull(unit.element(Syntax.unwrap(assignment.getVariable())));
      changeable.add(component);
      if (!harmless.contains(assignment)) {
        found.put(assignment, component);
      }
    } else if (tree != null && changeable.size() > known && isLoop(tree)) {
      // The next round comes after the copy.
      super.scan(tree, null);
    }
    return null;
  }

  private static boolean isLoop(Tree tree) {
    return tree.getKind().name().endsWith("_LOOP");
  }

  private boolean isComponent(ExpressionTree place) {
    Element variable = unit.element(Syntax.unwrap(place));
    return variable != null
        && components.stream()
            .anyMatch(each -> each.getSimpleName().equals(variable.getSimpleName()));
  }

  private boolean makesChangeable(ExpressionTree copy) {
    ExpressionTree value = Syntax.unwrap(copy);
    if (value instanceof ConditionalExpressionTree choice) {
      return makesChangeable(choice.getTrueExpression())
          || makesChangeable(choice.getFalseExpression());
    }
    return (value instanceof MethodInvocationTree call && isNullCheck(call))
        ? makesChangeable(call.getArguments().getFirst())
        : value instanceof NewClassTree || nameOf(value).matches(".*(\\.clone|EnumSet\\.copyOf)");
  }

  private boolean isNullCheck(MethodInvocationTree call) {
    return nameOf(call).equals("java.util.Objects.requireNonNull");
  }

  private boolean isHarmless(Tree use) {
    return HARMLESS.matcher(nameOf(use)).matches();
  }

  private String nameOf(Tree use) {
    Element member = unit.element(use);
    return member == null ? "" : member.getEnclosingElement() + "." + member.getSimpleName();
  }
}
