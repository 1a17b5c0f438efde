package dev.totum.processor.translate.body;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.Overrides;
import dev.totum.processor.translate.declare.Signature;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Decides which comparators a sorted collection may keep. Its methods run the comparator without
 * showing it, which is sound for one that only reads components and compares numbers and text: that
 * reaches no checked code, writes nothing and has no loop.
 */
record PlainComparators(Body body) {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.util\\.Comparator\\.(comparing\\w*|thenComparing\\w*|reversed|naturalOrder|reverseOrder|nulls(First|Last))"
              + "|java\\.util\\.Collections\\.reverseOrder|java\\.util\\.Map\\.Entry\\.(get|comparingBy)(Key|Value)"
              + "|java\\.(lang|math|time)\\.(?!Comparable)[\\w.]+\\.(compare|compareTo|compareToIgnoreCase|length|abs|ordinal|to(Lower|Upper)Case|CASE_INSENSITIVE_ORDER)");

  void require(ExpressionTree comparator) {
    Set<Element> parameters = new HashSet<>();
    Syntax.forEach(
        comparator,
        tree -> {
          if (tree instanceof LambdaExpressionTree lambda) {
            lambda.getParameters().forEach(parameter -> parameters.add(body.element(parameter)));
          }
          if (!isPlain(tree, parameters)) {
            throw new Unsupported(
                tree,
                "a comparator that a collection keeps, unless it only compares components",
                "Write it in place, as in Comparator.comparing(Item::name), or sort a list"
                    + " instead.");
          }
          if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
            requirePlainKey(tree, comparator);
          }
        });
  }

  /** The collection's methods show the calls of its elements' compareTo, but not of a key's. */
  private void requirePlainKey(Tree function, ExpressionTree comparator) {
    Optional<Term.Pi> arrow = body.catalog().typeDeclarations().arrow(body.typeOf(function));
    if (arrow.isPresent()
        && !ordering(body.typeOf(comparator)).containsAll(ordering(arrow.get().result()))) {
      throw new Unsupported(
          function,
          "a comparator that a collection keeps, on a key that may have its own compareTo",
          "Compare the numbers and text in the key, or sort a list instead.");
    }
  }

  private Set<Signature> ordering(Term type) {
    return body.catalog().observers().reachedFrom(type, Observed.COMPARE_TO);
  }

  private boolean isPlain(Tree tree, Set<Element> parameters) {
    return switch (tree) {
      case IdentifierTree name -> isHarmless(body.unit().element(name), parameters);
      case MemberSelectTree select -> isHarmless(body.unit().element(select), parameters);
      case MemberReferenceTree reference -> isHarmless(body.unit().element(reference), parameters);
      // A concatenation would print its operands.
      case BinaryTree binary -> body.typeOf(binary) instanceof Term.ScalarType;
      case UnaryTree unary -> !Syntax.isStep(unary);
      default ->
          switch (tree.getKind()) {
            case LAMBDA_EXPRESSION,
                METHOD_INVOCATION,
                PARENTHESIZED,
                CONDITIONAL_EXPRESSION,
                ARRAY_ACCESS,
                VARIABLE,
                MODIFIERS,
                BLOCK,
                RETURN,
                IF,
                PARAMETERIZED_TYPE,
                PRIMITIVE_TYPE,
                ARRAY_TYPE ->
                true;
            default -> tree instanceof LiteralTree;
          };
    };
  }

  private boolean isHarmless(@Nullable Element used, Set<Element> parameters) {
    return used == null
        || used instanceof TypeElement
        || used instanceof PackageElement
        || used instanceof TypeParameterElement
        || parameters.contains(used)
        || (used instanceof VariableElement variable
            && variable.asType().getKind().isPrimitive()
            && !Hierarchy.isStatic(used))
        || HARMLESS.matcher(used.getEnclosingElement() + "." + used.getSimpleName()).matches()
        || (used instanceof ExecutableElement method && readsComponent(method));
  }

  private boolean readsComponent(ExecutableElement method) {
    TypeElement owner = Hierarchy.owner(method);
    Overrides overrides = body.catalog().overrides();
    return body.catalog().rules().isData(owner)
        && Overrides.constructors(owner).stream()
            .allMatch(
                constructor ->
                    overrides
                        .implementation(method, overrides.classOf(constructor))
                        .map(body.catalog().program().elements()::recordComponentFor)
                        .isPresent());
  }
}
