package dev.totum.processor.translate.declare;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.read.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the components of a record that are always the result of {@code List.copyOf} or its like.
 */
public record FrozenComponents(TypedProgram program) {
  private static final Pattern CONTAINER =
      Pattern.compile("java\\.util\\.(List|Set|Map|Collection)");
  private static final Pattern FREEZES =
      Pattern.compile("java\\.util\\.(List|Set|Map)\\.(copyOf|of)");

  /** Their positions. */
  public List<Integer> of(TypeElement record) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    List<Integer> frozen = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      if (isContainer(components.get(i).asType()) && isFrozen(record, components.get(i))) {
        frozen.add(i);
      }
    }
    return frozen;
  }

  private static boolean isContainer(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && CONTAINER.matcher(Hierarchy.element(type).getQualifiedName()).matches();
  }

  private boolean isFrozen(TypeElement record, Element component) {
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      Optional<Written<MethodTree>> written = program.method(constructor);
      if (program.elements().isCanonicalConstructor(constructor) && written.isPresent()) {
        // A compact constructor stores its parameters as it leaves them.
        ElementKind stored =
            program.elements().isCompactConstructor(constructor)
                ? ElementKind.PARAMETER
                : ElementKind.FIELD;
        TypedUnit unit = written.get().unit();
        return alwaysFreezes(
            written.get(),
            place ->
                unit.element(Syntax.unwrap(place)) instanceof VariableElement variable
                    && variable.getKind() == stored
                    && variable.getSimpleName().equals(component.getSimpleName()));
      }
    }
    return false;
  }

  /** One assignment always runs, and every one gives an unmodifiable copy. */
  private static boolean alwaysFreezes(
      Written<MethodTree> constructor, Predicate<ExpressionTree> isStored) {
    List<AssignmentTree> assignments = new ArrayList<>();
    Syntax.forEach(
        constructor.tree(),
        tree -> {
          if (tree instanceof AssignmentTree assignment
              && isStored.test(assignment.getVariable())) {
            assignments.add(assignment);
          }
        });
    return assignments.stream().allMatch(each -> freezes(each.getExpression(), constructor.unit()))
        && constructor.tree().getBody().getStatements().stream()
            .anyMatch(
                each ->
                    each instanceof ExpressionStatementTree statement
                        && statement.getExpression() instanceof AssignmentTree assignment
                        && assignments.contains(assignment));
  }

  private static boolean freezes(ExpressionTree value, TypedUnit unit) {
    return switch (Syntax.unwrap(value)) {
      case ConditionalExpressionTree choice ->
          freezes(choice.getTrueExpression(), unit) && freezes(choice.getFalseExpression(), unit);
      case MethodInvocationTree call when unit.element(call) instanceof ExecutableElement method ->
          FREEZES
              .matcher(Hierarchy.owner(method).getQualifiedName() + "." + method.getSimpleName())
              .matches();
      default -> false;
    };
  }
}
