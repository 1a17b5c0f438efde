package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a value, whatever path leads to it. Conditions are {@link Circuit} formulas. */
sealed interface Symbol {
  /** A boolean that is true under this condition. */
  record Truth(int condition) implements Symbol {}

  record Null(Span span) implements Symbol {}

  /** Compared by identity, as are the rest, because they share their parts. */
  final class Built implements Symbol {
    final Name constructor;
    final List<Symbol> fields;

    Built(Name constructor, List<Symbol> fields) {
      this.constructor = constructor;
      this.fields = fields;
    }
  }

  /** An input, a result or a part of one. It is assumed not to be null unless that is tested. */
  final class Unknown implements Symbol {
    final @Nullable Term type;
    final Span source;
    String name = "";

    Unknown(@Nullable Term type, Span source) {
      this.type = type;
      this.source = source;
    }
  }

  /** One of several values. Exactly one of the conditions holds wherever it is in scope. */
  final class Choice implements Symbol {
    final List<Option> options;

    Choice(List<Option> options) {
      this.options = options;
    }

    static Choice between(int condition, Symbol then, Symbol otherwise) {
      return new Choice(
          List.of(new Option(condition, then), new Option(Circuit.not(condition), otherwise)));
    }
  }

  record Option(int condition, Symbol value) {}
}
