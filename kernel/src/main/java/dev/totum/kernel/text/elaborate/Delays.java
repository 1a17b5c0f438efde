package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;

/** Codata's recursive fields are delayed in the core. The text never shows it. */
final class Delays {
  private Delays() {}

  static Term type(Term content) {
    return new Term.NamedType(Sizes.DELAYED, List.of(content));
  }

  static Term delay(Term value, Term type, Span span) {
    if (value instanceof Term.Operate forced && forced.operator() == Operator.FORCE) {
      return forced.operands().getFirst();
    }
    return new Term.Operate(
        Operator.DELAY,
        List.of(new Term.Lambda(List.of(), type, List.of(), value, span)),
        type(type));
  }

  /** What the text means by the name of a field. */
  static Term use(Binder field) {
    return field.type() instanceof Term.NamedType delayed && Sizes.isDelayed(delayed)
        ? new Term.Operate(Operator.FORCE, List.of(field.use()), delayed.arguments().getFirst())
        : field.use();
  }
}
