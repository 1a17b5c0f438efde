package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.text.syntax.Definition.Clause;
import dev.totum.kernel.text.syntax.Definition.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses the syntax of the thesis, by recursive descent. */
public final class Parser {
  private static final Set<String> KEYWORDS =
      Set.of(
          "data", "codata", "sized", "fun", "cofun", "mutual", "let", "in", "eval", "Set", "Size");

  private final Tokens tokens;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The definitions in order, those of one {@code mutual} block together. */
  public static List<List<Definition>> parse(Tokens tokens) {
    Parser parser = new Parser(tokens);
    List<List<Definition>> blocks = new ArrayList<>();
    while (!tokens.atEnd()) {
      blocks.add(tokens.accept("mutual") ? parser.mutual() : List.of(parser.definition()));
      tokens.accept(";");
    }
    return blocks;
  }

  private List<Definition> mutual() {
    List<Definition> definitions = new ArrayList<>();
    tokens.expect("{");
    while (!tokens.accept("}")) {
      definitions.add(definition());
      tokens.accept(";");
    }
    return definitions;
  }

  private Definition definition() {
    if (tokens.accept("fun") || tokens.accept("cofun")) {
      Token name = name();
      return new Definition.Function(
          name.text(),
          annotation(),
          Arities.levelled(braced(() -> clause(name.text()))),
          Kind.RECURSIVE,
          name.span());
    }
    if (tokens.peek().is("let") || tokens.peek().is("eval")) {
      Kind kind = tokens.accept("eval") ? Kind.EVAL : Kind.LET;
      tokens.expect("let");
      Token name = name();
      Expression type = annotation();
      tokens.expect("=");
      return new Definition.Function(
          name.text(),
          type,
          List.of(new Clause(List.of(), expression(), name.span())),
          kind,
          name.span());
    }
    tokens.accept("sized");
    boolean coinductive = tokens.accept("codata");
    if (!coinductive && !tokens.accept("data")) {
      throw tokens.unexpected("data, codata, fun, cofun, let or mutual");
    }
    return data(coinductive);
  }

  private Definition data(boolean coinductive) {
    Token name = name();
    List<Definition.Parameter> parameters = new ArrayList<>();
    while (tokens.accept("(")) {
      boolean positive = tokens.accept("+");
      Token parameter = name();
      parameters.add(
          new Definition.Parameter(parameter.text(), positive, annotation(), parameter.span()));
      tokens.expect(")");
    }
    return new Definition.Data(
        name.text(), coinductive, parameters, annotation(), braced(this::constructor), name.span());
  }

  private Definition.Case constructor() {
    Token name = name();
    return new Definition.Case(name.text(), annotation(), name.span());
  }

  private <T> List<T> braced(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    tokens.expect("{");
    while (!tokens.accept("}")) {
      items.add(item.get());
      if (!tokens.accept(";") && !tokens.peek().is("}")) {
        throw tokens.unexpected("\";\" or \"}\"");
      }
    }
    return items;
  }

  private Clause clause(String function) {
    Token first = tokens.peek();
    tokens.expect(function);
    List<Pattern> patterns = new ArrayList<>();
    while (!tokens.accept("=")) {
      patterns.add(pattern());
    }
    return new Clause(patterns, expression(), first.span());
  }

  private Pattern pattern() {
    return tokens.nested(
        () -> {
          Token first = tokens.peek();
          if (tokens.accept(".")) {
            return new Pattern.Inaccessible(atom(), tokens.since(first));
          }
          if (tokens.accept("$")) {
            return new Pattern.Named("$", List.of(pattern()), tokens.since(first));
          }
          if (!tokens.accept("(")) {
            return new Pattern.Named(name("a pattern").text(), List.of(), first.span());
          }
          Pattern inner = isName(tokens.peek()) ? constructorPattern() : pattern();
          tokens.expect(")");
          return inner;
        });
  }

  private Pattern constructorPattern() {
    Token name = name();
    List<Pattern> arguments = new ArrayList<>();
    while (!tokens.peek().is(")")) {
      arguments.add(pattern());
    }
    return new Pattern.Named(name.text(), arguments, tokens.since(name));
  }

  private Expression annotation() {
    tokens.expect(":");
    return expression();
  }

  private Expression expression() {
    return tokens.nested(this::binderOrApplication);
  }

  private Expression binderOrApplication() {
    Token first = tokens.peek();
    if (tokens.accept("\\")) {
      return abstraction(first);
    }
    if (tokens.accept("let")) {
      String name = name().text();
      Expression type = annotation();
      tokens.expect("=");
      Expression value = expression();
      tokens.expect("in");
      return new Expression.Let(name, type, value, expression(), tokens.since(first));
    }
    if (first.is("(") && isName(tokens.peek(1)) && tokens.peek(2).is(":")) {
      tokens.expect("(");
      String name = name().text();
      Expression from = annotation();
      tokens.expect(")");
      tokens.expect("->");
      return new Expression.Arrow(name, from, expression(), tokens.since(first));
    }
    Expression left = application();
    return tokens.accept("->")
        ? new Expression.Arrow("", left, expression(), tokens.since(first))
        : left;
  }

  private Expression abstraction(Token first) {
    String name = name().text();
    Expression body =
        tokens.accept("->") ? expression() : tokens.nested(() -> abstraction(tokens.peek()));
    return new Expression.Abstraction(name, body, tokens.since(first));
  }

  private Expression application() {
    Token first = tokens.peek();
    Expression function = atom();
    List<Expression> arguments = new ArrayList<>();
    while (isName(tokens.peek())
        || Stream.of("(", "#", "$", "Set", "Size").anyMatch(tokens.peek()::is)) {
      arguments.add(atom());
    }
    return arguments.isEmpty()
        ? function
        : Expression.applied(function, arguments, tokens.since(first));
  }

  private Expression atom() {
    Token first = tokens.peek();
    if (tokens.accept("(")) {
      Expression inner = expression();
      tokens.expect(")");
      return inner;
    }
    if (tokens.accept("$")) {
      return new Expression.Successor(tokens.nested(this::atom), tokens.since(first));
    }
    if (tokens.accept("#")) {
      return new Expression.Constant(
          new Term.Call(Sizes.INFINITY, List.of(), first.span()), first.span());
    }
    if (tokens.accept("Set") || tokens.accept("Size")) {
      return new Expression.Constant(
          first.is("Set") ? new Term.Universe() : Sizes.TYPE, first.span());
    }
    return new Expression.Identifier(name("an expression").text(), first.span());
  }

  private Token name() {
    return name("a name");
  }

  private Token name(String wanted) {
    if (!isName(tokens.peek())) {
      throw tokens.unexpected(wanted);
    }
    return tokens.next();
  }

  private static boolean isName(Token token) {
    return token.kind() == Token.Kind.WORD && !KEYWORDS.contains(token.text());
  }
}
