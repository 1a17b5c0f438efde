package dev.totum.processor.translate.refine;

import dev.totum.kernel.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the patterns in the strings of {@code @Refinement} and {@code @Overload}. */
final class PatternText {
  /** The values that fit all the names. */
  record All(List<Named> names) {}

  /** The components are null if there are no parentheses. */
  record Named(String name, List<All> arguments, @Nullable List<All> components) {}

  record Arrow(List<All> parameters, All result) {}

  private static final String WORD = "\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*+";
  private static final Pattern TOKEN = Pattern.compile(WORD + "|->|\\[\\s*]|\\S");
  private static final long DEEPEST = Limit.PATTERN_NESTING.standard();

  private final List<String> tokens;
  private final String example;
  private int next;
  private int depth;

  private PatternText(String text, String example) {
    this.tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    this.example = example;
  }

  static All pattern(String text) {
    PatternText parser = new PatternText(text, "Succ(Odd)");
    All pattern = parser.all();
    parser.expect("");
    return pattern;
  }

  static Arrow signature(String text) {
    PatternText parser = new PatternText(text, "(Odd, Even) -> Odd");
    List<All> parameters = parser.accept("(") ? parser.list(")") : List.of(parser.all());
    parser.expect("->");
    All result = parser.all();
    parser.expect("");
    return new Arrow(parameters, result);
  }

  /** As in {@code Even & Small}, or {@code @Even @Small Nat}. A variable's name may follow. */
  private All all() {
    if (++depth > DEEPEST) {
      throw new Mistake("it is nested more than " + DEEPEST + " deep", "Give a part a name.");
    }
    List<Named> names = new ArrayList<>();
    boolean more;
    do {
      boolean annotates = accept("@");
      names.add(named());
      more = accept("&") || (annotates && (isWord() || peek().equals("@")));
    } while (more);
    if (isWord() && Character.isLowerCase(peek().codePointAt(0))) {
      next++;
    }
    depth--;
    return new All(names);
  }

  private Named named() {
    if (accept("?") || accept("var")) {
      return new Named("_", List.of(), null);
    }
    if (!isWord()) {
      throw unexpected("a name");
    }
    StringBuilder name = new StringBuilder(tokens.get(next++));
    List<All> arguments = accept("<") ? list(">") : List.of();
    for (; peek().matches("\\[\\s*]"); next++) {
      name.append("[]");
    }
    return new Named(name.toString(), arguments, accept("(") ? list(")") : null);
  }

  private List<All> list(String close) {
    List<All> items = new ArrayList<>();
    if (!accept(close)) {
      do {
        items.add(all());
      } while (accept(","));
      expect(close);
    }
    return items;
  }

  private boolean isWord() {
    return peek().matches(WORD);
  }

  /** Empty at the end. */
  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected(shown(token));
    }
  }

  private Mistake unexpected(String wanted) {
    return new Mistake(
        "expected " + wanted + ", but found " + shown(peek()),
        "Write it as in \"" + example + "\".");
  }

  private static String shown(String token) {
    return token.isEmpty() ? "the end" : "\"" + token + "\"";
  }
}
