package dev.totum.kernel.termination;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Value;
import java.util.List;

/** A call on one path, with what is known there. */
record Transition(Head source, Head target, List<Value> arguments, State state, Span span) {}
