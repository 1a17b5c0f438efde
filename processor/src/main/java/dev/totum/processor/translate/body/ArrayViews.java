package dev.totum.processor.translate.body;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.CoreTypes;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Decides where {@code Arrays.asList} may show an array that exists already. That may be an array
 * of a narrower, generic type, and the list's {@code set} would not check the type arguments. It is
 * safe if no such type can be below the elements' own, or if the list is read at once.
 */
record ArrayViews(Body body) {
  private static final Pattern READERS =
      Pattern.compile(
          "<init>|copyOf|addAll|containsAll|removeAll|retainAll|join|unmodifiable\\w+|min|max"
              + "|stream|forEach|contains|indexOf|lastIndexOf|size|isEmpty|get|equals|hashCode|toString");

  void check(MethodInvocationTree call) {
    if (call.getArguments().size() == 1 && !isReadAtOnce(call)) {
      require(body.typeOf(call.getArguments().getFirst()), call);
    }
  }

  void check(MemberReferenceTree reference) {
    body.catalog().typeDeclarations().arrow(body.typeOf(reference)).stream()
        .flatMap(arrow -> Terms.types(arrow.parameters()).stream())
        .forEach(argument -> require(argument, reference));
  }

  private void require(Term argument, Tree tree) {
    if (CoreTypes.componentOf(body.types().upperBound(argument, body.scope()))
        .filter(this::mayHideGeneric)
        .isPresent()) {
      throw new Unsupported(
          tree,
          "a list that writes through to an array which may be of a narrower, generic type",
          "Copy it with List.of(array) or new ArrayList<>(Arrays.asList(array)).");
    }
  }

  private boolean mayHideGeneric(Term element) {
    Optional<Term> component = CoreTypes.componentOf(element);
    if (component.isPresent()) {
      return mayHideGeneric(component.get());
    }
    return !(element instanceof Term.ScalarType)
        && body.types().element(element).filter(ArrayViews::isPlainThroughout).isEmpty();
  }

  private static boolean isPlainThroughout(TypeElement type) {
    return type.getTypeParameters().isEmpty()
        && (type.getKind() == ElementKind.ENUM
            || type.getModifiers().contains(Modifier.FINAL)
            || (Hierarchy.isSealedInterface(type)
                && type.getPermittedSubclasses().stream()
                    .map(Hierarchy::element)
                    .allMatch(ArrayViews::isPlainThroughout)));
  }

  private boolean isReadAtOnce(Tree view) {
    Tree user = body.unit().parent(view);
    Element member =
        switch (user) {
          case MethodInvocationTree call -> body.unit().element(call.getMethodSelect());
          case NewClassTree creation -> body.unit().element(creation);
          case MemberSelectTree select -> body.unit().element(select);
          default -> null;
        };
    return user instanceof EnhancedForLoopTree
        || (member instanceof ExecutableElement method
            && Hierarchy.isPlatform(method, body.catalog().program().elements())
            && READERS.matcher(method.getSimpleName()).matches()
            && (user instanceof MemberSelectTree || takesOneCollection(method, user)));
  }

  /** Not one that keeps it as any object, nor one that fills it. */
  private boolean takesOneCollection(ExecutableElement method, Tree call) {
    List<? extends ExpressionTree> arguments =
        call instanceof NewClassTree creation
            ? creation.getArguments()
            : ((MethodInvocationTree) call).getArguments();
    TypeMirror last = method.getParameters().getLast().asType();
    return !method.isVarArgs()
        && last.getKind() == TypeKind.DECLARED
        && arguments.stream()
            .limit(arguments.size() - 1L)
            .noneMatch(each -> body.types().isSubclass(body.typeOf(each), "java.util.List"));
  }
}
