package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.processor.library.Description;
import dev.totum.processor.library.DescriptionWriter.Draft;
import dev.totum.processor.library.Descriptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** What one compilation takes from the descriptions of others, and what it leaves for them. */
public final class Libraries {
  private final TypedProgram program;
  private final UserSources sources;
  private final Descriptions descriptions;
  private final Map<TypeElement, List<Span>> outdated = new HashMap<>();

  Libraries(TypedProgram program, UserSources sources, Descriptions descriptions) {
    this.program = program;
    this.sources = sources;
    this.descriptions = descriptions;
  }

  /** Why there is no source for an element, as a clause, and on a second line what to do. */
  public String whyUnread(Element element) {
    String name = topLevel(element).getQualifiedName().toString();
    return descriptions
        .fault(name)
        .map(
            fault ->
                "the description of "
                    + name
                    + " "
                    + fault
                    + "\nCompile it again with this version of Totum")
        .orElse(name + " was compiled without Totum\nCompile it with the processor");
  }

  /** Whether a place is in a description, and not in a source of the user's. */
  public boolean contains(Span span) {
    return sources.named(span.source()).isEmpty();
  }

  /**
   * Whether a compiled member was linked to other overloads or constants than its source now is.
   */
  public boolean isOutdated(Element element, Span span) {
    return outdated.computeIfAbsent(topLevel(element), this::findOutdated).stream()
        .anyMatch(member -> member.contains(span));
  }

  /**
   * A constant that a member names, for which javac inlines another value than the sources and
   * descriptions now give. Somewhere in its definition a class has not been compiled again.
   */
  public Optional<VariableElement> outdatedConstantIn(Written<? extends Tree> member) {
    List<VariableElement> outdatedConstants = new ArrayList<>();
    if (descriptions.anyLoaded()) {
      Syntax.forEach(
          member.tree(),
          tree -> {
            if (Links.names(tree)
                && member.unit().element(tree) instanceof VariableElement field
                && field.getKind() == ElementKind.FIELD
                && field.getConstantValue() != null
                && !descriptions.inlines(field)) {
              outdatedConstants.add(field);
            }
          });
    }
    return outdatedConstants.stream().findFirst();
  }

  /** Descriptions for those of the user's classes that checked code has needed. */
  public List<Draft> drafts() {
    List<Draft> drafts = new ArrayList<>();
    for (TypeElement type : program.consulted()) {
      Written<ClassTree> written = program.type(type).orElseThrow();
      sources
          .named(written.span().source())
          .ifPresent(
              source ->
                  drafts.add(
                      new Draft(
                          program.elements().getPackageOf(type).getQualifiedName().toString(),
                          type.getQualifiedName().toString(),
                          Links.of(written, program.elements()),
                          alone(source.abridged(), written))));
    }
    return drafts;
  }

  /** Each class is found by its own name, so the others in its file must not come with it. */
  private static String alone(String text, Written<ClassTree> written) {
    List<? extends Tree> types = written.unit().topLevelTypes();
    Span own = written.span();
    return text.substring(0, written.unit().span(types.getFirst()).start())
        + text.substring(own.start(), own.end())
        + "\n";
  }

  private List<Span> findOutdated(TypeElement type) {
    Optional<Description> description = descriptions.loaded(type.getQualifiedName().toString());
    if (description.isEmpty()) {
      return List.of();
    }
    Written<ClassTree> written = program.type(type).orElseThrow();
    Map<String, String> now = Links.of(written, program.elements());
    Map<String, String> then = description.get().links();
    Predicate<String> differs = key -> !Objects.equals(now.get(key), then.get(key));
    return Links.members(written).entrySet().stream()
        .filter(
            member -> {
              String types = member.getKey() + Links.TYPES;
              return differs.test(member.getKey())
                  || (then.containsKey(types) && differs.test(types));
            })
        .map(member -> written.unit().span(member.getValue()))
        .toList();
  }

  private TypeElement topLevel(Element element) {
    return program.elements().getOutermostTypeElement(element);
  }
}
