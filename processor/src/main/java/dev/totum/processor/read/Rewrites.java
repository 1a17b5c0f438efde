package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that what javac compiles is what Totum checked. The private compilation reads the text
 * of a source, but a processor such as Lombok changes the user's trees. So each class is compared
 * with its text once javac has typed it, when no processor can change it any more.
 */
public final class Rewrites implements TaskListener {
  /** The shape is empty for code that no verdict can rest on: it is blanked, or has no types. */
  private record Expected(Optional<List<String>> shape, boolean isUsed) {}

  private final ProcessingEnvironment environment;
  private final Consumer<String> onRewritten;
  private final Map<String, Map<String, Expected>> expected = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> initialised = new HashSet<>();

  private Rewrites(ProcessingEnvironment environment, Consumer<String> onRewritten) {
    this.environment = environment;
    this.onRewritten = onRewritten;
  }

  /**
   * A change that a verdict rests on becomes an error, also where refusals are warnings: by then
   * the evaluator has been written.
   *
   * @param onRewritten takes each top-level class with a change that some verdict could rest on
   */
  public static void watch(
      ProcessingEnvironment environment,
      TypedProgram program,
      Reliance reliance,
      Consumer<String> onRewritten) {
    var rewrites = new Rewrites(environment, onRewritten);
    ElementFilter.typesIn(reliance.used()).forEach(type -> rewrites.used.add(name(type)));
    reliance.initialised().forEach(type -> rewrites.initialised.add(name(type)));
    for (TypeElement type : program.consulted()) {
      Written<ClassTree> written = program.type(type).orElseThrow();
      if (!program.libraries().contains(written.span())) {
        rewrites.expected.put(name(type), expect(written, program, reliance));
      }
    }
    Javac.task(environment).addTaskListener(rewrites);
  }

  private static Map<String, Expected> expect(
      Written<ClassTree> type, TypedProgram program, Reliance reliance) {
    var outline = new Outline(type.unit(), program.elements());
    Map<String, Expected> members = new HashMap<>();
    outline
        .members(type.tree())
        .forEach(
            (key, member) -> {
              boolean isRead =
                  (!(member.element() instanceof ExecutableElement method)
                          || Abridger.mayBeChecked(method))
                      && program
                          .complaints()
                          .errorOf(new Written<>(type.unit(), member.tree()))
                          .isEmpty();
              members.put(
                  key,
                  new Expected(
                      isRead ? outline.shape(member) : Optional.empty(),
                      member.element() != null && reliance.used().contains(member.element())));
            });
    return members;
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    Map<String, Expected> members =
        event.getKind() == TaskEvent.Kind.ANALYZE && type != null
            ? expected.remove(name(type))
            : null;
    if (members != null) {
      LargeStack.run(() -> compare(type, members))
          .ifPresent(
              bug ->
                  environment
                      .getMessager()
                      .printError(Refusal.internal(Span.NONE, bug).text(), type));
    }
  }

  private void compare(TypeElement type, Map<String, Expected> members) {
    Trees trees = Javac.trees(environment);
    TreePath path = trees.getPath(type);
    var outline = new Outline(new TypedUnit(trees, path), environment.getElementUtils());
    outline
        .members((ClassTree) path.getLeaf())
        .forEach(
            (key, member) -> {
              Expected before = members.get(key);
              boolean matters =
                  before == null ? runsUnnamed(member) : differs(before, outline.shape(member));
              if (matters) {
                onRewritten.accept(name(type));
              }
              if (matters && isReliedOn(member, before)) {
                trees.printMessage(
                    Diagnostic.Kind.ERROR,
                    refusal(member, before == null).text(),
                    member.tree(),
                    path.getCompilationUnit());
              }
            });
  }

  /** Code without types has an error of javac's. */
  private static boolean differs(Expected before, Optional<List<String>> now) {
    return before.shape().isPresent() && now.isPresent() && !before.shape().equals(now);
  }

  /** Whether checked code can run an added member without naming it, which would change a shape. */
  private boolean runsUnnamed(Outline.Member member) {
    if (!(member.element() instanceof ExecutableElement method)) {
      boolean hasCode =
          !(member.tree() instanceof VariableTree field)
              || (field.getInitializer() != null
                  && member.element() instanceof VariableElement variable
                  && variable.getConstantValue() == null);
      return hasCode && (member.isStatic() || canBeBuilt(member.owner()));
    }
    TypeElement owner = member.owner();
    Elements elements = environment.getElementUtils();
    return canBeBuilt(owner)
        && (elements.recordComponentFor(method) != null
            || supertypes(owner)
                .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
                .anyMatch(inherited -> elements.overrides(method, inherited, owner)));
  }

  private boolean isReliedOn(Outline.Member member, @Nullable Expected before) {
    if (before != null
        && (before.isUsed()
            || (member.element() instanceof ExecutableElement method
                && method.getKind() == ElementKind.METHOD))) {
      return before.isUsed();
    }
    return member.isStatic()
        ? initialised.contains(name(member.owner()))
        : canBeBuilt(member.owner()) && isUsed(member.owner());
  }

  /** A value also runs the code of its supertypes, and an enum's that of its constants' bodies. */
  private boolean isUsed(TypeElement type) {
    return used.contains(name(type))
        || (type.getNestingKind() == NestingKind.ANONYMOUS
            && supertypes(type).anyMatch(above -> used.contains(name(above))));
  }

  /** The values of any other class are handed in, and their methods are assumed total. */
  private boolean canBeBuilt(TypeElement type) {
    return type.getKind() != ElementKind.CLASS
        || type.getNestingKind() == NestingKind.ANONYMOUS
        || supertypes(type).anyMatch(above -> name(above).equals("java.lang.Throwable"));
  }

  private Stream<TypeElement> supertypes(TypeElement type) {
    return Hierarchy.supertypes(type.asType(), environment.getTypeUtils()).stream()
        .map(Hierarchy::element);
  }

  private static Refusal refusal(Outline.Member member, boolean isAdded) {
    String owner = member.owner().getSimpleName().toString();
    String what =
        member.element() == null
            ? "an initialiser"
            : member.element().getKind() == ElementKind.CONSTRUCTOR
                ? "a constructor"
                : member.element().getSimpleName().toString();
    return new Refusal(
        Code.UNSUPPORTED,
        Span.NONE,
        (isAdded
                    ? "another processor added %s to %s, and checked code can run it"
                    : "another processor changed %s of %s, so it is not what Totum checked")
                .formatted(what, owner)
            + "\nRemove the annotation that does this, and write the code out.");
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
