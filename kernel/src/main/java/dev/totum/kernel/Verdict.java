package dev.totum.kernel;

import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.termination.Descents;
import java.util.List;
import java.util.function.Supplier;

/**
 * What passed, and every independent reason why the rest did not.
 *
 * @param descents works out, each time it is asked, what gets smaller in each group
 */
public record Verdict(
    CheckedProgram checked, List<Problem> problems, Supplier<List<Descents>> descents) {}
