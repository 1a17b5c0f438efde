package dev.totum.kernel;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import java.util.List;

/** What each declaration of a program names, just as the checks see it. */
public final class Uses {
  private final Dependencies dependencies;

  public Uses(Program program) {
    dependencies = new Dependencies(program);
  }

  /** In the order in which they are first named. */
  public List<Declaration> of(Declaration declaration) {
    return dependencies.unit(declaration).dependencies.stream()
        .map(unit -> unit.declaration)
        .toList();
  }
}
