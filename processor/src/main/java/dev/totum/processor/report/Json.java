package dev.totum.processor.report;

import dev.totum.processor.generate.write.Literals;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes records, lists and simple values as JSON, in ASCII and with a line for each value. */
final class Json {
  private Json() {}

  static String of(Record value) {
    return write(value, "") + "\n";
  }

  private static String write(Object value, String indent) {
    String inner = indent + "  ";
    return switch (value) {
      // JSON has every escape that Java strings are written with.
      case String text -> Literals.quoted(text);
      case Enum<?> constant -> Literals.quoted(word(constant));
      case List<?> list -> block("[", list.stream().map(each -> write(each, inner)), "]", indent);
      case Record record ->
          block(
              "{",
              Stream.of(record.getClass().getRecordComponents())
                  .map(
                      each ->
                          Literals.quoted(each.getName())
                              + ": "
                              + write(read(each, record), inner)),
              "}",
              indent);
      default -> value.toString();
    };
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String block(String open, Stream<String> members, String close, String indent) {
    String body = members.map(each -> "\n" + indent + "  " + each).collect(Collectors.joining(","));
    return open + body + (body.isEmpty() ? "" : "\n" + indent) + close;
  }

  private static Object read(RecordComponent component, Record record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(component.toString(), impossible);
    }
  }
}
