package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The members of a typed class, in terms that are the same in any compilation of its source. */
record Outline(TypedUnit unit, Elements elements) {
  /**
   * A method, a constructor, a field or a block.
   *
   * @param element null for a block
   */
  record Member(TypeElement owner, @Nullable Element element, Tree tree, boolean isStatic) {}

  /** Those of the classes in it too, each under a key that tells it from all others. */
  Map<String, Member> members(ClassTree type) {
    Map<String, Member> members = new LinkedHashMap<>();
    add(type, "", members);
    return members;
  }

  /** The kinds of a member's trees, and what its names stand for. Empty if any has no type. */
  Optional<List<String>> shape(Member member) {
    boolean isConstructor =
        member.element() != null && member.element().getKind() == ElementKind.CONSTRUCTOR;
    List<String> shape = new ArrayList<>();
    var scanner =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          boolean isTyped = true;

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree == null
                || tree instanceof AnnotationTree
                || (isConstructor && isNullGuard(tree))) {
              return null;
            }
            TypeMirror type = tree instanceof ExpressionTree ? unit.type(tree) : null;
            isTyped &= type == null || type.getKind() != TypeKind.ERROR;
            shape.add(tree.getKind() + " " + meaning(tree));
            super.scan(tree, null);
            shape.add(")");
            return null;
          }

          // javac writes in the types that it infers, and may spell them in several ways.
          @Override
          public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
            return scan(variable.getInitializer(), null);
          }
        };
    scanner.scan(
        member.tree() instanceof MethodTree method ? method.getBody() : member.tree(), null);
    return scanner.isTyped ? Optional.of(shape) : Optional.empty();
  }

  private void add(ClassTree type, String outer, Map<String, Member> members) {
    if (!(unit.element(type) instanceof TypeElement owner)) {
      return;
    }
    String prefix = outer + type.getSimpleName() + ".";
    int blocks = 0;
    for (Tree tree : type.getMembers()) {
      Element element = tree instanceof BlockTree ? null : unit.element(tree);
      if (tree instanceof ClassTree nested) {
        add(nested, prefix, members);
      } else if (tree instanceof BlockTree block) {
        members.put(prefix + blocks++, new Member(owner, null, tree, block.isStatic()));
      } else if (element != null) {
        boolean isStatic = Hierarchy.isStatic(element);
        String key = prefix + (isStatic ? "static " : "") + signature(element);
        members.put(key, new Member(owner, element, tree, isStatic));
        if (tree instanceof VariableTree constant
            && constant.getInitializer() instanceof NewClassTree creation
            && creation.getClassBody() != null) {
          add(creation.getClassBody(), key, members);
        }
      }
    }
  }

  private String meaning(Tree tree) {
    if (tree instanceof LiteralTree literal) {
      return String.valueOf(literal.getValue());
    }
    Element used = Links.names(tree) ? unit.element(tree) : null;
    if (used == null) {
      return "";
    }
    // With --release, the two compilations see different versions of the JDK.
    return (used instanceof ExecutableElement || used.getKind().isField())
            && !Hierarchy.isPlatform(used, elements)
        ? Hierarchy.owner(used).getQualifiedName() + "." + signature(used)
        : used.getSimpleName().toString();
  }

  private static String signature(Element member) {
    return member instanceof ExecutableElement
        ? Links.describe(member)
        : member.getSimpleName().toString();
  }

  /** {@code if (x == null) throw new E("…")}, which any constructor may do, and which ends. */
  private boolean isNullGuard(Tree tree) {
    if (!(tree instanceof IfTree guard)
        || guard.getElseStatement() != null
        || !(Syntax.unwrap(guard.getCondition()) instanceof BinaryTree test)
        || !(test.getLeftOperand() instanceof IdentifierTree)
        || test.getRightOperand().getKind() != Tree.Kind.NULL_LITERAL) {
      return false;
    }
    Tree then = guard.getThenStatement();
    if (then instanceof BlockTree block && block.getStatements().size() == 1) {
      then = block.getStatements().getFirst();
    }
    return then instanceof ThrowTree thrown
        && thrown.getExpression() instanceof NewClassTree creation
        && creation.getArguments().stream().allMatch(LiteralTree.class::isInstance)
        && unit.element(creation) instanceof ExecutableElement constructor
        && Hierarchy.isPlatform(constructor, elements);
  }
}
