package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.Overrides;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads locals, constants and fields. */
record Variables(Body body) {
  /** The key of {@code this} among the locals. */
  static final Object THIS = "this";

  static Atom constant(Object value, Term type) {
    Object held =
        switch (value) {
          case Character character -> (long) character.charValue();
          case Byte number -> number.longValue();
          case Short number -> number.longValue();
          case Integer number -> number.longValue();
          default -> value;
        };
    return Atom.of(new Term.Literal(held, type));
  }

  /** Whether an expression names a type or a package, and so has no value. */
  boolean isQualifier(ExpressionTree expression) {
    return switch (expression.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> {
        Element named = body.unit().element(expression);
        yield named instanceof TypeElement
            || named instanceof PackageElement
            || (named != null && named.getKind() == ElementKind.TYPE_PARAMETER);
      }
      case PARAMETERIZED_TYPE, ARRAY_TYPE, PRIMITIVE_TYPE, ANNOTATED_TYPE -> true;
      default -> false;
    };
  }

  /** Whether an expression is a name with nothing to compute in front of it. */
  boolean isPlainName(ExpressionTree expression) {
    return expression instanceof IdentifierTree
        || (expression instanceof MemberSelectTree select && isQualifier(select.getExpression()));
  }

  Atom self(Tree use) {
    return body.flow()
        .get(THIS)
        .orElseThrow(
            () ->
                new Unsupported(
                    use,
                    "a use of a value that is still being constructed",
                    "Use the constructor's parameters."));
  }

  Atom read(IdentifierTree name) {
    VariableElement variable = (VariableElement) body.element(name);
    if (Syntax.isName(name, "this")) {
      return self(name);
    }
    requireNoKeyword(name.getName(), name);
    if (variable.getConstantValue() != null || Hierarchy.isStatic(variable)) {
      return shared(variable, name);
    }
    return variable.getKind().isField()
        ? member(self(name), variable, name)
        : body.flow().get(variable).orElseGet(() -> unassigned(name));
  }

  Atom read(MemberSelectTree select) {
    requireNoKeyword(select.getIdentifier(), select);
    VariableElement field = (VariableElement) body.element(select);
    if (select.getIdentifier().contentEquals("class")) {
      return classLiteral(select);
    }
    if (isPlainName(select)) {
      return shared(field, select);
    }
    Atom receiver = body.expressions().value(select.getExpression());
    return Hierarchy.isStatic(field) ? shared(field, select) : member(receiver, field, select);
  }

  private Atom classLiteral(MemberSelectTree select) {
    Term named = body.typeOf(select.getExpression());
    // Whoever has an enum's class can get its constants.
    body.types()
        .element(named)
        .filter(type -> type.getKind() == ElementKind.ENUM)
        .ifPresent(type -> new DataValues(body).buildsAll(type, select));
    return body.calls()
        .syntax(
            Origin.Syntax.CLASS_LITERAL,
            List.of(),
            body.types().named("java.lang.Class", named),
            select);
  }

  private static void requireNoKeyword(CharSequence name, Tree tree) {
    if ("this".contentEquals(name) || "super".contentEquals(name)) {
      throw new Unsupported(
          tree, "a qualified this, or super", "Move the shared code to a static @Fun method.");
    }
  }

  private Atom member(Atom receiver, VariableElement field, Tree tree) {
    if (CoreTypes.componentOf(receiver.type()).isPresent()) {
      return new ArrayValues(body).length(receiver, tree);
    }
    Optional<Atom> component = new DataValues(body).component(receiver, field, tree);
    if (component.isPresent()) {
      return component.get();
    }
    requireFinal(field, tree);
    TypeElement owner = Hierarchy.owner(field);
    Term type = body.translate(field.asType());
    if (CoreTypes.scalarOf(type).isEmpty() && !type.equals(body.types().string())) {
      if (owner.getKind() != ElementKind.ENUM || body.catalog().program().type(owner).isEmpty()) {
        throw new Unsupported(
            tree,
            "the field " + field.getSimpleName() + " of a class that is not a data type",
            "Read it in a @Trusted method.");
      }
      // The field may hold a lambda from the constant's initialiser, which could call back.
      for (Element constant : Overrides.constructors(owner)) {
        body.calls().imply(body.catalog().initialiser(constant, reason(field)), List.of(), tree);
      }
    }
    return body.calls()
        .call(
            body.catalog().assumed(field, owner, made -> Model.readsOnly(false)),
            List.of(receiver),
            null,
            tree);
  }

