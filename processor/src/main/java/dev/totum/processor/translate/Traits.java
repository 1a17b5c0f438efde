package dev.totum.processor.translate;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration.Trait;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Definition;
import dev.totum.processor.translate.declare.LateConstants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What the kernel has to know of a function and cannot see in its core. */
record Traits(TypedProgram program) {
  Set<Trait> of(Definition definition, Written<Tree> written, boolean internal) {
    Element element = definition.element();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (internal) {
      traits.add(Trait.INTERNAL);
    }
    if (element.getKind().isField()) {
      traits.add(Trait.INITIALISER);
    }
    if (element.getKind() == ElementKind.FIELD) {
      traits.add(Trait.CONSTANT);
      if (new LateConstants(program).includes(element)) {
        traits.add(Trait.LATE);
      }
    }
    if (Mark.PARTIAL.isOn(element)) {
      traits.add(Trait.PARTIAL);
    }
    if (!definition.signature().scope().binders().isEmpty() && usesCovariantView(written)) {
      traits.add(Trait.COVARIANT);
    }
    return traits;
  }

  /** The core has {@code List<T>} for {@code List<? extends T>}. */
  private boolean usesCovariantView(Written<Tree> written) {
    List<TypeMirror> types = new ArrayList<>();
    Syntax.forEach(
        written.tree(),
        tree -> {
          TypeMirror type = tree instanceof ExpressionTree ? written.unit().type(tree) : null;
          if (type != null) {
            types.add(type);
          }
        });
    Set<TypeMirror> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return types.stream().anyMatch(type -> hasCovariantView(type, seen));
  }

  private boolean hasCovariantView(@Nullable TypeMirror type, Set<TypeMirror> seen) {
    if (type == null || !seen.add(type)) {
      return false;
    }
    return switch (type.getKind()) {
      case ARRAY -> hasCovariantView(((ArrayType) type).getComponentType(), seen);
      case WILDCARD ->
          hasCovariantView(((WildcardType) type).getExtendsBound(), seen)
              || hasCovariantView(((WildcardType) type).getSuperBound(), seen);
      case TYPEVAR -> hasCovariantView(((TypeVariable) type).getUpperBound(), seen);
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream().anyMatch(each -> hasCovariantView(each, seen));
      case DECLARED -> {
        // Nobody can write to a function.
        boolean isFunction = program.elements().isFunctionalInterface(Hierarchy.element(type));
        yield ((DeclaredType) type)
            .getTypeArguments().stream()
                .anyMatch(
                    each -> (!isFunction && isBelowVariable(each)) || hasCovariantView(each, seen));
      }
      default -> false;
    };
  }

  /** A capture of such a wildcard is a variable with another as its bound. */
  private static boolean isBelowVariable(TypeMirror argument) {
    TypeMirror bound =
        switch (argument.getKind()) {
          case WILDCARD -> ((WildcardType) argument).getExtendsBound();
          case TYPEVAR -> ((TypeVariable) argument).getUpperBound();
          default -> null;
        };
    return bound != null
        && (bound.getKind() == TypeKind.TYPEVAR || bound.getKind() == TypeKind.INTERSECTION);
  }
}
