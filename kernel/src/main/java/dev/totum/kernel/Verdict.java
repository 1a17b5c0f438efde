package dev.totum.kernel;

import dev.totum.kernel.problem.Problem;
import java.util.List;

/** What passed, and every independent reason why the rest did not. */
public record Verdict(CheckedProgram checked, List<Problem> problems) {}
