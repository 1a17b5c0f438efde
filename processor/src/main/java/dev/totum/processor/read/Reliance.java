package dev.totum.processor.read;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Declaration;
import dev.totum.processor.origin.Origins;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * What the verdicts rest on, as elements of the private compilation.
 *
 * @param used the methods and fields whose code passed, and the classes whose values occur
 * @param initialised the classes whose static initialisers were checked
 */
public record Reliance(Set<Element> used, Set<TypeElement> initialised) {
  public static Reliance of(CheckedProgram checked, Origins origins) {
    Set<Element> used = new HashSet<>();
    for (Declaration declaration : checked.program().declarations()) {
      if (!(declaration instanceof Declaration.Callable) || checked.contains(declaration.name())) {
        origins.element(declaration).ifPresent(used::add);
      }
    }
    return new Reliance(used, origins.initialised());
  }
}
