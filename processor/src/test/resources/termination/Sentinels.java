import dev.totum.*;
import java.util.*;

/** Parsers whose helper gives a made-up token past the end, and those that do not stop on it. */
class Sentinels {
  @Fun
  static class Characters {
    static char at(String s, int p) { return 0 <= p && p < s.length() ? s.charAt(p) : '\0'; }
    static int read(String s, int p) { return 0 <= p && p < s.length() ? s.charAt(p) : -1; }

    static int digits(String s, int p) { while (Character.isDigit(at(s, p))) p++; return p; }
    static int blanks(String s, int p) { while (Character.isWhitespace(read(s, p))) p++; return p; }
    static int signs(String s, int p) { while ("+-".indexOf(at(s, p)) >= 0) p++; return p; }

    /** Java ignores the null character inside a name. */
    static int name(String s, int p) { while (Character.isJavaIdentifierPart(at(s, p))) p++; return p; } // termination: may never end
    static int word(String s, int p) { while (!Character.isWhitespace(read(s, p))) p++; return p; } // termination: may never end
    static int withNull(String s, int p) { while ("+\0".indexOf(at(s, p)) >= 0) p++; return p; } // termination: may never end
  }

  @Fun
  static class Texts {
    static String at(List<String> all, int p) { return 0 <= p && p < all.size() ? all.get(p) : "$"; }

    static int pluses(List<String> all, int p) { while (at(all, p).equals("+")) p++; return p; }
    static int toEnd(List<String> all, int p) { while (!"$".equals(at(all, p))) p++; return p; }
    static int operators(List<String> all, int p) { while ("+-*/".contains(at(all, p))) p++; return p; }
    static int prefix(List<String> all, int p) { return switch (at(all, p)) { case "(", "-" -> prefix(all, p + 1); default -> p; }; }
    static void popped(Deque<String> all) { while ("+".equals(all.peek())) all.poll(); }

    static int toClose(List<String> all, int p) { while (!at(all, p).equals(")")) p++; return p; } // termination: may never end
    static int dollars(List<String> all, int p) { while ("$%".startsWith(at(all, p))) p++; return p; } // termination: may never end
    static void poppedPast(Deque<String> all) { while (!")".equals(all.peek())) all.poll(); } // termination: may never end
  }

  enum Kind { PLUS, NUMBER, EOF }
  record Token(Kind kind, String text) {}

  @Fun
  static class Tokens {
    static final Token END = new Token(Kind.EOF, "");
    static final Token SAME = END;

    static Token at(List<Token> all, int p) { return 0 <= p && p < all.size() ? all.get(p) : END; }
    static Token made(List<Token> all, int p) { return 0 <= p && p < all.size() ? all.get(p) : new Token(Kind.EOF, ""); }
    static boolean is(List<Token> all, int p, Kind kind) { return at(all, p).kind() == kind; }
    static Optional<Token> maybe(List<Token> all, int p) { return 0 <= p && p < all.size() ? Optional.of(all.get(p)) : Optional.empty(); }

    static int byKind(List<Token> all, int p) { while (at(all, p).kind() != Kind.EOF) p++; return p; }
    static int byIdentity(List<Token> all, int p) { while (at(all, p) != END) p++; return p; }
    static int byText(List<Token> all, int p) { while (at(all, p).text().equals("+")) p++; return p; }
    static int byHelper(List<Token> all, int p) { while (is(all, p, Kind.PLUS)) p++; return p; }
    static int byEquals(List<Token> all, int p) { while (!made(all, p).equals(SAME)) p++; return p; }
    static int byDefault(List<Token> all, int p) { while (maybe(all, p).map(t -> t.kind() == Kind.PLUS).orElse(false)) p++; return p; }

    static int anotherObject(List<Token> all, int p) { while (made(all, p) != END) p++; return p; } // termination: may never end
    static int anotherText(List<Token> all, int p) { while (!at(all, p).equals(new Token(Kind.EOF, "."))) p++; return p; } // termination: may never end
    static int atEnd(List<Token> all, int p) { while (is(all, p, Kind.EOF)) p++; return p; } // termination: may never end
    static int wrongDefault(List<Token> all, int p) { while (maybe(all, p).map(t -> t.kind() == Kind.PLUS).orElse(true)) p++; return p; } // termination: may never end
  }

  @Fun
  static class Popped {
    static Kind peek(Deque<Token> all) { return all.isEmpty() ? Kind.EOF : all.peek().kind(); }
    static boolean match(Deque<Token> all, Kind kind) {
      if (peek(all) != kind) return false;
      all.poll();
      return true;
    }

