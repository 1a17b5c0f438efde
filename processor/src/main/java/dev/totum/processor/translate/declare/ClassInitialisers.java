package dev.totum.processor.translate.declare;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.read.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The first use of a class runs all its static initialisers, so checked code that uses another
 * class makes them checked too. They need no place in the call graph: the JVM runs each at most
 * once.
 */
public final class ClassInitialisers {
  private final Catalog catalog;
  private final Set<TypeElement> seen = new HashSet<>();
  private final Map<TypeElement, Boolean> early = new HashMap<>();
  private final List<Refusal> refusals = new ArrayList<>();

  ClassInitialisers(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Code of a class runs only once that class's own initialisation has begun. */
  public void use(TypeElement type, TypeElement user) {
    if (type.equals(user) || !seen.add(type)) {
      return;
    }
    catalog.origins().addInitialised(type);
    TypedProgram program = catalog.program();
    program.type(type).ifPresent(written -> require(type, written));
    if (!type.getKind().isInterface()) {
      implement(type, user);
    }
  }

  /** Notes that a class below this type is initialised, as that of a lambda is. */
  public void implement(TypeElement type, TypeElement user) {
    initialisedWithSubclasses(type).forEach(each -> use(each, user));
  }

  private Stream<TypeElement> initialisedWithSubclasses(TypeElement type) {
    return Stream.concat(
            Stream.of(type),
            Hierarchy.supertypes(type.asType(), catalog.program().types()).stream()
                .map(Hierarchy::element))
        .filter(ClassInitialisers::isInitialisedWithSubclasses);
  }

  /** Whether making the constants of an enum can run code that reads one before it is set. */
  public boolean mayReadEarly(TypeElement enumeration) {
    return early.computeIfAbsent(
        enumeration,
        type ->
            initialisedWithSubclasses(type)
                .flatMap(each -> catalog.program().type(each).stream())
                .anyMatch(
                    written -> new Construction(written.unit(), type).leaves(written.tree())));
  }

  public List<Refusal> refusals() {
    return refusals;
  }

  private static boolean isInitialisedWithSubclasses(TypeElement type) {
    return type.getKind().isClass()
        || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(ClassInitialisers::hasInstanceBody);
  }

  private static boolean hasInstanceBody(ExecutableElement method) {
    return !Hierarchy.isStatic(method) && !method.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Looks through what runs while the constants of an enum are made, lambdas included. */
  private final class Construction extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final TypedUnit unit;
    private final TypeElement enumeration;
    private boolean leaves;

    Construction(TypedUnit unit, TypeElement enumeration) {
      this.unit = unit;
      this.enumeration = enumeration;
    }

    /** Whether it uses a method or a static field of the user's, or initialises an interface. */
    boolean leaves(ClassTree tree) {
      scan(tree.getMembers(), null);
      return leaves;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      Element element = tree == null || tree instanceof ModifiersTree ? null : unit.element(tree);
      if (element != null
          && (tree instanceof MethodTree
              || tree instanceof ClassTree
              || tree instanceof VariableTree)) {
        return runsLater(element) ? null : super.scan(tree, null);
      }
      leaves |= element != null && isOtherCode(element);
      leaves |=
          (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree)
              && initialisesInterface(tree);
      return tree instanceof ModifiersTree ? null : super.scan(tree, null);
    }

    private boolean initialisesInterface(Tree function) {
      return !(unit.type(function) instanceof DeclaredType type)
          || type.getKind() != TypeKind.DECLARED
          || initialisedWithSubclasses(Hierarchy.element(type))
              .anyMatch(each -> !Hierarchy.isPlatform(each, catalog.program().elements()));
    }

    private boolean runsLater(Element member) {
      return member.getKind() == ElementKind.METHOD
          || (member.getKind() == ElementKind.FIELD
              && Hierarchy.isStatic(member)
              && Hierarchy.owner(member).equals(enumeration))
          || (member instanceof TypeElement type && type.getNestingKind() == NestingKind.MEMBER);
    }

    private boolean isOtherCode(Element used) {
      boolean runs =
          switch (used) {
            case VariableElement field ->
                Hierarchy.isStatic(field)
                    && field.getConstantValue() == null
                    && !field.getSimpleName().contentEquals("class");
            case ExecutableElement method ->
                method.getKind() != ElementKind.CONSTRUCTOR
                    || !catalog
                        .program()
                        .types()
                        .isSubtype(Hierarchy.owner(method).asType(), enumeration.asType());
            default -> false;
          };
      return runs && !Hierarchy.isPlatform(used, catalog.program().elements());
    }
  }

  private void require(TypeElement type, Written<ClassTree> written) {
    String reason = "Java runs this when checked code first uses " + type.getSimpleName() + ".";
    for (Tree member : written.tree().getMembers()) {
      if (member instanceof BlockTree block && block.isStatic()) {
        refusals.add(
            new Refusal(
                Code.EFFECT,
                written.unit().span(block),
                "a static block is not checked, so it may never end\n"
                    + "Give each field an initialiser, or move the block to a class of its own.\n"
                    + reason));
      } else if (member instanceof VariableTree variable
          && variable.getInitializer() != null
          && written.unit().element(variable) instanceof VariableElement field
          && Hierarchy.isStatic(field)
          && field.getConstantValue() == null) {
        catalog.initialiser(field, reason);
      }
    }
  }
}
