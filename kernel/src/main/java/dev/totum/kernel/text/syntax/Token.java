package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;

/** A word or a sign. Quoted text has had its quotes and escapes removed. */
public record Token(Kind kind, String text, Span span) {
  public enum Kind {
    WORD,
    SIGN,

    STRING,
    END
  }

  public boolean is(String wordOrSign) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
  }
}
