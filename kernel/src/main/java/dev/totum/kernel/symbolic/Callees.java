package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;

/** What an executor may rely on of the functions that a body calls. */
public interface Callees {
  Summary summary(Name function);

  /** Whether the function is well typed, and is not among those under analysis. */
  boolean isSettled(Name function);

  boolean isRecursive(Name function);

  WrittenSizes writtenSizes(Name function);
}
