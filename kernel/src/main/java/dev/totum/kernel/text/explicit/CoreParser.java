package dev.totum.kernel.text.explicit;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Token;
import dev.totum.kernel.text.syntax.Tokens;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text that starts with the word {@code core}. The types of components say what comes next.
 */
public final class CoreParser {
  private final Tokens tokens;
  private final Map<String, Name> names = new HashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, Label> labels = new HashMap<>();

  private CoreParser(Tokens tokens) {
    this.tokens = tokens;
  }

  public static boolean recognises(Tokens tokens) {
    return tokens.peek().is("core");
  }

  public static Program parse(Tokens tokens) {
    tokens.expect("core");
    CoreParser parser = new CoreParser(tokens);
    parser.lookAheadForNames();
    List<Declaration> declarations = new ArrayList<>();
    List<Refining> refinings = new ArrayList<>();
    Token first = tokens.peek();
    while (!tokens.atEnd() && !tokens.peek().is("names")) {
      parser.variables.clear();
      parser.labels.clear();
      if (tokens.peek().is("@")) {
        refinings.add((Refining) parser.read(Refining.class));
      } else {
        declarations.add((Declaration) parser.read(Declaration.class));
      }
    }
    parser.skipNames();
    try {
      return new Program(declarations, new Refinements(refinings));
    } catch (IllegalArgumentException declaredTwice) {
      throw TextError.type(first.span(), String.valueOf(declaredTwice.getMessage()));
    }
  }

  /** The table of names comes last, where it is not in the reader's way. */
  private void lookAheadForNames() {
    int at = 0;
    while (!tokens.peek(at).is("names") && tokens.peek(at).kind() != Token.Kind.END) {
      at++;
    }
    for (at += 2; tokens.peek(at).kind() == Token.Kind.WORD; at += 4) {
      names.put(
          tokens.peek(at).text(), new Name(tokens.peek(at + 1).text(), tokens.peek(at + 2).text()));
    }
  }

  private void skipNames() {
    if (tokens.accept("names")) {
      tokens.expect("{");
      while (!tokens.accept("}")) {
        word();
        string();
        string();
        tokens.expect(";");
      }
    }
    if (!tokens.atEnd()) {
      throw tokens.unexpected("the end of the file");
    }
  }

  private Object read(Type type) {
    return tokens.nested(
        () ->
            switch (type) {
              case ParameterizedType generic ->
                  collection(generic.getRawType(), generic.getActualTypeArguments());
              case WildcardType wildcard -> read(wildcard.getUpperBounds()[0]);
              default -> single((Class<?>) type);
            });
  }

  private Object collection(Type kind, Type[] arguments) {
    tokens.expect("(");
    if (kind.equals(Map.class)) {
      Map<Object, Object> map = new LinkedHashMap<>();
      until(
              ")",
              () -> {
                Object key = read(arguments[0]);
                tokens.expect("=");
                return Map.entry(key, read(arguments[1]));
              })
          .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
      return map;
    }
    List<Object> items = until(")", () -> read(arguments[0]));
    return kind.equals(Set.class)
        ? new LinkedHashSet<>(items)
        : kind.equals(Optional.class) ? items.stream().findFirst() : items;
  }

