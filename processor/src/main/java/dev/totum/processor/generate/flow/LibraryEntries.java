package dev.totum.processor.generate.flow;

import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds the public entries in the evaluators that came with a library. */
final class LibraryEntries {
  private final Origins origins;
  private final CallGraph graph;

  LibraryEntries(Origins origins, CallGraph graph) {
    this.origins = origins;
    this.graph = graph;
  }

  /**
   * An entry starts with a fresh share of the Java stack, so it stands in only for a routine
   * through which no recursion of ours can pass.
   */
  Optional<ExecutableElement> find(Routine routine) {
    CallGraph.Group group = graph.group(routine);
    if (routine.kind() != Routine.Kind.FUNCTION
        || routine.mode() != Routine.Mode.TOTAL
        || group.applies()
        || !group.members().stream().allMatch(this::isCompiled)) {
      return Optional.empty();
    }
    return facade(Hierarchy.owner(routine.source())).stream()
        .flatMap(facade -> ElementFilter.methodsIn(facade.getEnclosedElements()).stream())
        .filter(entry -> entry.getSimpleName().equals(routine.source().getSimpleName()))
        .filter(entry -> hasParametersOf(routine, entry))
        .findFirst();
  }

  private boolean isCompiled(Routine routine) {
    return origins.elements().getFileObjectOf(routine.source()).getName().endsWith(".class");
  }

  private Optional<TypeElement> facade(TypeElement holder) {
    String top = Hierarchy.topLevel(holder).getQualifiedName().toString();
    String nested = holder.getQualifiedName().toString().substring(top.length());
    return Optional.ofNullable(origins.elements().getTypeElement(top + "Eval" + nested));
  }

  private boolean hasParametersOf(Routine routine, ExecutableElement entry) {
    List<TypeMirror> wanted = new ArrayList<>();
    ExecutableElement source = (ExecutableElement) routine.source();
    if (!source.getModifiers().contains(Modifier.STATIC)) {
      wanted.add(Hierarchy.owner(source).asType());
    }
    source.getParameters().forEach(parameter -> wanted.add(parameter.asType()));
    Types types = origins.types();
    return wanted.size() == entry.getParameters().size()
        && IntStream.range(0, wanted.size())
            .allMatch(
                i ->
                    types.isSameType(
                        types.erasure(wanted.get(i)),
                        types.erasure(entry.getParameters().get(i).asType())));
  }
}
