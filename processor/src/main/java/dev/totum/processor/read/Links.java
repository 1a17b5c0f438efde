package dev.totum.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DeconstructionPatternTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.processor.library.Description;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;

/**
 * What the names in a member stood for when it was compiled. Its class file keeps those overloads,
 * types and constants, so its source tells the truth about it only for as long as they stay the
 * same.
 */
final class Links {
  /** Follows a member's key, for the digest of its types. A description need not have that. */
  static final String TYPES = ":types";

  private Links() {}

  /** For each member of a top-level class and of the classes in it, by the order of declaration. */
  static SortedMap<String, String> of(Written<ClassTree> root, Elements elements) {
    SortedMap<String, String> links = new TreeMap<>();
    members(root)
        .forEach(
            (key, member) -> {
              links.put(
                  key, digest(root.unit(), member, elements, (tree, used) -> memberNamed(used)));
              // A client may lack a library's annotations.
              Set<Tree> annotating = inAnnotations(member);
              links.put(
                  key + TYPES,
                  digest(
                      root.unit(),
                      member,
                      elements,
                      (tree, used) ->
                          annotating.contains(tree) ? Optional.empty() : typeNamed(tree, used)));
            });
    return links;
  }

  static Map<String, Tree> members(Written<ClassTree> root) {
    Map<String, Tree> members = new LinkedHashMap<>();
    add(root.unit(), root.tree(), root.tree().getSimpleName().toString(), members);
    return members;
  }

  private static void add(
      TypedUnit unit, ClassTree type, String prefix, Map<String, Tree> members) {
    int position = 0;
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        add(unit, nested, prefix + "." + nested.getSimpleName(), members);
      } else if (member instanceof MethodTree method
          && method.getBody() != null
          && unit.isWritten(method)) {
        members.put(prefix + "#" + position++, member);
      } else if (member instanceof VariableTree field && field.getInitializer() != null) {
        members.put(prefix + "." + field.getName(), member);
      }
    }
  }

  /** The JDK is left out, so that a newer one can read the description. */
  private static String digest(
      TypedUnit unit,
      Tree member,
      Elements elements,
      BiFunction<Tree, Element, Optional<String>> meaning) {
    SortedSet<String> links = new TreeSet<>();
    int start = unit.span(member).start();
    Syntax.forEach(
        member,
        tree -> {
          Tree name =
              tree instanceof DeconstructionPatternTree pattern ? pattern.getDeconstructor() : tree;
          Element used =
              (names(tree) || tree instanceof DeconstructionPatternTree) && unit.isWritten(name)
                  ? unit.element(name)
                  : null;
          if (used != null) {
            meaning
                .apply(tree, used)
                .filter(text -> !Hierarchy.isPlatform(used, elements))
                .ifPresent(text -> links.add((unit.span(name).end() - start) + " " + text));
          }
        });
    return Description.digest(String.join("\n", links).getBytes(UTF_8)).substring(0, 16);
  }

  private static Set<Tree> inAnnotations(Tree member) {
    Set<Tree> inside = new HashSet<>();
    Syntax.forEach(
        member,
        tree -> {
          if (tree instanceof AnnotationTree) {
            Syntax.forEach(tree, inside::add);
          }
        });
    return inside;
  }

  private static Optional<String> memberNamed(Element used) {
    return used instanceof ExecutableElement || used.getKind().isField()
        ? Optional.of(Hierarchy.owner(used).getQualifiedName() + " " + describe(used))
        : Optional.empty();
  }

  /** A record pattern is compiled to calls of the accessors that were in those places. */
  private static Optional<String> typeNamed(Tree tree, Element used) {
    if (!(used instanceof TypeElement type)) {
      return used.getKind().isField() ? Optional.of(erased(used.asType())) : Optional.empty();
    }
    return Optional.of(
        tree instanceof DeconstructionPatternTree
            ? type.getRecordComponents().stream()
                .map(Element::getSimpleName)
                .collect(Collectors.joining(",", "(", ")"))
            : type.getQualifiedName().toString());
  }

  static boolean names(Tree tree) {
    return tree instanceof IdentifierTree
        || tree instanceof MemberSelectTree
        || tree instanceof MemberReferenceTree
        || tree instanceof NewClassTree;
  }

  static String describe(Element used) {
    return used instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(parameter -> erased(parameter.asType()))
            .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"))
        : used.getSimpleName() + "=" + ((VariableElement) used).getConstantValue();
  }

  /** Spelled out here, since javac's own spelling of types changes between releases. */
  private static String erased(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Hierarchy.element(type).getQualifiedName().toString();
      case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> erased(((TypeVariable) type).getUpperBound());
      case INTERSECTION -> erased(((IntersectionType) type).getBounds().getFirst());
      default -> type.getKind().name();
    };
  }
}
