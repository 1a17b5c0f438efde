package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;

/**
 * What a top-level name stands for.
 *
 * @param type closed, with one parameter to each arrow, and no delays
 * @param arity how many arguments the core term takes at once
 */
record Global(Name name, Kind kind, Term type, int arity) {
  enum Kind {
    TYPE,
    CONSTRUCTOR,
    FUNCTION
  }
}
