package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** What the private compilation has said so far, sorted out by the code that it concerns. */
public final class Complaints {
  private static final Predicate<String> EVALUATOR = Pattern.compile("Eval\\b").asPredicate();

  private final List<Complaint> all;
  private final UserSources sources;

  Complaints(List<Complaint> all, UserSources sources) {
    this.all = all;
    this.sources = sources;
  }

  /**
   * Annotations are left out. A library's are often missing from its users' class path, and one
   * that is not seen only means that less is assumed.
   */
  public List<Complaint> in(Written<? extends Tree> written) {
    Span span = written.span();
    List<Complaint> found = new ArrayList<>(all);
    found.removeIf(complaint -> !span.contains(complaint.span()));
    if (!found.isEmpty()) {
      Syntax.forEach(
          written.tree(),
          tree -> {
            if (tree instanceof AnnotationTree) {
              found.removeIf(complaint -> written.unit().span(tree).contains(complaint.span()));
            }
          });
    }
    return found;
  }

  /** The error that leaves a member without types: its own, or one in something that it uses. */
  public Optional<Complaint> errorOf(Written<? extends Tree> member) {
    return firstError(in(member)).or(() -> firstError(all).flatMap(any -> untypedPart(member)));
  }

  /** An error in what decides the values of a type: its header, fields and abstract methods. */
  public Optional<Complaint> errorInShapeOf(Written<ClassTree> type) {
    List<Complaint> found = in(type);
    for (Tree member : found.isEmpty() ? List.<Tree>of() : type.tree().getMembers()) {
      boolean isShape =
          switch (member) {
            case MethodTree method -> method.getBody() == null;
            case VariableTree field -> field.getInitializer() == null;
            default -> false;
          };
      if (!isShape && type.unit().isWritten(member)) {
        found.removeIf(complaint -> type.unit().span(member).contains(complaint.span()));
      }
    }
    return firstError(found);
  }

  /** Whether the user's code names something that is not there, other than an evaluator. */
  public boolean lacksNames() {
    return all.stream()
        .anyMatch(complaint -> missingName(complaint).filter(EVALUATOR.negate()).isPresent());
  }

  /** Whether the user's code has an error that no other processor is likely to take away. */
  public boolean showMistake() {
    boolean hasError =
        all.stream()
            .anyMatch(
                complaint ->
                    complaint.kind() == Complaint.Kind.ERROR
                        && sources.named(complaint.span().source()).isPresent());
    return (hasError || lacksNames()) && !sources.haveOthersAnnotations();
  }

  /** Whether javac will have nothing to say, since the name will be there by then. */
  public boolean lacksEvaluator(Complaint complaint) {
    return missingName(complaint).filter(EVALUATOR).isPresent();
  }

  private Optional<String> missingName(Complaint complaint) {
    Span span = complaint.span();
    return sources
        .named(span.source())
        .filter(source -> complaint.kind() == Complaint.Kind.UNRESOLVED && span.start() >= 0)
        .map(source -> source.text().substring(span.start(), span.end()));
  }

  private static Optional<Complaint> firstError(List<Complaint> complaints) {
    return complaints.stream().filter(each -> each.kind() != Complaint.Kind.UNCHECKED).findFirst();
  }

  /** javac says nothing more about an expression whose type it has complained of elsewhere. */
  private static Optional<Complaint> untypedPart(Written<? extends Tree> member) {
    List<Complaint> found = new ArrayList<>();
    List<Span> annotations = new ArrayList<>();
    Syntax.forEach(
        member.tree(),
        tree -> {
          if (tree instanceof AnnotationTree) {
            annotations.add(member.unit().span(tree));
          } else if (tree instanceof ExpressionTree
              && member.unit().type(tree) instanceof DeclaredType missing
              && missing.getKind() == TypeKind.ERROR) {
            found.add(
                new Complaint(
                    Complaint.Kind.UNRESOLVED, member.unit().span(tree), "cannot find " + missing));
          }
        });
    return found.stream()
        .filter(each -> annotations.stream().noneMatch(span -> span.contains(each.span())))
        .findFirst();
  }
}
