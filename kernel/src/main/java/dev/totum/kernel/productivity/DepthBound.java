package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Variable;

/** For a result of depth i, the function needs this parameter at depth i plus the offset. */
public record DepthBound(Name function, Variable parameter, int offset) {
  public String text() {
    String shift = offset == 0 ? "" : (offset > 0 ? " - " : " + ") + Math.abs(offset);
    return "depth(result) >= depth(" + parameter + ")" + shift;
  }
}
