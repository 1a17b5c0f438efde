package dev.totum.kernel;

import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.productivity.DepthBound;
import dev.totum.kernel.termination.Descents;
import java.util.List;
import java.util.function.Supplier;

/**
 * What passed, and every independent reason why the rest did not.
 *
 * @param descents works out, each time it is asked, what gets smaller in each group
 * @param depths likewise, how deep each function that builds codata reads its arguments
 */
public record Verdict(
    CheckedProgram checked,
    List<Problem> problems,
    Supplier<List<Descents>> descents,
    Supplier<List<DepthBound>> depths) {}
