package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Mentions;
import dev.totum.processor.generate.flow.Routine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;

/** Finds the names of classes and packages that a generated declaration must not hide. */
final class ReservedNames {
  private ReservedNames() {}

  static Set<String> of(List<Routine> routines, List<Element> others) {
    Set<String> names = new HashSet<>(Set.of("java", "dev", ClosureWriter.INSTANCE));
    Set<Element> seen = new HashSet<>();
    others.forEach(element -> add(element, seen, names));
    for (Routine routine : routines) {
      add(routine.source(), seen, names);
      add(routine.home(), seen, names);
      Mentions.of(routine, routine.body()).forEach(element -> add(element, seen, names));
    }
    return names;
  }

  private static void add(Element element, Set<Element> seen, Set<String> names) {
    if (!seen.add(element)) {
      return;
    }
    if (element instanceof PackageElement home) {
      names.add(home.getQualifiedName().toString().split("\\.", -1)[0]);
      return;
    }
    if (element instanceof Parameterizable generic) {
      generic.getTypeParameters().forEach(each -> names.add(each.getSimpleName().toString()));
    }
    if (element instanceof TypeElement type) {
      names.add(type.getSimpleName().toString());
      names.add(type.getSimpleName() + "Eval");
    }
    Element outer = element.getEnclosingElement();
    if (outer != null) {
      add(outer, seen, names);
    }
  }
}
