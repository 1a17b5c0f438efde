package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Value;

/** A core term with its type. */
record Typed(Term term, Value type) {}
