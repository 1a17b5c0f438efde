import dev.totum.*;
import java.util.*;

/** Lexers, parsers and prefixes. */
@Fun
class Parsing {
  @Data record Tree(int value, List<Tree> children) {}

  @Data sealed interface Seq<A> {}
  record Nil<A>() implements Seq<A> {}
  record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

  @Data sealed interface Expr {}
  record Num(int value) implements Expr {}
  record Op(char sign, Expr left, Expr right) implements Expr {}

  static List<String> lexer(String text) {
    List<String> tokens = new ArrayList<>();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c)) {
        i++;
      } else if (Character.isDigit(c)) {
        int start = i;
        while (i < text.length() && Character.isDigit(text.charAt(i))) i++;
        tokens.add(text.substring(start, i));
      } else if (c >= 'a' && c <= 'z') {
        int start = i;
        while (i < text.length() && text.charAt(i) >= 'a' && text.charAt(i) <= 'z') i++;
        tokens.add(text.substring(start, i));
      } else if (Character.isLetter(c) || c == '_') {
        var word = new StringBuilder();
        while (i < text.length() && (Character.isLetterOrDigit(text.charAt(i)) || text.charAt(i) == '_')) word.append(text.charAt(i++));
        tokens.add(word.toString());
      } else if (c == '"') {
        int end = text.indexOf('"', i + 1);
        if (end < 0) break;
        tokens.add(text.substring(i + 1, end));
        i = end + 1;
      } else {
        tokens.add(String.valueOf(c));
        i++;
      }
    }
    return tokens;
  }

  static boolean isWord(char c) { return c == '_' || Character.isLetter(c); }

  static int lexerHelpers(char[] text) {
    int i = 0, count = 0;
    while (i < text.length) {
      if (isWord(text[i])) {
        int j = i;
        while (j < text.length && isWord(text[j])) j++;
        i = j;
        count++;
      } else i++;
    }
    return count;
  }

  static int lexerStuck(String text) {
    int i = 0;
    while (i < text.length()) { // termination: lexerStuck
      if (Character.isLetterOrDigit(text.charAt(i))) {
        while (i < text.length() && Character.isDigit(text.charAt(i))) i++;
      } else i++;
    }
    return i;
  }

  static int runs(String s) {
    int count = 0;
    for (int i = 0; i < s.length(); count++) {
      int j = i;
      while (j < s.length() && s.charAt(j) == s.charAt(i)) j++;
      i = j;
    }
    return count;
  }

  record Parsed(Expr value, int position) {}

  static Parsed sum(String s, int at) {
    Parsed left = product(s, at);
    while (left.position() < s.length() && s.charAt(left.position()) == '+') {
      Parsed right = product(s, left.position() + 1);
      left = new Parsed(new Op('+', left.value(), right.value()), right.position());
    }
    return left;
  }

  static Parsed product(String s, int at) {
    Parsed left = atom(s, at);
    if (left.position() < s.length() && s.charAt(left.position()) == '*') {
      Parsed right = product(s, left.position() + 1);
      return new Parsed(new Op('*', left.value(), right.value()), right.position());
    }
    return left;
  }

  static Parsed atom(String s, int at) {
    if (s.charAt(at) == '(') {
      Parsed inner = sum(s, at + 1);
      return new Parsed(inner.value(), inner.position() + 1);
    }
    int end = at;
    while (end < s.length() && Character.isDigit(s.charAt(end))) end++;
    return new Parsed(new Num(Integer.parseInt(s.substring(at, end))), end);
  }

  record Rest(Expr value, List<String> tokens) {}

  static Rest terms(List<String> tokens) {
    Rest left = term(tokens);
    while (!left.tokens().isEmpty() && left.tokens().get(0).equals("+")) {
      Rest right = term(left.tokens().subList(1, left.tokens().size()));
      left = new Rest(new Op('+', left.value(), right.value()), right.tokens());
    }
    return left;
  }

  static Rest term(List<String> tokens) {
    List<String> rest = tokens.subList(1, tokens.size());
    if (!tokens.getFirst().equals("(")) return new Rest(new Num(Integer.parseInt(tokens.getFirst())), rest);
    Rest inner = terms(rest);
    return new Rest(inner.value(), inner.tokens().subList(1, inner.tokens().size()));
  }

  record Step(Expr value, Seq<Character> rest) {}

  static Optional<Step> operand(Seq<Character> in) {
    if (!(in instanceof Cons<Character>(var c, var rest))) return Optional.empty();
    return c == '(' ? chain(rest) : Optional.of(new Step(new Num(c), rest));
  }

  static Optional<Step> chain(Seq<Character> in) {
    Optional<Step> first = operand(in);
    return first.isEmpty() ? first : more(first.get().value(), first.get().rest());
  }

  static Optional<Step> more(Expr left, Seq<Character> in) {
    if (!(in instanceof Cons<Character>(var c, var rest)) || c != '+') return Optional.of(new Step(left, in));
    return operand(rest).flatMap(right -> more(new Op(c, left, right.value()), right.rest()));
  }

  static Optional<Seq<Character>> blanks(Seq<Character> in) {
    return in instanceof Cons<Character>(var c, var rest) && c == ' ' ? Optional.of(rest) : Optional.of(in);
  }

  static int allBlanks(Seq<Character> in) {
    return blanks(in).map(rest -> allBlanks(rest)).orElse(0); // termination: allBlanks
  }

  static Tree parserQueue(Deque<String> tokens) {
    String token = tokens.pop();
    if (!token.equals("(")) return new Tree(Integer.parseInt(token), List.of());
    List<Tree> children = new ArrayList<>();
    while (!tokens.peek().equals(")")) children.add(parserQueue(tokens));
    tokens.pop();
    return new Tree(0, children);
  }

  record At(int position) {}

  static At leftRecursion(String s, int at) {
    if (at >= s.length() || s.charAt(at) == 'x') return new At(at);
    At left = leftRecursion(s, at + 1);
    return leftRecursion(s, left.position() - 1); // termination: leftRecursion
  }

  static String strip(String s) { return s.startsWith("../") ? strip(s.substring(3)) : s; }

  static String strip(String s, String prefix) {
    if (prefix.isEmpty()) return s;
    while (s.startsWith(prefix)) s = s.substring(prefix.length());
    while (s.endsWith("/")) s = s.substring(0, s.length() - 1);
    return s;
  }

  static int count(String s, String needle) {
    if (needle.isEmpty()) return 0;
    int count = 0;
    for (int at = s.indexOf(needle); at >= 0; at = s.indexOf(needle, at + needle.length())) count++;
    return count;
  }

  static boolean segments(String s, List<String> words) {
    if (s.isEmpty()) return true;
    for (String word : words) if (!word.isEmpty() && s.startsWith(word) && segments(s.substring(word.length()), words)) return true;
    return false;
  }

  static void permute(String done, String rest, List<String> out) {
    if (rest.isEmpty()) out.add(done);
    for (int i = 0; i < rest.length(); i++) permute(done + rest.charAt(i), rest.substring(0, i) + rest.substring(i + 1), out);
  }

  static String emptyPrefix(String s, String prefix) {
    while (s.startsWith(prefix)) s = s.substring(prefix.length()); // termination: emptyPrefix
    return s;
  }
}
