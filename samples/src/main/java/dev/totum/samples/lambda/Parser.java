package dev.totum.samples.lambda;

import dev.totum.Data;
import dev.totum.Fun;

/**
 * Recursive descent, with no measure written: Totum infers that each rule leaves fewer tokens than
 * it was given.
 *
 * <pre>
 * term = "fn" binder "." term  |  "fix" binder "(" binder ")" "." term
 *      | "if0" term "then" term "else" term  |  atom+ ("-" atom+)*
 * atom = number | name | "(" term ")"
 * binder = name ":" type
 * type = ("int" | "(" type ")") ("&gt;" type)?
 * </pre>
 */
@Fun
public final class Parser {
  @Data
  sealed interface Tokens {}

  record End() implements Tokens {}

  record Token(String text, Tokens rest) implements Tokens {}

  record Parsed<A>(A value, Tokens rest) {}

  record Binder(String name, Type type) {}

  private Parser() {}

  public static Term parse(String text) throws Rejected {
    Parsed<Term> whole = term(tokens(text));
    if (whole.rest() instanceof Token extra) {
      throw new Rejected("unexpected " + extra.text());
    }
    return whole.value();
  }

  /** From the right, so that the list comes out in order. */
  private static Tokens tokens(String text) {
    Tokens tokens = new End();
    int end = text.length();
    for (int start = end - 1; start >= 0; start--) {
      char first = text.charAt(start);
      if (start > 0
          && Character.isLetterOrDigit(first)
          && Character.isLetterOrDigit(text.charAt(start - 1))) {
        continue;
      }
      if (!Character.isWhitespace(first)) {
        tokens = new Token(text.substring(start, end), tokens);
      }
      end = start;
    }
    return tokens;
  }

  private static Parsed<Term> term(Tokens tokens) throws Rejected {
    if (isAt("fn", tokens)) {
      Parsed<Binder> parameter = binder(skip("fn", tokens));
      Parsed<Term> body = term(skip(".", parameter.rest()));
      return new Parsed<>(lambda(parameter.value(), body.value()), body.rest());
    }
    if (isAt("fix", tokens)) {
      Parsed<Binder> self = binder(skip("fix", tokens));
      Parsed<Binder> parameter = binder(skip("(", self.rest()));
      Parsed<Term> body = term(skip(".", skip(")", parameter.rest())));
      return new Parsed<>(
          new Term.Fix(
              self.value().name(), self.value().type(), lambda(parameter.value(), body.value())),
          body.rest());
    }
    if (isAt("if0", tokens)) {
      Parsed<Term> test = term(skip("if0", tokens));
      Parsed<Term> then = term(skip("then", test.rest()));
      Parsed<Term> otherwise = term(skip("else", then.rest()));
      return new Parsed<>(
          new Term.IfZero(test.value(), then.value(), otherwise.value()), otherwise.rest());
    }
    Parsed<Term> first = application(tokens);
    return subtractions(first.value(), first.rest());
  }

  private static Parsed<Term> subtractions(Term left, Tokens tokens) throws Rejected {
    if (!isAt("-", tokens)) {
      return new Parsed<>(left, tokens);
    }
    Parsed<Term> right = application(skip("-", tokens));
    return subtractions(new Term.Subtract(left, right.value()), right.rest());
  }

  private static Parsed<Term> application(Tokens tokens) throws Rejected {
    Parsed<Term> function = atom(tokens);
    return arguments(function.value(), function.rest());
  }

  private static Parsed<Term> arguments(Term function, Tokens tokens) throws Rejected {
    if (!(tokens instanceof Token next && startsAtom(next.text()))) {
      return new Parsed<>(function, tokens);
    }
    Parsed<Term> argument = atom(tokens);
    return arguments(new Term.Apply(function, argument.value()), argument.rest());
  }

  private static Parsed<Term> atom(Tokens tokens) throws Rejected {
    if (!(tokens instanceof Token(var text, var rest)) || !startsAtom(text)) {
      throw expected("a term", tokens);
    }
    if (text.equals("(")) {
      Parsed<Term> inner = term(rest);
      return new Parsed<>(inner.value(), skip(")", inner.rest()));
    }
    return new Parsed<>(
        Character.isDigit(text.charAt(0)) ? number(text) : new Term.Variable(text), rest);
  }

  private static Term number(String text) throws Rejected {
    try {
      return new Term.Literal(Long.parseLong(text));
    } catch (NumberFormatException malformed) {
      throw new Rejected(text + " is no number");
    }
  }

  private static Parsed<Binder> binder(Tokens tokens) throws Rejected {
    if (!(tokens instanceof Token(var name, var rest))
        || !Character.isLetter(name.charAt(0))
        || !startsAtom(name)) {
      throw expected("a name", tokens);
    }
    Parsed<Type> type = type(skip(":", rest));
    return new Parsed<>(new Binder(name, type.value()), type.rest());
  }

  private static Parsed<Type> type(Tokens tokens) throws Rejected {
    Parsed<Type> from;
    if (isAt("(", tokens)) {
      Parsed<Type> inner = type(skip("(", tokens));
      from = new Parsed<>(inner.value(), skip(")", inner.rest()));
    } else {
      from = new Parsed<>(new Type.Int(), skip("int", tokens));
    }
    if (!isAt(">", from.rest())) {
      return from;
    }
    Parsed<Type> to = type(skip(">", from.rest()));
    return new Parsed<>(new Type.Arrow(from.value(), to.value()), to.rest());
  }

  private static Term.Lambda lambda(Binder parameter, Term body) {
    return new Term.Lambda(parameter.name(), parameter.type(), body);
  }

  private static boolean startsAtom(String text) {
    return switch (text) {
      case "fn", "fix", "if0", "then", "else" -> false;
      default -> text.equals("(") || Character.isLetterOrDigit(text.charAt(0));
    };
  }

  private static boolean isAt(String text, Tokens tokens) {
    return tokens instanceof Token next && next.text().equals(text);
  }

  private static Tokens skip(String text, Tokens tokens) throws Rejected {
    if (tokens instanceof Token next && next.text().equals(text)) {
      return next.rest();
    }
    throw expected(text, tokens);
  }

  private static Rejected expected(String wanted, Tokens found) {
    return new Rejected(
        "expected " + wanted + " at " + (found instanceof Token next ? next.text() : "the end"));
  }
}
