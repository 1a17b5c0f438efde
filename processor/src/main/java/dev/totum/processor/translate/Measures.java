package dev.totum.processor.translate;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Snippets;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.Definition;
import dev.totum.processor.translate.flow.Atom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Translates the strings of {@code @Decreases}. Their arithmetic is exact. A string or a collection
 * counts by its length, and data by its size.
 */
record Measures(
    Catalog catalog, Definition definition, Written<Tree> written, List<Refusal> refusals) {
  private static final Term EXACT = Scalar.EXACT.type();

  private static final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    Invalid(String message) {
      super(message);
    }
  }

  List<Declaration.Decrease> translate() {
    Optional<AnnotationMirror> annotation = Mark.DECREASES.find(definition.element());
    if (annotation.isEmpty() || !(written.tree() instanceof MethodTree method)) {
      return List.of();
    }
    Span span =
        method.getModifiers().getAnnotations().stream()
            .filter(
                tree ->
                    annotation
                        .get()
                        .getAnnotationType()
                        .asElement()
                        .equals(written.unit().element(tree.getAnnotationType())))
            .map(written.unit()::span)
            .findFirst()
            .orElse(written.span());
    List<Declaration.Decrease> measure = new ArrayList<>();
    for (String text : Mark.strings(annotation.get(), "value")) {
      try {
        ExpressionTree tree =
            Snippets.parse(text).orElseThrow(() -> new Invalid("it is not a Java expression"));
        measure.add(new Declaration.Decrease(amount(tree), text, span));
      } catch (Invalid invalid) {
        refusals.add(
            new Refusal(
                Code.TYPE,
                span,
                "\"%s\" is no measure: %s\nUse parameters, constants, accessors, length(), size(), +, -, * and /."
                    .formatted(text, invalid.getMessage())));
      }
    }
    return measure;
  }

  private Term amount(ExpressionTree tree) throws Invalid {
    Atom value = value(tree);
    if (value.type().equals(EXACT)) {
      return value.term();
    }
    CoreTypes types = catalog.types();
    if (CoreTypes.scalarOf(value.type()).filter(Scalar::isIntegral).isPresent()
        || types.isSubclass(value.type(), "java.math.BigInteger")) {
      return exact(Operator.VALUE, value.term()).term();
    }
    if (catalog.types().hasLength(value.type())) {
      return exact(Operator.LENGTH, value.term()).term();
    }
    if (catalog.typeDeclarations().data(value.type()).isPresent()) {
      return exact(Operator.SIZE, value.term()).term();
    }
    throw new Invalid(tree + " is neither a whole number nor data");
  }

  private Atom value(ExpressionTree tree) throws Invalid {
    return switch (Syntax.unwrap(tree)) {
      case LiteralTree literal -> number(literal.getValue(), literal);
      case IdentifierTree name -> named(name);
      case UnaryTree minus when minus.getKind() == Tree.Kind.UNARY_MINUS ->
          exact(Operator.NEGATE, amount(minus.getExpression()));
      case TypeCastTree cast when cast.getType().toString().equals("long") ->
          new Atom(amount(cast.getExpression()), EXACT);
      case BinaryTree binary ->
          exact(
              operator(binary), amount(binary.getLeftOperand()), amount(binary.getRightOperand()));
      case MethodInvocationTree call when call.getArguments().isEmpty() ->
          value(call.getMethodSelect());
      case MemberSelectTree select -> select(select);
      default -> throw new Invalid("Totum cannot compute " + tree);
    };
  }

  private Atom named(IdentifierTree name) throws Invalid {
    List<Binder> parameters = definition.signature().values();
    for (Binder parameter : parameters) {
      if (name.getName().contentEquals(parameter.variable().name())) {
        return Atom.of(parameter);
      }
    }
    if (!Hierarchy.isStatic(definition.element())) {
      Optional<Atom> component =
          catalog
              .typeDeclarations()
              .component(Atom.of(parameters.getFirst()), name.getName().toString());
      if (component.isPresent()) {
        return component.get();
      }
    }
    for (Element at = Hierarchy.owner(definition.element());
        at instanceof TypeElement type;
        at = at.getEnclosingElement()) {
      Optional<Object> constant = constant(type, name.getName());
      if (constant.isPresent()) {
        return number(constant.get(), name);
      }
    }
    throw new Invalid(name + " is neither a parameter nor a constant");
  }

  private Atom select(MemberSelectTree select) throws Invalid {
    String member = select.getIdentifier().toString();
    TypeElement box =
        catalog.program().elements().getTypeElement("java.lang." + select.getExpression());
    Optional<Object> constant = box == null ? Optional.empty() : constant(box, member);
    if (constant.isPresent()) {
      return number(constant.get(), select);
    }
    Atom receiver = value(select.getExpression());
    if (member.matches("length|size") && catalog.types().hasLength(receiver.type())) {
      return exact(Operator.LENGTH, receiver.term());
    }
    return catalog
        .typeDeclarations()
        .component(receiver, member)
        .orElseThrow(() -> new Invalid(select.getExpression() + " has no component " + member));
  }

  private Optional<Object> constant(TypeElement type, CharSequence name) {
    return ElementFilter.fieldsIn(catalog.program().elements().getAllMembers(type)).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst()
        .map(VariableElement::getConstantValue);
  }

  private static Operator operator(BinaryTree binary) throws Invalid {
    return switch (binary.getKind()) {
      case PLUS -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case REMAINDER -> Operator.REMAINDER;
      default -> throw new Invalid("Totum cannot compute " + binary);
    };
  }

  private static Atom number(@Nullable Object value, Tree tree) throws Invalid {
    if (value instanceof Character character) {
      return number((int) character, tree);
    }
    if (!(value instanceof Number number) || value instanceof Float || value instanceof Double) {
      throw new Invalid(tree + " is not a whole number");
    }
    return Atom.of(new Term.Literal(BigInteger.valueOf(number.longValue()), EXACT));
  }

  private static Atom exact(Operator operator, Term... operands) {
    return new Atom(new Term.Operate(operator, List.of(operands), EXACT), EXACT);
  }
}
