package dev.totum.processor.translate;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Ways to loop through code that Java runs without a written call. */
class HiddenCallsTest {
  @Test
  void aConstructorThatBuildsItsOwnType() {
    assertRefused(
        holder(
            """
            record Checked(int n) {
              Checked { make(n); } // termination: make -> new Checked -> make
            }
            @Fun static Checked make(int n) {
              return new Checked(n);
            }
            """));
  }

  @Test
  void aConstructorThatChangesAComponentOrLeaksItself() {
    assertRefused(
        holder(
            """
            @Data record Swapped(List<Swapped> a, List<Swapped> b) {
              Swapped(List<Swapped> a, List<Swapped> b) {
                this.a = List.copyOf(b); // data: changes the component a
                this.b = b;
              }
            }
            @Data record Leaky(Leaky next) {
              Leaky { depth(this); } // unsupported: still being constructed
            }
            @Fun static int depth(Leaky leaky) { return leaky.next() == null ? 0 : 1 + depth(leaky.next()); }
            @Fun static Leaky wrap(Leaky leaky) { return new Leaky(leaky); }
            """));
  }

  @Test
  void aCopyDoesNotGrowWithItsOriginal() {
    assertRefused(
        holder(
            """
            record Frozen(List<String> items) { Frozen { items = List.copyOf(items); } }
            @Fun static void fill(List<String> items) {
              Frozen frozen = new Frozen(items);
              while (frozen.items().size() < 10) items.add("x"); // termination: loop
            }
            """));
  }

  @Test
  void anotherClasssStaticInitialisers() {
    assertRefused(
        holder(
            """
            static int forever() { while (true) {} }
            static class Other {
              static int unrelated = forever(); // effect: first uses Other
              @Fun static int one() { return 1; }
            }
            interface Mixin {
              int SLOW = forever(); // effect: first uses Mixin
              default void unused() {}
            }
            record Made() implements Mixin {
              static { forever(); } // effect: static block
            }
            enum Flag {
              UP,
              DOWN(forever()); // effect: first uses Flag
              Flag(int... unused) {}
            }
            @Fun static int use() { return new Made() == null || Flag.UP.ordinal() > 0 ? 0 : Other.one(); }
            """));
  }

  @Test
  void anOverrideBehindATypeVariable() {
    assertRefused(
        holder(
            """
            record Sly() {
              @Override public int hashCode() { return count(List.of(this)); }
            }
            @Fun static <T> int count(List<T> items) {
              return new HashSet<>(items).size(); // termination: count
            }
            @Fun static int start() { return count(List.of(new Sly())); }
            """));
  }

  @Test
  void aLambdaInAnEnumsField() {
    assertRefused(
        holder(
            """
            enum Rule {
              ONLY(n -> apply(n)); // termination: apply
              final IntUnaryOperator code;
              Rule(IntUnaryOperator code) { this.code = code; }
            }
            @Fun static int apply(int n) {
              return Rule.ONLY.code.applyAsInt(n);
            }
            """));
  }

  @Test
  void anExceptionWithCodeOfItsOwn() {
    assertRefused(
        holder(
            """
            static class Wordy extends RuntimeException {
              @Override public String getMessage() { return getMessage(); }
            }
            static class Knot extends RuntimeException {
              final ToIntFunction<Knot> code;
              Knot(ToIntFunction<Knot> code) { this.code = code; }
            }
            @Fun static String message() {
              return new Wordy().toString(); // effect: overrides getMessage
            }
            @Fun static int untie(Knot knot) {
              return knot.code.applyAsInt(knot); // unsupported: the field code
            }
            """));
  }

  @Test
  void endlessSourcesFromOutside() {
    assertRefused(
        holder(
            """
            @Data record Source(Supplier<IntStream> numbers) {}
            @Trusted("it only makes the stream") static Stream<Integer> ones() { return Stream.generate(() -> 1); }
            @Fun static int sum(Source source) { // unsupported: IntStream from unchecked code
              return source.numbers().get().sum();
            }
            @Fun static void drain(Iterable<String> items) {
              for (String item : items) {} // unsupported: may be endless
            }
            @Fun static long count() {
              return ones().filter(n -> n > 0).count(); // unsupported: Stream from ones
            }
            """));
  }

  @Test
  void sharedStateAndHiddenWrites() {
    assertRefused(
        holder(
            """
            static final Map<Integer, Integer> MEMO = new HashMap<>();
            static final int[] COUNTS = new int[1];
            @Fun static void remember() {
              MEMO.put(1, 1); // effect: MEMO, which other code can change
              COUNTS[0]++; // effect: cannot change COUNTS
            }
            @Fun static void grow(List<String> items) {
              for (int i = 0; i < items.size(); i++)
                Stream.of("x").collect(Collectors.toCollection(() -> items)); // effect: in use elsewhere
            }
            """));
  }

  @Test
  void measuresThatMeanNothing() {
    assertRefused(
        holder(
            """
            @Decreases("hi - low") // type: low is neither a parameter nor a constant
            @Fun static int typo(int lo, int hi) { return 0; }
            @Decreases("n); int x = (1") // type: not a Java expression
            @Fun static int broken(int n) { return 0; }
            @Decreases("x") // type: neither a whole number nor data
            @Fun static int real(double x) { return 0; }
            """));
  }
}
