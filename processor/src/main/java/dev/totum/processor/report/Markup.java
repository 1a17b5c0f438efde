package dev.totum.processor.report;

import dev.totum.processor.generate.write.Literals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** HTML or SVG. A string gets into it only escaped, so users' text stays text. */
final class Markup {
  static final Markup EMPTY = new Markup("");

  private final String html;

  private Markup(String html) {
    this.html = html;
  }

  /** Fills each {@code %s} of a template that is written in this package. */
  @SuppressWarnings("AnnotateFormatMethod")
  static Markup of(String template, Object... parts) {
    return new Markup(
        String.format(
            Locale.ROOT,
            template,
            Stream.of(parts)
                .map(part -> part instanceof Markup markup ? markup.html : escape(part.toString()))
                .toArray()));
  }

  static Markup join(Stream<Markup> parts) {
    return join(parts, "");
  }

  static Markup join(Stream<Markup> parts, String separator) {
    return new Markup(parts.map(part -> part.html).collect(Collectors.joining(escape(separator))));
  }

  /** A style sheet or a script of this package. */
  static Markup resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      return new Markup(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
    }
  }

  /** What is invisible, or could reorder the text around it, is shown as Java's escape. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              int type = Character.getType(point);
              if ("&<>\"'".indexOf(point) >= 0) {
                escaped.append("&#").append(point).append(';');
              } else if (point != '\n'
                  && (type == Character.CONTROL
                      || type == Character.FORMAT
                      || type == Character.SURROGATE)) {
                for (char unit : Character.toChars(point)) {
                  escaped.append(Literals.escaped(unit, '"'));
                }
              } else {
                escaped.appendCodePoint(point);
              }
            });
    return escaped.toString();
  }

  @Override
  public String toString() {
    return html;
  }
}
