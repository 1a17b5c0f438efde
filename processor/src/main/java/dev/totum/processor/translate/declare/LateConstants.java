package dev.totum.processor.translate.declare;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.read.Written;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/**
 * Finds the constants that some code may read before they are set. None can if no code of the
 * user's runs between the start of the class's initialisation and the assignment.
 */
public record LateConstants(TypedProgram program) {
  public boolean includes(Element constant) {
    TypeElement owner = Hierarchy.owner(constant);
    Written<ClassTree> written = program.type(owner).orElse(null);
    if (written == null || !isQuiet(owner, owner, false)) {
      return true;
    }
    for (Tree member : written.tree().getMembers()) {
      if (member instanceof BlockTree) {
        return true;
      }
      if (member instanceof VariableTree variable
          && written.unit().element(variable) instanceof VariableElement field
          && Hierarchy.isStatic(field)
          && field.getConstantValue() == null
          && variable.getInitializer() != null) {
        if (!isInert(variable.getInitializer(), written.unit(), owner)) {
          return true;
        }
        if (field.equals(constant)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether an initialiser runs no code of the user's, and reads nothing that is yet to be set. */
  private boolean isInert(ExpressionTree expression, TypedUnit unit, TypeElement owner) {
    return switch (Syntax.unwrap(expression)) {
      case LiteralTree literal -> true;
      // Making a lambda may initialise its interface.
      case LambdaExpressionTree lambda ->
          unit.type(lambda) instanceof DeclaredType face
              && face.getKind() == TypeKind.DECLARED
              && isQuiet(Hierarchy.element(face), owner, false);
      // Java computes what stands before a static field, and drops it.
      case MemberSelectTree select when !namesType(select.getExpression(), unit) -> false;
      case UnaryTree unary -> isInert(unary.getExpression(), unit, owner);
      case NewClassTree creation ->
          unit.element(creation) instanceof ExecutableElement constructor
              && Hierarchy.owner(constructor).getKind() == ElementKind.RECORD
              && isQuiet(Hierarchy.owner(constructor), owner, true)
              && creation.getArguments().stream().allMatch(each -> isInert(each, unit, owner));
      case ExpressionTree name when unit.element(name) instanceof VariableElement field ->
          field.getConstantValue() != null
              // Java refuses the simple name of a later field.
              || (name instanceof IdentifierTree && Hierarchy.owner(field).equals(owner))
              || (field.getKind() == ElementKind.ENUM_CONSTANT
                  && !Hierarchy.owner(field).equals(owner)
                  && isQuiet(Hierarchy.owner(field), owner, true));
      default -> false;
    };
  }

  private static boolean namesType(ExpressionTree tree, TypedUnit unit) {
    return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        && unit.element(tree) instanceof TypeElement;
  }

  /**
   * Whether initialising a class and those above it, and building a value if that is asked, runs no
   * code of the user's. The initialisation of {@code begun} does not start again.
   */
  private boolean isQuiet(TypeElement type, TypeElement begun, boolean builds) {
    return Stream.concat(
            Stream.of(type),
            Hierarchy.supertypes(type.asType(), program.types()).stream().map(Hierarchy::element))
        .filter(each -> !Hierarchy.isPlatform(each, program.elements()))
        .allMatch(
            each ->
                program
                    .type(each)
                    .filter(written -> isQuiet(written, !each.equals(begun), builds))
                    .isPresent());
  }

  private static boolean isQuiet(Written<ClassTree> type, boolean initialises, boolean builds) {
    return type.tree().getMembers().stream()
        .noneMatch(
            member ->
                (builds && isConstructor(member, type.unit()))
                    || (initialises && runs(member, type.unit())));
  }

  private static boolean isConstructor(Tree member, TypedUnit unit) {
    return member instanceof MethodTree method
        && method.getReturnType() == null
        && unit.isWritten(method);
  }

  private static boolean runs(Tree member, TypedUnit unit) {
    if (member instanceof VariableTree variable
        && unit.element(variable) instanceof VariableElement field) {
      return field.getKind() == ElementKind.ENUM_CONSTANT
          ? !(variable.getInitializer() instanceof NewClassTree creation
              && creation.getClassBody() == null)
          : variable.getInitializer() != null && field.getConstantValue() == null;
    }
    return member instanceof BlockTree;
  }
}
