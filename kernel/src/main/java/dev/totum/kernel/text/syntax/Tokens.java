package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Token.Kind;
import java.util.List;
import java.util.function.Supplier;

/** A position in a text's tokens, and how deep the parser is there. */
public final class Tokens {
  private final List<Token> tokens;
  private final long deepest;
  private int position;
  private int depth;

  public Tokens(Source source, Limits limits) {
    tokens = Lexer.tokens(source);
    deepest = limits.of(Limit.NESTING);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  public Token next() {
    Token next = peek();
    position++;
    return next;
  }

  public boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  public boolean accept(String text) {
    boolean found = peek().is(text);
    position += found ? 1 : 0;
    return found;
  }

  public void expect(String text) {
    if (!accept(text)) {
      throw unexpected("\"" + text + "\"");
    }
  }

  public TextError unexpected(String wanted) {
    return TextError.type(
        peek().span(),
        "expected "
            + wanted
            + ", but found "
            + (atEnd() ? "the end of the file" : "\"" + peek().text() + "\""));
  }

  /** From the start of a token to the end of the last one that was read. */
  public Span since(Token first) {
    return new Span(first.span().source(), first.span().start(), peek(-1).span().end());
  }

  public <T> T nested(Supplier<T> parser) {
    if (++depth > deepest) {
      throw new TextError(
          "limit",
          peek().span(),
          "this is nested more than " + deepest + " deep\nName some of its parts with let.");
    }
    T parsed = parser.get();
    depth--;
    return parsed;
  }
}
