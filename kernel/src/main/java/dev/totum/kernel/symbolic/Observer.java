package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Term;
import java.util.List;

/** Is told what happens during symbolic execution. */
public interface Observer {
  /** A call is made in a state. The state goes on changing afterwards. */
  void call(Term.Call call, List<Value> arguments, State state);
}
