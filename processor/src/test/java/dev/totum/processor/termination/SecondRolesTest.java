package dev.totum.processor.termination;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Values from unchecked code that are also collections, texts or functions. */
class SecondRolesTest {
  @Test
  void dataMayNotComeInIfItCanGiveOutMoreThanItsComponents() {
    assertRefused(
        holder(
            """
            @Data sealed interface Link {}
            record Pair(String getKey) implements Link, Map.Entry<String, Link> {
              public Link getValue() { return new Pair(""); }
              public Link setValue(Link value) { return value; }
            }
            enum Ones implements Supplier<IntStream> {
              ALL;
              public IntStream get() { return IntStream.generate(() -> 1); }
            }
            enum Operator implements IntBinaryOperator {
              FIRST;
              public int applyAsInt(int left, int right) { return left; }
            }
            record Bag(List<String> items) implements Iterable<String> {
              public Iterator<String> iterator() { return items.iterator(); }
            }
            @Fun static Link next(Link link) { // unsupported: may also implement Entry
              return link instanceof Map.Entry<?, ?> entry ? (Link) entry.getValue() : link;
            }
            @Fun static int sum(Ones ones) { // unsupported: may also implement Supplier
              Supplier<IntStream> source = ones;
              return source.get().sum();
            }
            @Fun static int plain(Operator operator, Bag bag) {
              return switch (operator) { case FIRST -> bag.items().size(); };
            }
            """));
  }

  @Test
  void anExceptionOrAnInnerClassMayHoldAnEndlessSource() {
    assertRefused(
        holder(
            """
            abstract static class Failure extends RuntimeException implements Supplier<IntStream> {}
            static class Outer<T> { class Items extends ArrayList<T> {} }
            @Fun static int caught(Runnable action) {
              try {
                action.run();
                return 0;
              } catch (Failure failure) { // unsupported: may be endless
                Supplier<IntStream> source = failure;
                return source.get().sum();
              }
            }
            @Fun static int first(Outer<IntStream>.Items items) { // unsupported: may be endless
              return items.get(0).sum();
            }
            """));
  }

  @Test
  void aTextOfTheUsersOwnMayShowABuilder() {
    assertRefused(
        holder(
            """
            abstract static class Window implements CharSequence {}
            @Fun static void grow(Window window, StringBuilder out) {
              CharSequence text = window;
              for (int i = 0; i < text.length(); i++) out.append(' '); // termination: may grow
            }
            @Fun static void pad(String text, StringBuilder out) {
              for (int i = 0; i < text.length(); i++) out.append(' ');
            }
            """));
  }

  @Test
  void anInterfaceOfTheUsersOwnCountsOnlyIfCheckedCodeCallsIt() {
    assertRefused(
        holder(
            """
            interface Parent { List<Leaf> children(); }
            interface Source { IntStream numbers(); }
            record Leaf(int value) implements Parent {
              public List<Leaf> children() { return List.of(); }
            }
            record Ones() implements Source {
              public IntStream numbers() { return IntStream.generate(() -> 1); }
            }
            @Fun static int value(Leaf leaf) { return leaf.value(); }
            @Fun static int sum(Ones ones) { // unsupported: may also implement Source
              Source source = ones;
              return source.numbers().sum();
            }
            """));
  }
}
