package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Span;
import java.util.List;

/** One path from a head to a head, by a call or a jump, with what is known at its end. */
public record Transition(Head source, Head target, List<Value> arguments, State state, Span span) {}
