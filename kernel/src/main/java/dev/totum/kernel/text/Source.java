package dev.totum.kernel.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A text with a name. */
public record Source(String name, String text) {
  /** Reads UTF-8, or UTF-16 behind its byte-order mark, and takes any other bytes for Latin-1. */
  public static Source decode(String name, byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new Source(name, new String(bytes, StandardCharsets.UTF_16));
    }
    int start = mark == 0xEFBB && bytes.length > 2 && bytes[2] == (byte) 0xBF ? 3 : 0;
    int length = bytes.length - start;
    try {
      return new Source(
          name,
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, start, length))
              .toString());
    } catch (CharacterCodingException notUtf8) {
      return new Source(name, new String(bytes, start, length, StandardCharsets.ISO_8859_1));
    }
  }

  /** As in {@code fib.ma:3:14: [totum:type] ...}. */
  public String describe(TextError error) {
    List<String> lines =
        (text.substring(0, Math.min(error.offset(), text.length())) + "^").lines().toList();
    int column = lines.getLast().codePointCount(0, lines.getLast().length());
    return name
        + ":"
        + lines.size()
        + ":"
        + column
        + ": [totum:"
        + error.code()
        + "] "
        + String.valueOf(error.getMessage()).replace("\n", "\n  ");
  }
}
