package dev.totum.processor.translate;

import dev.totum.kernel.core.Program;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origins;
import java.util.List;

/**
 * A core program, and what could not go into it.
 *
 * @param untyped definitions that had no types in the private compilation. Most have an error that
 *     javac is about to report; these refusals count only if it does not.
 */
public record Translation(
    Program program,
    Origins origins,
    List<Holder> holders,
    List<Refusal> refusals,
    List<Refusal> untyped) {}
