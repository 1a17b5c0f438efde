package dev.totum.processor.witness;

import dev.totum.kernel.witness.Picture;
import dev.totum.processor.generate.write.Literals;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the picture of a value as the Java expression that makes it. */
final class ValueText {
  /** Stands for a value that changes from round to round and decides nothing. */
  static final String ANY = "_";

  private static final Map<Object, String> NAMED =
      Map.of(
          Integer.MAX_VALUE, "Integer.MAX_VALUE",
          Integer.MIN_VALUE, "Integer.MIN_VALUE",
          Long.MAX_VALUE, "Long.MAX_VALUE",
          Long.MIN_VALUE, "Long.MIN_VALUE",
          Character.MAX_VALUE, "Character.MAX_VALUE");

  private ValueText() {}

  static String of(Picture picture) {
    return switch (picture) {
      case Picture.Plain(var value) -> NAMED.getOrDefault(value, plain(value));
      case Picture.Null nothing -> "null";
      case Picture.Any any -> ANY;
      case Picture.Hidden hidden -> "...";
      case Picture.Given(var arity, var result) ->
          (arity == 1
                  ? "it"
                  : IntStream.rangeClosed(1, arity)
                      .mapToObj(i -> "x" + i)
                      .collect(Collectors.joining(", ", "(", ")")))
              + " -> "
              + result.map(ValueText::of).orElse("it");
      case Picture.Built(var constructor, var fields) ->
          constructor.name().equals(constructor.result().name())
              ? "new %s%s(%s)"
                  .formatted(
                      constructor.name(),
                      constructor.parameters().isEmpty() ? "" : "<>",
                      all(fields))
              : constructor.result().name() + "." + constructor.name();
      case Picture.Container container -> container(container);
    };
  }

  static String all(List<Picture> pictures) {
    return pictures.stream().map(ValueText::of).collect(Collectors.joining(", "));
  }

  private static String container(Picture.Container container) {
    String kind = container.kind();
    String parts = all(container.parts());
    if (kind.endsWith("[]")) {
      return "new " + kind + " {" + parts + "}";
    }
    return switch (kind) {
      case "List", "Set", "Map" -> kind + ".of(" + parts + ")";
      case "Entry" -> "Map.entry(" + parts + ")";
      case "Optional" -> parts.isEmpty() ? "Optional.empty()" : "Optional.of(" + parts + ")";
      case "StringBuilder" -> "new StringBuilder(" + (parts.equals("\"\"") ? "" : parts) + ")";
      default ->
          "new %s<>(%s)"
              .formatted(
                  kind,
                  parts.isEmpty()
                      ? ""
                      : (kind.endsWith("Map") ? "Map" : "List") + ".of(" + parts + ")");
    };
  }

  private static String plain(Object value) {
    return switch (value) {
      case String text -> Literals.quoted(text);
      case Character character -> "'" + Literals.escaped(character, '\'') + "'";
      case Long number -> number + "L";
      case Byte number -> "(byte) " + number;
      case Short number -> "(short) " + number;
      case Float number -> real(number, "Float", number + "f");
      case Double number -> real(number, "Double", number.toString());
      case BigInteger number ->
          number.bitLength() < Long.SIZE
              ? "BigInteger.valueOf(" + number + (number.bitLength() < Integer.SIZE ? ")" : "L)")
              : "new BigInteger(\"" + number + "\")";
      case Boolean truth -> truth.toString();
      case Integer number -> number.toString();
      default -> "{}";
    };
  }

  private static String real(double value, String box, String digits) {
    return Double.isFinite(value) ? digits : box + "." + Literals.nameOfNonFinite(value);
  }
}
