package dev.totum.processor.translate.contract;

import static dev.totum.processor.translate.contract.Numbers.BOOLEAN;
import static dev.totum.processor.translate.contract.Numbers.EXACT;
import static dev.totum.processor.translate.contract.Numbers.operate;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Types and translates the expressions in a string, which javac has only parsed. */
record Values(Scope scope) {
  /** A value of a type. */
  Atom at(ExpressionTree written, Term type) {
    ExpressionTree tree = decided(written);
    Numbers numbers = new Numbers(this);
    if (!Numbers.isNumber(type)) {
      return new Fitting(scope).convert(of(tree, type), type, tree);
    }
    Scalar wanted = CoreTypes.scalarOf(type).orElseThrow();
    if (wanted != Scalar.EXACT
        && numbers.natural(tree, wanted) != wanted
        && !(tree instanceof LiteralTree && wanted.compareTo(Scalar.INT) < 0)) {
      throw new Invalid(tree + " is too wide for " + Fitting.show(type));
    }
    return new Fitting(scope).convert(numbers.at(tree, wanted), type, tree);
  }

  /** A value at its own type. The hint is for type arguments and for new implicit variables. */
  Atom of(ExpressionTree written, @Nullable Term hint) {
    ExpressionTree tree = decided(written);
    return scope.once(tree, hint, () -> translate(tree, hint));
  }

  private Atom translate(ExpressionTree tree, @Nullable Term hint) {
    Members members = new Members(this);
    Numbers numbers = new Numbers(this);
    if (Numbers.isArithmetic(tree)) {
      return numbers.at(tree, numbers.natural(tree, Scalar.INT));
    }
    return switch (tree) {
      case LiteralTree literal when literal.getValue() != null -> literal(literal.getValue());
      case IdentifierTree name -> named(name, hint);
      case MemberSelectTree select -> members.select(select);
      case MethodInvocationTree call -> members.call(call, hint);
      case NewClassTree creation when creation.getClassBody() == null ->
          members.create(creation, hint);
      case TypeCastTree cast -> cast(cast);
      case InstanceOfTree test when test.getPattern() == null -> {
        Atom value = of(test.getExpression(), null);
        Term type = new Fitting(scope).narrowed(value, test.getType());
        yield new Atom(new Term.TypeTest(value.term(), type, Span.NONE), BOOLEAN);
      }
      case UnaryTree not when not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT ->
          operate(Operator.NOT, BOOLEAN, at(not.getExpression(), BOOLEAN));
      case BinaryTree test when Numbers.COMPARISONS.containsKey(test.getKind()) ->
          numbers.compare(test);
      case BinaryTree both when Propositions.connective(both).isPresent() ->
          operate(
              Propositions.connective(both).orElseThrow(),
              BOOLEAN,
              at(both.getLeftOperand(), BOOLEAN),
              at(both.getRightOperand(), BOOLEAN));
      default -> throw new Invalid("Totum cannot reason about " + tree);
    };
  }

  /** Strips parentheses, and takes the chosen branch of each conditional. */
  ExpressionTree decided(ExpressionTree written) {
    ExpressionTree tree = Syntax.unwrap(written);
    Boolean first = scope.decisions.get(tree);
    if (first == null) {
      return tree;
    }
    return decided(
        tree instanceof ConditionalExpressionTree choice
            ? first ? choice.getTrueExpression() : choice.getFalseExpression()
            : ((MethodInvocationTree) tree).getArguments().get(first ? 0 : 1));
  }

  Atom literal(Object value) {
    return Atom.of(
        switch (value) {
          case Boolean truth -> Term.Literal.of(truth);
          case Character character -> Term.Literal.of(character, Scalar.CHAR);
          case Long number -> Term.Literal.of(number, Scalar.LONG);
          case Float number -> new Term.Literal(number, Scalar.FLOAT.type());
          case Double number -> new Term.Literal(number, Scalar.DOUBLE.type());
          case Number number -> Term.Literal.of(number.longValue(), Scalar.INT);
          default -> new Term.Literal(value, scope.catalog.types().string());
        });
  }

  private Atom named(IdentifierTree tree, @Nullable Term hint) {
    String name = tree.getName().toString();
    Members members = new Members(this);
    Optional<TypeElement> wanted =
        Optional.ofNullable(hint).flatMap(scope.catalog.types()::element);
    if (scope.variable(name).isPresent()) {
      scope.writtenTypes(name).forEach(type -> scope.variance.requireExact(type, name));
    }
    Optional<Atom> found =
        scope
            .variable(name)
            .or(() -> scope.variable("this").flatMap(self -> members.component(self, name)))
            .or(() -> members.constant(scope.lookup.members(name, VariableElement.class)))
            .or(() -> wanted.flatMap(type -> members.enumConstant(type, name)));
    if (found.isPresent()) {
      return found.get();
    }
    if (scope.lookup.type(tree).isPresent()) {
      throw new Invalid("%s is a type; a value of it is written new %s(...)".formatted(name, name));
    }
    if (!scope.introduces || hint == null) {
      throw new Invalid("nothing here is called " + name);
    }
    return scope.introduce(name, Numbers.isNumber(hint) ? EXACT : hint);
  }

  private Atom cast(TypeCastTree cast) {
    if (!(cast.getType() instanceof PrimitiveTypeTree primitive)) {
      Atom value = of(cast.getExpression(), null);
      Term type = new Fitting(scope).cast(value, cast.getType());
      return new Atom(new Term.Downcast(value.term(), type, Span.NONE), type);
    }
    Scalar to = Scalar.valueOf(primitive.getPrimitiveTypeKind().name());
    if (to == Scalar.BOOLEAN) {
      return at(cast.getExpression(), BOOLEAN);
    }
    Atom value = of(cast.getExpression(), EXACT);
    // Widening changes no number.
    return to == Scalar.LONG && value.type().equals(Scalar.INT.type())
        ? Numbers.cast(value, Scalar.EXACT, cast)
        : Numbers.cast(value, to, cast);
  }
}
