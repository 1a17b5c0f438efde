package dev.totum.processor.diagnostics;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Refusals;
import dev.totum.processor.testing.Sources;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class CoverageErrorsTest {
  @Test
  void showsTheMissingPatternAndWhatToDo() {
    var source =
        withLists(
            """
            @Fun static int pairs(Ints xs) {
              return switch (xs) {
                case Nil n -> 0;
                case Cons(var a, Cons(var b, var rest)) -> a * b + pairs(rest);
                default -> throw new IllegalStateException();
              };
            }
            """);
    assertThat(Refusals.linesOfFirst(source))
        .containsExactly(
            "[totum:coverage] pairs can throw IllegalStateException when xs is Cons(_, Nil()), but"
                + " does not declare it",
            "Return a result for that case, or add \"throws IllegalStateException\" to pairs.");
  }

  @Test
  void knowsNothingOfAComponentThatTheConstructorCopies() {
    assertRefused(
        withLists(
            """
            record Copied(List<Ints> all) { Copied { all = all == null ? List.of() : List.copyOf(all); } }
            record Kept(List<Ints> all) { Kept { Objects.requireNonNull(all); } }
            @Fun static void absent(List<Ints> all) {
              if (all == null && new Copied(all).all() != null) throw new IllegalStateException(); // coverage: can throw
            }
            @Fun static void changed(List<Ints> all) {
              if (all instanceof ArrayList && !(new Copied(all).all() instanceof ArrayList))
                throw new IllegalStateException(); // coverage: can throw
            }
            @Fun static void same(List<Ints> all) {
              if (all instanceof ArrayList && !(new Kept(all).all() instanceof ArrayList))
                throw new IllegalStateException();
            }
            """));
  }

  @Test
  void refusesEachReachableThrow() {
    assertRefused(
        withLists(
            """
            @Fun static int guarded(Ints xs) {
              return switch (xs) {
                case Nil n -> 0;
                case Cons c when c.head() > 0 -> 1;
                default -> throw new IllegalStateException(); // coverage: when xs is Cons(_, _)
              };
            }
            @Fun static int two(Ints xs, Color c) {
              if (xs instanceof Nil || c == Color.RED) return 0;
              throw new IllegalStateException(); // coverage: when xs is Cons(_, _) and c is GREEN
            }
            @Fun static Ints same(Ints xs) { return xs; }
            @Fun static int ofCall(Ints xs) {
              if (same(xs) instanceof Cons) return 0;
              throw new IllegalStateException(); // coverage: when same(xs) is Nil()
            }
            @Fun static int testsNull(Ints xs) {
              if (xs == null) throw new IllegalArgumentException(); // coverage: testsNull can throw
              return 0;
            }
            @Fun static int identity(Ints xs) {
              if (xs instanceof Cons || xs == new Nil()) return 0;
              throw new IllegalStateException(); // coverage: when xs is Nil()
            }
            @Fun static int declaresTooLittle() throws IllegalStateException {
              throw new RuntimeException(); // coverage: can throw RuntimeException
            }
            @Fun static int caller() {
              return declaresTooLittle(); // coverage: add "throws IllegalStateException" to caller
            }
            @Fun static IntSupplier later() throws IllegalStateException {
              return () -> { throw new IllegalStateException(); }; // coverage: a lambda in later
            }
            """));
  }

  @Test
  void acceptsAThrowThatNoValueReachesOrThatIsDeclared() {
    assertAccepted(
        """
        @Fun static int chain(Ints xs) {
          if (xs instanceof Nil) return 0;
          if (xs instanceof Cons c && c.tail() instanceof Nil) return 1;
          if (xs instanceof Cons(var a, Cons b)) return 2;
          throw new AssertionError();
        }
        @Fun static int flag(Ints xs) {
          boolean empty = xs instanceof Nil;
          Ints alias = xs;
          if (empty) return 0;
          return switch (alias) { case Cons c -> 1; default -> throw new AssertionError(); };
        }
        @Fun static int constants(Color c) {
          if (c == Color.RED) return 0;
          if (Color.GREEN == c) return 1;
          throw new AssertionError();
        }
        @Fun static int booleans(boolean a, boolean b) {
          if (a == b) return 0;
          if (a & !b) return 1;
          if (b) return 2;
          throw new AssertionError();
        }
        @Fun static int narrow(Cons c) {
          Ints xs = c;
          if (xs instanceof Nil) throw new AssertionError();
          return 0;
        }
        @Fun static int declared(Ints xs) throws RuntimeException {
          if (xs instanceof Cons c) return c.head();
          throw new IllegalStateException();
        }
        @Fun static int caller() throws Exception { return declared(new Nil()); }
        """);
  }

  @Test
  void believesJavacAboutTypeArguments() {
    assertAccepted(
        """
        @Data sealed interface Expr<T> {}
        record Count(int value) implements Expr<Integer> {}
        record Text(String value) implements Expr<String> {}
        @Fun static String text(Expr<String> e) {
          return switch (e) { case Text t -> t.value(); };
        }
        """);
  }

  @Test
  void refusesEachNullThatIsUsed() {
    assertRefused(
        withLists(
            """
            @Fun static Ints rest(Ints xs) {
              return xs instanceof Cons c ? c.tail() : null; // coverage: is returned when xs is Nil()
            }
            @Fun static Ints one() {
              return new Cons(1, null); // coverage: is stored in Cons.tail
            }
            @Fun static Ints passed() {
              return rest(null); // coverage: is passed to rest
            }
            @Fun static int late(Ints xs) {
              Cons found = null; // coverage: is used as a value when xs is Nil()
              if (xs instanceof Cons c) found = c;
              return found.head();
            }
            @Fun static int switched(boolean b) {
              Ints xs = b ? new Nil() : null; // coverage: this null
              return switch (xs) { case Nil n -> 0; case Cons c -> 1; };
            }
            @Fun static Supplier<Ints> captured() {
              Ints nothing = null; // coverage: is returned
              return () -> nothing;
            }
            """));
  }

  @Test
  void acceptsANullThatIsTestedFirst() {
    assertAccepted(
        """
        @Fun static int tested(Ints xs) {
          Cons found = null;
          if (xs instanceof Cons c) found = c;
          return found != null ? found.head() : 0;
        }
        @Fun static Ints flagged(Ints xs) {
          Ints rest = null;
          boolean seen = false;
          if (xs instanceof Cons c) { rest = c.tail(); seen = true; }
          return seen ? rest : xs;
        }
        """);
  }

  private static void assertAccepted(String members) {
    assertThat(Compilations.errors(Compilations.compile(withLists(members)))).isEmpty();
  }

  private static JavaFileObject withLists(String members) {
    return Sources.holder(
        """
        @Data sealed interface Ints {}
        record Nil() implements Ints {}
        record Cons(int head, Ints tail) implements Ints {}
        enum Color { RED, GREEN }
        """
            + members);
  }
}