  private <T> List<T> until(String close, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!tokens.accept(close)) {
      if (!items.isEmpty()) {
        tokens.expect(",");
      }
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  private Object single(Class<?> type) {
    if (type == Name.class) {
      return name();
    } else if (type == Variable.class) {
      return variables.computeIfAbsent(word(), word -> new Variable(Words.nameOfLocal(word)));
    } else if (type == Label.class) {
      return labels.computeIfAbsent(word(), word -> new Label(Words.nameOfLocal(word)));
    } else if (type == String.class) {
      return string();

    } else if (type == boolean.class || type == Boolean.class) {
      return oneOf(List.of(true, false), Object::toString)
          .orElseThrow(() -> tokens.unexpected("true or false"));
    } else if (type == int.class || type == Integer.class) {
      return integer();
    } else if (type.isEnum()) {
      return oneOf(List.of(type.getEnumConstants()), each -> Form.word((Enum<?>) each))
          .orElseThrow(() -> tokens.unexpected("some " + type.getSimpleName()));
    }
    return type.isRecord() && !Term.class.isAssignableFrom(type)
        ? record(Form.of(type))
        : variant(type);
  }

  private Object variant(Class<?> type) {
    Token first = tokens.peek();
    Optional<Form> form =
        first.is("@") ? Form.named(className(), type) : Form.startingWith(first, type);
    if (form.isPresent()) {
      return record(form.get());
    }
    Object atom = Term.class.isAssignableFrom(type) && !first.is("@") ? atom() : null;
    if (atom == null || !type.isInstance(atom)) {
      throw TextError.type(
          first.span(),
          "expected some " + type.getSimpleName() + ", but found \"" + first.text() + "\"");
    }
    return atom;
  }

  private String className() {
    StringBuilder name = new StringBuilder();
    for (int at = 1; !tokens.peek(at).is(":") && tokens.peek(at).kind() != Token.Kind.END; at++) {
      name.append(tokens.peek(at).text());
    }
    return name.toString();
  }

  private Object record(Form form) {
    Token first = tokens.peek();
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String item : form.items()) {
      if (item.startsWith("%")) {
        RecordComponent component = form.component(item);
        values.put(item, tokens.accept("none") ? null : read(component.getGenericType()));
        if (values.get(item) == null && !Form.mayBeAbsent(component)) {
          throw TextError.type(
              tokens.peek(-1).span(), "the " + component.getName() + " cannot be none");
        }
      } else if (!Form.isLayout(item)) {
        tokens.expect(item);
      }
    }
    return form.make(values, tokens.since(first));
  }

  private Term atom() {
    Token first = tokens.peek();
    if (tokens.accept("literal")) {
      Term type = (Term) read(Term.class);
      try {
        return new Term.Literal(constant(string(), type), type);
      } catch (NumberFormatException wrong) {
        throw TextError.type(first.span(), "this is not a number");
      }
    }
    if (first.is("-")
        || (first.kind() == Token.Kind.WORD && Character.isDigit(first.text().charAt(0)))) {
      return Term.Literal.of(integer(), Scalar.INT);
    }
    return oneOf(List.of(true, false), Object::toString)
        .<Term>map(Term.Literal::of)
        .or(() -> oneOf(List.of(Scalar.values()), Form::word).map(Scalar::type))
        .orElseGet(this::variableOrType);
  }

  private Term variableOrType() {
    Variable variable = variables.get(tokens.peek().text());
    if (variable != null) {
      word();
      return new Term.Local(variable);
    }
    return new Term.NamedType(
        name(), tokens.accept("[") ? until("]", () -> (Term) read(Term.class)) : List.of());
  }

  private static Object constant(String text, Term type) {
    if (!(type instanceof Term.ScalarType(Scalar scalar))) {
      return text;
    }
    return switch (scalar) {
      case BOOLEAN -> Boolean.valueOf(text);
      case VOID, BYTE, SHORT, CHAR, INT, LONG -> Long.valueOf(text);
      case FLOAT -> Float.valueOf(text);
      case DOUBLE -> Double.valueOf(text);
      case EXACT -> new BigInteger(text);
    };
  }

  private <T> Optional<T> oneOf(List<T> choices, Function<T, String> word) {
    return choices.stream().filter(choice -> tokens.accept(word.apply(choice))).findFirst();
  }

  private int integer() {
    Token first = tokens.peek();
    try {
      return Integer.parseInt((tokens.accept("-") ? "-" : "") + word());
    } catch (NumberFormatException wrong) {
      throw TextError.type(first.span(), "this is not an int");
    }
  }

  private Name name() {
    return names.computeIfAbsent(word(), Name::of);
  }

  private String word() {
    return next(Token.Kind.WORD, "a name");
  }

  private String string() {
    return next(Token.Kind.STRING, "a string");
  }

  private String next(Token.Kind kind, String wanted) {
    if (tokens.peek().kind() != kind) {
      throw tokens.unexpected(wanted);
    }
    return tokens.next().text();
  }
}
