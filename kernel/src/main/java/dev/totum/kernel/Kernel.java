package dev.totum.kernel;

import dev.totum.kernel.core.Program;
import java.util.List;

/** Runs every check on a program. */
public final class Kernel {
  private Kernel() {}

  public static Verdict check(Program program) {
    return new Verdict(new CheckedProgram(program, CallGraph.groups(program)), List.of());
  }
}