  private Atom shared(VariableElement field, ExpressionTree tree) {
    if (field.getConstantValue() != null) {
      return constant(field.getConstantValue(), body.translate(field.asType()));
    }
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      return enumConstant(field, tree);
    }
    requireFinal(field, tree);
    return body.library()
        .invoke(field, List.of(), null, tree)
        .orElseGet(() -> initialised(field, tree));
  }

  private Atom enumConstant(VariableElement field, Tree tree) {
    Atom built = new DataValues(body).constant(field, tree);
    TypeElement owner = Hierarchy.owner(field);
    // A constant that is read too early is null, and so nothing is known of it.
    return body.catalog().classInitialisers().mayReadEarly(owner)
        ? body.calls()
            .call(
                body.catalog().assumed(field, owner, made -> Model.readsOnly(false)),
                List.of(),
                null,
                tree)
        : built;
  }

  /** A constant is a function with no parameters, so that a cycle through it is seen. */
  private Atom initialised(VariableElement field, ExpressionTree tree) {
    Optional<Written<VariableTree>> written =
        body.catalog().program().declaration(field, VariableTree.class);
    ExpressionTree initialiser = written.map(found -> found.tree().getInitializer()).orElse(null);
    if (Hierarchy.isPlatform(field, body.catalog().program().elements())) {
      throw new Unsupported(
          Code.EFFECT,
          tree,
          tree + " is not among the JDK constants that Totum knows\nUse it in a @Trusted method.");
    }
    if (initialiser == null) {
      throw new Unsupported(
          Code.EFFECT,
          tree,
          "the code that sets "
              + field.getSimpleName()
              + " is not checked\nRead it in a @Trusted method, or give it an initialiser.");
    }
    Term made = body.translate(written.orElseThrow().unit().type(initialiser));
    if (initialiser instanceof NewClassTree && isMutable(made)) {
      throw sharedState(
          field,
          tree,
          "Use an unmodifiable value such as Map.of(...), or pass it in as an argument.");
    }
    body.use(Hierarchy.owner(field));
    return body.calls().call(body.catalog().checked(field, reason(field)), List.of(), null, tree);
  }

  private boolean isMutable(Term type) {
    return Stream.of(
            "java.util.Collection",
            "java.util.Map",
            "java.lang.Appendable",
            "java.util.StringJoiner")
        .anyMatch(mutable -> body.types().isSubclass(type, mutable));
  }

  private static void requireFinal(VariableElement field, Tree tree) {
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      throw sharedState(
          field,
          tree,
          (Hierarchy.isStatic(field)
                  ? "Make it final"
                  : "Make " + Hierarchy.owner(field).getSimpleName() + " a record")
              + ", or pass its value in as an argument.");
    }
  }

  private static Unsupported sharedState(VariableElement field, Tree tree, String advice) {
    return new Unsupported(
        Code.EFFECT,
        tree,
        "checked code cannot read the field "
            + field.getSimpleName()
            + ", which other code can change\n"
            + advice);
  }

  private static String reason(VariableElement field) {
    return "Checked code reads " + field.getSimpleName() + ", so what sets it is checked too.";
  }

  /** javac has seen it assigned, so either the assignment was refused or this is dead code. */
  private Atom unassigned(IdentifierTree name) {
    if (body.refusals().isEmpty() && body.flow().isReachable()) {
      throw new Unsupported(
          name,
          name.getName() + ", which is assigned only thanks to a constant condition",
          "Give it a value where it is declared.");
    }
    return Body.placeholder(body.typeOf(name));
  }
}
