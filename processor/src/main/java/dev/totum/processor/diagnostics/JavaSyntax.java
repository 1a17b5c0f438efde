package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.processor.origin.Origins;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes core types and patterns as a Java programmer would. */
public final class JavaSyntax {
  private JavaSyntax() {}

  public static String type(Term type) {
    return switch (type) {
      case Term.ScalarType(var scalar) -> scalar.name().toLowerCase(Locale.ROOT);
      case Term.Local(var variable) -> variable.toString();
      case Term.NamedType(var name, var arguments) when name.equals(Origins.ARRAY) ->
          type(arguments.getFirst()) + "[]";
      case Term.NamedType(var name, var arguments) ->
          arguments.isEmpty() ? name.display() : name + "<" + types(arguments) + ">";
      case Term.Pi(var parameters, var result) ->
          "(" + types(Terms.types(parameters)) + ") -> " + type(result);
      default -> "?";
    };
  }

  static String pattern(Pattern pattern) {
    if (!(pattern instanceof Pattern.Of(var constructor, var fields))) {
      return "_";
    }
    boolean isRecord = constructor.name().equals(constructor.result().name());
    return constructor.name()
        + (isRecord
            ? fields.stream().map(JavaSyntax::pattern).collect(Collectors.joining(", ", "(", ")"))
            : "");
  }

  /** As in "a, b and c". */
  public static String enumeration(List<?> items) {
    List<String> words = items.stream().map(Object::toString).toList();
    return words.size() == 1
        ? words.getFirst()
        : String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.getLast();
  }

  private static String types(List<Term> types) {
    return types.stream().map(JavaSyntax::type).collect(Collectors.joining(", "));
  }
}
