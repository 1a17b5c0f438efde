package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Name;
import java.util.List;

/**
 * A function, with what a caller knows of its arguments. Depths are inferred for each setting in
 * which a function is called.
 *
 * @param partlyDefinedElements whether values of its type parameters may be partly defined, or are
 *     always fully so
 * @param lookaheads for each parameter, its {@link Lookaheads lookahead}
 */
record Setting(Name function, boolean partlyDefinedElements, List<Integer> lookaheads) {}
