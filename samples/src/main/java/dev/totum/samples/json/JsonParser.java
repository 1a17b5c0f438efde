package dev.totum.samples.json;

import dev.totum.Fun;
import dev.totum.samples.json.Json.Arr;
import dev.totum.samples.json.Json.Bool;
import dev.totum.samples.json.Json.Null;
import dev.totum.samples.json.Json.Num;
import dev.totum.samples.json.Json.Obj;
import dev.totum.samples.json.Json.Str;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A recursive descent parser. Totum finds by itself that each rule moves forward in the text, and
 * {@code JsonParserEval.parse} needs no limit on nesting.
 */
@Fun
public final class JsonParser {
  /** A value, and the offset just after it. */
  record Parsed<T>(T value, int end) {}

  private JsonParser() {}

  public static Json parse(String text) throws MalformedJsonException {
    Parsed<Json> parsed = value(text, 0);
    int end = skipSpace(text, parsed.end());
    if (end < text.length()) {
      throw new MalformedJsonException("the end", end);
    }
    return parsed.value();
  }

  private static Parsed<Json> value(String text, int start) throws MalformedJsonException {
    int at = skipSpace(text, start);
    if (at >= text.length()) {
      throw new MalformedJsonException("a value", at);
    }
    return switch (text.charAt(at)) {
      case '[' -> array(text, at + 1);
      case '{' -> object(text, at + 1);
      case '"' -> {
        Parsed<String> string = string(text, at + 1);
        yield new Parsed<>(new Str(string.value()), string.end());
      }
      case 'n' -> new Parsed<>(new Null(), expect(text, at, "null"));
      case 't' -> new Parsed<>(new Bool(true), expect(text, at, "true"));
      case 'f' -> new Parsed<>(new Bool(false), expect(text, at, "false"));
      default -> number(text, at);
    };
  }

  private static Parsed<Json> array(String text, int start) throws MalformedJsonException {
    List<Json> items = new ArrayList<>();
    int at = skipSpace(text, start);
    while (!text.startsWith("]", at)) {
      if (!items.isEmpty()) {
        at = expect(text, at, ",");
      }
      Parsed<Json> item = value(text, at);
      items.add(item.value());
      at = skipSpace(text, item.end());
    }
    return new Parsed<>(new Arr(List.copyOf(items)), at + 1);
  }

  /** Of two fields with one name, the later counts. */
  private static Parsed<Json> object(String text, int start) throws MalformedJsonException {
    Map<String, Json> fields = new LinkedHashMap<>();
    int at = skipSpace(text, start);
    while (!text.startsWith("}", at)) {
      if (!fields.isEmpty()) {
        at = skipSpace(text, expect(text, at, ","));
      }
      Parsed<String> name = string(text, expect(text, at, "\""));
      Parsed<Json> field = value(text, expect(text, skipSpace(text, name.end()), ":"));
      fields.put(name.value(), field.value());
      at = skipSpace(text, field.end());
    }
    return new Parsed<>(new Obj(fields), at + 1);
  }

  /** Starts after the opening quotation mark. */
  private static Parsed<String> string(String text, int start) throws MalformedJsonException {
    var value = new StringBuilder();
    int at = start;
    while (at < text.length() && text.charAt(at) >= ' ') {
      char c = text.charAt(at);
      if (c == '"') {
        return new Parsed<>(value.toString(), at + 1);
      }
      Parsed<Character> next = c == '\\' ? escape(text, at + 1) : new Parsed<>(c, at + 1);
      value.append(next.value().charValue());
      at = next.end();
    }
    throw new MalformedJsonException("\"", at);
  }

  /** Starts after the backslash. */
  private static Parsed<Character> escape(String text, int start) throws MalformedJsonException {
    int known = start < text.length() ? "\"\\/bfnrt".indexOf(text.charAt(start)) : -1;
    if (known >= 0) {
      return new Parsed<>("\"\\/\b\f\n\r\t".charAt(known), start + 1);
    }
    if (text.length() - start < 5 || !text.substring(start, start + 5).matches("u\\p{XDigit}{4}")) {
      throw new MalformedJsonException("an escape", start);
    }
    return new Parsed<>((char) Integer.parseInt(text, start + 1, start + 5, 16), start + 5);
  }

  private static Parsed<Json> number(String text, int start) throws MalformedJsonException {
    int end = start;
    while (end < text.length() && "+-.0123456789eE".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    String digits = text.substring(start, end);
    if (digits.isEmpty() || !digits.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?")) {
      throw new MalformedJsonException("a value", start);
    }
    try {
      return new Parsed<>(new Num(new BigDecimal(digits)), end);
    } catch (NumberFormatException e) {
      throw new MalformedJsonException("a smaller exponent", start);
    }
  }

  private static int expect(String text, int at, String token) throws MalformedJsonException {
    if (!text.startsWith(token, at)) {
      throw new MalformedJsonException(token, at);
    }
    return at + token.length();
  }

  private static int skipSpace(String text, int start) {
    int at = start;
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
