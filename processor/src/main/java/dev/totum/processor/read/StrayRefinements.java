package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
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
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Finds refinements that stand where nothing checks them, since a reader would believe them all the
 * same. It works on the user's own trees, in which nothing inside a body has been resolved.
 */
public final class StrayRefinements {
  private final Trees trees;
  private final Elements elements;
  private final Types types;
  private final UserSource source;
  private final Set<Tree> placed = new HashSet<>();
  private final List<Span> found = new ArrayList<>();

  private StrayRefinements(Trees trees, Elements elements, Types types, UserSource source) {
    this.trees = trees;
    this.elements = elements;
    this.types = types;
    this.source = source;
  }

  public static List<Span> in(UserSource source, Trees trees, Elements elements, Types types) {
    StrayRefinements search = new StrayRefinements(trees, elements, types, source);
    TreePath file = new TreePath(source.unit());
    source.unit().getTypeDecls().forEach(type -> search.scanClass(new TreePath(file, type)));
    return search.found;
  }

  private void scanClass(TreePath path) {
    if (!(path.getLeaf() instanceof ClassTree tree
        && trees.getElement(path) instanceof TypeElement type)) {
      return;
    }
    TypeNames names = new TypeNames(elements, source.unit().getImports(), type);
    Map<String, Boolean> known = new HashMap<>();
    List<@Nullable Tree> parts = new ArrayList<>(tree.getTypeParameters());
    parts.add(tree.getModifiers());
    parts.add(tree.getExtendsClause());
    parts.addAll(tree.getImplementsClause());
    parts.addAll(tree.getMembers());
    for (Tree part : parts) {
      if (part instanceof ClassTree) {
        scanClass(new TreePath(path, part));
      } else if (part != null) {
        List<AnnotationTree> refinements = new ArrayList<>();
        Syntax.forEach(
            part,
            each -> {
              if (each instanceof AnnotationTree annotation
                  && known.computeIfAbsent(
                      annotation.getAnnotationType().toString(),
                      name -> names.find(name).filter(Mark.REFINEMENT::isOn).isPresent())) {
                refinements.add(annotation);
              }
            });
        if (!refinements.isEmpty()) {
          place(new TreePath(path, part), type);
          refinements.stream()
              .filter(annotation -> !placed.contains(annotation))
              .forEach(stray -> found.add(source.span(UserSources.nameOf(source.unit()), stray)));
        }
      }
    }
  }

  private void place(TreePath member, TypeElement owner) {
    if (member.getLeaf() instanceof MethodTree tree
        && trees.getElement(member) instanceof ExecutableElement method) {
      if (Mark.isChecked(method) || overridesFun(method, owner)) {
        placeMethod(tree);
      } else if (Mark.TRUSTED.isOn(method)
          || (method.getKind() == ElementKind.CONSTRUCTOR
              && owner.getKind() == ElementKind.RECORD)) {
        placeSignature(tree);
      }
    } else if (member.getLeaf() instanceof VariableTree tree
        && trees.getElement(member) instanceof VariableElement field) {
      if (field.getKind() == ElementKind.ENUM_CONSTANT) {
        placeOverrides(tree, owner);
      } else if (Hierarchy.isStatic(field)
          ? isConstant(field, tree) && Mark.anyIn(elements.getOutermostTypeElement(owner))
          : owner.getKind() == ElementKind.RECORD) {
        placeVariables(tree);
      }
    }
  }

  /** Whether a field is one that is checked, as a function without parameters, if it is refined. */
  public static boolean isConstant(Element field, VariableTree tree) {
    return field.getKind() == ElementKind.FIELD
        && field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
        && tree.getInitializer() != null;
  }

  /** The methods in the body of an enum constant have no elements yet, so this goes by spelling. */
  private void placeOverrides(VariableTree constant, TypeElement owner) {
    if (constant.getInitializer() instanceof NewClassTree creation
        && creation.getClassBody() != null) {
      for (Tree member : creation.getClassBody().getMembers()) {
        if (member instanceof MethodTree method
            && Stream.concat(functionsOf(owner), inheritedFunctions(owner))
                .anyMatch(
                    inherited ->
                        inherited.getSimpleName().contentEquals(method.getName())
                            && inherited.getParameters().size() == method.getParameters().size())) {
          placeMethod(method);
        }
      }
    }
  }

  private boolean overridesFun(ExecutableElement method, TypeElement owner) {
    return inheritedFunctions(owner).anyMatch(other -> elements.overrides(method, other, owner));
  }

  private Stream<ExecutableElement> inheritedFunctions(TypeElement type) {
    return Hierarchy.supertypes(type.asType(), types).stream()
        .flatMap(above -> functionsOf(above.asElement()));
  }

  private static Stream<ExecutableElement> functionsOf(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream().filter(Mark::isFun);
  }

  private void placeMethod(MethodTree method) {
    placeSignature(method);
    placeVariables(method.getBody());
  }

  private void placeSignature(MethodTree method) {
    if (method.getReturnType() != null) {
      placeAll(method.getModifiers());
      placeAll(method.getReturnType());
    }
    placeVariables(method.getReceiverParameter());
    method.getParameters().forEach(this::placeVariables);
  }

  private void placeVariables(@Nullable Tree code) {
    if (code != null) {
      Syntax.forEach(
          code,
          tree -> {
            if (tree instanceof VariableTree variable) {
              placeAll(variable.getModifiers());
              placeAll(variable.getType());
            }
          });
    }
  }

  private void placeAll(@Nullable Tree tree) {
    if (tree != null) {
      Syntax.forEach(tree, placed::add);
    }
  }
}