    static int signs(Deque<Token> all) { return match(all, Kind.PLUS) ? 1 + signs(all) : 0; }

    static int ends(Deque<Token> all) { return match(all, Kind.EOF) ? 1 + ends(all) : 0; } // termination: may never end
    static int any(Deque<Token> all, Kind kind) { return match(all, kind) ? 1 + any(all, kind) : 0; } // termination: may never end
  }

  @Data sealed interface Item {}
  record Word(String text) implements Item {}
  record Anything() implements Item {
    @Override public boolean equals(Object other) { return true; }
    @Override public int hashCode() { return 0; }
  }
  record Boxed(Item item) {}

  @Fun
  static class OwnEquals {
    static Item at(List<Item> all, int p) { return 0 <= p && p < all.size() ? all.get(p) : new Anything(); }

    static int asArgument(List<Item> all, int p) { while (new Word("+").equals(at(all, p))) p++; return p; }

    static int asReceiver(List<Item> all, int p) { while (at(all, p).equals(new Word("+"))) p++; return p; } // termination: may never end
    static int inside(List<Item> all, int p) { while (new Boxed(at(all, p)).equals(new Boxed(new Word("+")))) p++; return p; } // termination: may never end
  }

  /** A whole grammar in one method, which hands on many positions. */
  @Fun
  static class Nested {
    static char at(String s, int i) { return i < s.length() ? s.charAt(i) : '\0'; }
    static int blanks(String s, int i) { while (Character.isWhitespace(at(s, i))) i++; return i; }
    static int expect(String s, int i, char c) throws IllegalArgumentException {
      i = blanks(s, i);
      if (at(s, i) != c) throw new IllegalArgumentException("expected " + c);
      return i + 1;
    }
    static int key(String s, int i) throws IllegalArgumentException {
      i = expect(s, i, '"');
      while (s.charAt(i) != '"') i++;
      return i + 1;
    }
    static int value(String s, int i) throws IllegalArgumentException {
      i = blanks(s, i);
      char c = at(s, i);
      if (c == '"') return key(s, i);
      if (c == '[') {
        i = blanks(s, i + 1);
        if (at(s, i) == ']') return i + 1;
        while (true) {
          i = blanks(s, value(s, i));
          if (at(s, i) != ',') return expect(s, i, ']');
          i++;
        }
      }
      if (c == '{') {
        i = blanks(s, i + 1);
        do {
          i = blanks(s, value(s, expect(s, key(s, i), ':')));
        } while (at(s, i++) == ',');
        return expect(s, i - 1, '}');
      }
      if (s.startsWith("null", i)) return i + 4;
      throw new IllegalArgumentException("expected a value");
    }
  }

  /** The first constant is computed while the second is still null. */
  static class Early {
    static final int COUNT = skip(0);
    static final Word END = new Word("");

    @Fun static Item end() { return END; }
    @Fun static int skip(int p) { while (!(end() instanceof Word)) p++; return p; } // termination: may never end
  }

  /** Java computes what stands before a static field. */
  static class EarlyByQualifier {
    static final Kind FIRST = skip(0).EOF;
    static final Word END = new Word("");

    @Fun static Item end() { return END; }
    @Fun static Kind skip(int p) { while (!(end() instanceof Word)) p++; return Kind.PLUS; } // termination: may never end
  }

  /** The first lambda of an interface with a method of its own initialises that interface. */
  static class EarlyByLambda {
    interface Rule {
      int COUNT = skip(0);
      int width();
      private int unused() { return 0; }
    }

    static final Rule RULE = () -> 0;
    static final Word END = new Word("");

    @Fun static Item end() { return END; }
    @Fun static int skip(int p) { while (!(end() instanceof Word)) p++; return p; } // termination: may never end
  }

  static class EarlyEnum {
    interface Rule {
      int COUNT = skip(0);
      int width(int n);
      private int unused() { return 0; }
    }

    enum ByLambda { A(n -> 0), B(n -> 1); ByLambda(Rule rule) {} }
    enum ByReference { A(Math::abs), B(Math::abs); ByReference(Rule rule) {} }

    @Fun static int skip(int p) {
      while (ByLambda.A == ByLambda.B) p++; // termination: may never end
      while (ByReference.A == ByReference.B) p++; // termination: may never end
      return p;
    }
  }

  @Fun
  static class NotEarly {
    interface Rule { int width(); }

    static final Rule RULE = () -> 0;
    static final Comparator<String> ORDER = (a, b) -> 0;
    static final Kind LAST = Sentinels.Kind.EOF;
    static final Word END = new Word("");

    static Item end() { return END; }
    static int skip(int p) { while (!(end() instanceof Word)) p++; return p; }
  }
}
