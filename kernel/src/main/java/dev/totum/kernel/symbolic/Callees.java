package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;

/** What an executor may rely on of the functions that a body calls. */
public interface Callees {
  Summary summary(Name function);

  /** Whether the function is well typed, and its calls need not be recorded one by one. */
  boolean mayUnfold(Name function);

  boolean isRecursive(Name function);

  /** Whether it is a member of the group under analysis that does not call itself. */
  boolean isHelper(Name function);

  WrittenSizes writtenSizes(Name function);
}
