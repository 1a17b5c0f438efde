package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a text into tokens. */
final class Lexer {
  private static final String SIGNS = "(){}[]:;,=\\.#$+@-";

  private final Source source;
  private final String text;
  private int position;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.getLast().kind() != Kind.END);
    return tokens;
  }

  private static boolean isNamePart(int character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '\'';
  }

  private Token next() {
    skipBlanks();
    int start = position;
    if (position == text.length()) {
      return new Token(Kind.END, "", since(start));
    }
    int first = text.codePointAt(position);
    if (first == '"') {
      return quoted();
    }
    if (isNamePart(first)) {
      while (position < text.length() && isNamePart(text.codePointAt(position))) {
        position = text.offsetByCodePoints(position, 1);
      }
      return new Token(Kind.WORD, text.substring(start, position), since(start));
    }
    if (SIGNS.indexOf(first) < 0) {
      throw TextError.type(
          since(start),
          String.format(
              Locale.ROOT, "the character U+%04X has no meaning outside a comment", first));
    }
    position += text.startsWith("->", position) ? 2 : 1;
    return new Token(Kind.SIGN, text.substring(start, position), since(start));
  }

  /** The only escape is a backslash with four hexadecimal digits. */
  private Token quoted() {
    int start = position++;
    StringBuilder content = new StringBuilder();
    while (position < text.length() && text.charAt(position) != '"') {
      char next = text.charAt(position++);
      if (next == '\\') {
        String digits = text.substring(position, Math.min(position + 4, text.length()));
        if (!digits.matches("\\p{XDigit}{4}")) {
          throw TextError.type(
              since(position - 1), "a backslash here must be followed by four hexadecimal digits");
        }
        next = (char) Integer.parseInt(digits, 16);
        position += 4;
      }
      content.append(next);
    }
    if (position++ == text.length()) {
      throw TextError.type(since(start), "this string is never closed");
    }
    return new Token(Kind.STRING, content.toString(), since(start));
  }

  private void skipBlanks() {
    while (position < text.length()) {
      if (text.startsWith("--", position)) {
        while (position < text.length()
            && text.charAt(position) != '\n'
            && text.charAt(position) != '\r') {
          position++;
        }
      } else if (text.startsWith("{-", position)) {
        skipComment();
      } else if (Character.isWhitespace(text.charAt(position))
          || Character.isSpaceChar(text.charAt(position))) {
        position++;
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int start = position;
    int open = 0;
    do {
      if (position >= text.length()) {
        throw TextError.type(since(start), "this comment is never closed\nEnd it with -}.");
      }
      int change = text.startsWith("{-", position) ? 1 : text.startsWith("-}", position) ? -1 : 0;
      open += change;
      position += change == 0 ? 1 : 2;
    } while (open > 0);
  }

  private Span since(int start) {
    return new Span(source.name(), start, position);
  }
}
