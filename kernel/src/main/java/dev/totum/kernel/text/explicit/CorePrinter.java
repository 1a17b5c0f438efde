package dev.totum.kernel.text.explicit;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes declarations, and all that they name, as a text that {@link CoreParser} reads. */
public final class CorePrinter {
  private static final int DEEPEST_INDENT = 30;
  private static final Set<String> CLOSING = Set.of(")", "]", ",", ";", "[");

  private final Words words = new Words();
  private final StringBuilder out = new StringBuilder("core\n");
  private int indent;

  private CorePrinter() {}

  public static String print(Program program, List<? extends Declaration> roots) {
    CorePrinter printer = new CorePrinter();
    Set<Declaration> printed = Collections.newSetFromMap(new IdentityHashMap<>());
    roots.stream().filter(printed::add).forEach(printer::declaration);
    List<Function<Name, Declaration>> namespaces =
        List.of(program::type, program::constructor, program::callable);
    for (int done = 0; done < printer.words.names().size(); ) {
      for (Name name : printer.words.names().keySet().stream().skip(done).toList()) {
        namespaces.stream()
            .flatMap(namespace -> find(namespace, name))
            .filter(printed::add)
            .forEach(printer::declaration);
        program.refinements().about(name).forEach(printer::declaration);
        done++;
      }
    }
    printer.out.append("\nnames {\n");
    printer
        .words
        .names()
        .forEach(
            (name, word) ->
                printer.out.append(
                    "  " + word + " " + quoted(name.id()) + " " + quoted(name.display()) + ";\n"));
    return printer.out.append("}\n").toString();
  }

  private static Stream<Declaration> find(Function<Name, Declaration> namespace, Name name) {
    try {
      return Stream.of(namespace.apply(name));
    } catch (IllegalArgumentException inAnotherNamespace) {
      return Stream.of();
    }
  }

  private void declaration(Object declaration) {
    words.forgetLocals();
    out.append('\n');
    write(declaration);
    out.append('\n');
  }

  private void write(@Nullable Object value) {
    switch (value) {
      case null -> token("none");
      case Name name -> token(words.of(name));
      case Variable variable -> token(words.ofLocal(variable, variable.name()));
      case Label label -> token(words.ofLocal(label, label.name()));
      case Term.Local local -> write(local.variable());
      case Term.ScalarType type -> write(type.scalar());
      case Term.NamedType type -> {
        write(type.name());
        if (!type.arguments().isEmpty()) {
          sequence("[", type.arguments(), "]");
        }
      }
      case Term.Literal literal -> literal(literal);
      case Enum<?> constant -> token(Form.word(constant));
      case String text -> token(quoted(text));
      case Boolean truth -> token(truth.toString());
      case Number number -> token(number.toString());
      case List<?> list -> sequence("(", list, ")");
      case Optional<?> optional -> write(optional.stream().toList());
      case Set<?> set -> write(set.stream().sorted(Comparator.comparing(this::sortKey)).toList());
      case Map<?, ?> map ->
          write(
              map.entrySet().stream()
                  .sorted(Comparator.comparing(entry -> sortKey(entry.getKey())))
                  .toList());
      case Map.Entry<?, ?> entry -> {
        write(entry.getKey());
        token("=");
        write(entry.getValue());
      }
      default -> record(value, Form.of(value.getClass()));
    }
  }

  private String sortKey(Object value) {
    return switch (value) {
      case Name name -> name.id();
      case Variable variable -> words.ofLocal(variable, variable.name());
      default -> value.toString();
    };
  }

  private void literal(Term.Literal literal) {
    if (!literal.type().equals(Scalar.BOOLEAN.type())
        && !literal.type().equals(Scalar.INT.type())) {
      token("literal");
      write(literal.type());
      write(literal.value().toString());
    } else {
      write(literal.value());
    }
  }

  private void record(Object value, Form form) {
    for (String item : form.items()) {
      switch (item) {
        case ">" -> indent++;
        case "<" -> indent--;
        case "/" -> out.append('\n').append("  ".repeat(Math.min(indent, DEEPEST_INDENT)));
        default -> {
          if (item.startsWith("%")) {
            write(form.get(value, item));
          } else {
            token(item);
          }
        }
      }
    }
  }

  private void sequence(String open, List<?> items, String close) {
    token(open);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        token(",");
      }
      write(items.get(i));
    }
    token(close);
  }

  private void token(String text) {
    boolean touches = CLOSING.contains(text) || " \n([".indexOf(out.charAt(out.length() - 1)) >= 0;
    out.append(touches ? "" : " ").append(text);
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? String.format(Locale.ROOT, "\\%04x", c)
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
