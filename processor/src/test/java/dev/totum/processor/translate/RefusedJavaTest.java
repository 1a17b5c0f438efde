package dev.totum.processor.translate;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

class RefusedJavaTest {
  @Test
  void reportsEachConstructAndGoesOn() {
    assertRefused(
        holder(
            """
            static int counter;
            static int helper() { return 1; }
            @Fun static int several(Object lock) {
              int a = helper(); // effect: helper is not checked
              counter = a; // effect: cannot assign to the field counter
              synchronized (lock) { a++; } // unsupported: synchronized
              Object o = new Object() {}; // unsupported: anonymous
              return a + counter; // effect: cannot read the field counter
            }
            @Fun static int caller(Object lock) { return several(lock); }
            @Fun static int spin(int n) {
              return spin(n); // termination: spin
            }
            public static void main(String[] args) { HolderEval.caller(HolderEval.several(args)); }
            """));
  }

  @Test
  void refusesDeclarationsThatAreNotData() {
    assertRefused(
        holder(
            """
            @Data static class Mutable { int value; } // data: Mutable is not a data type
            @Data sealed interface Open {}
            non-sealed interface Any extends Open {} // data: Any is not a data type
            @Data record Tricky(Tricky inner) {
              public Tricky inner() { return this; } // data: accessor inner() is overridden
            }
            @Data record Plain(int value) { public int value() { return this.value; } }
            @Fun static int depth(Tricky t) { return t instanceof Tricky(var inner) ? 1 + depth(inner) : 0; }
            """));
  }

  @Test
  void refusesRawTypesAndUncheckedCastsEvenIfTheWarningIsSuppressed() {
    assertRefused(
        holder(
            """
            @SuppressWarnings({"unchecked", "rawtypes"})
            @Fun static Object omega() {
              Function<Function, Object> self = f -> f.apply(f); // unsupported: raw type
              return self.apply(self);
            }
            """));
  }

  @Test
  void refusesFunctionsThatSmuggleInUncheckedCode() {
    assertRefused(
        holder(
            """
            record Spinner() implements IntSupplier { public int getAsInt() { return getAsInt(); } }
            interface Sly extends IntSupplier { int other(); default int getAsInt() { return getAsInt(); } }
            @Fun static int call(IntSupplier f) { return f.getAsInt(); }
            @Fun static int byRecord() {
              return call(new Spinner()); // unsupported: also a function of type IntSupplier
            }
            @Fun static int byDefaultMethod() {
              Sly sly = () -> 0; // unsupported: brings unchecked code
              return call(sly);
            }
            """));
  }

  @Test
  void refusesPrintingOnce() {
    assertRefused(
        holder(
            """
            @Fun static void greet() {
              System.out.println("hello"); // effect: System.out is not among the JDK constants
            }
            """));
  }
}
