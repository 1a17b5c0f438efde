import dev.totum.*;
import java.util.*;
import java.util.function.*;

/** Each of these is refused, and would seem to loop to a run that cut a corner. */
@Fun
public class Unproved {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  record Small(int value) {
    Small {
      if (value * value != 1) throw new IllegalArgumentException();
    }
  }
  record Span(@That("lo >= 0 && lo < 100") int lo) {}
  record Same(int value) {
    @Override public boolean equals(Object other) { return true; }
    @Override public int hashCode() { return 0; }
  }
  record Sorted(Set<Integer> items) {
    Sorted { items = new TreeSet<>(items); }
  }

  static final int[] TABLE = {1};
  static final Integer EARLY = readsLate();
  static final Integer LATE = Integer.valueOf(1);

  @Trusted("it flips a coin") static boolean coin() { return Math.random() < 0.5; }
  @Trusted("it throws") static int fail() { throw new IllegalStateException(); }

  static Integer readsLate() { return LATE; }

  static int collatz(int n) {
    return n <= 1 ? 0 : collatz(n % 2 == 0 ? n / 2 : 3 * n + 1); // none
  }

  static long factorial(long n) {
    return n == 0 ? 1 : n * factorial(n - 1); // none
  }

  static int wrapsToZero(byte b) {
    while (b != 0) b++; // none
    return 0;
  }

  static int wrapsPastTheEnd(int n) {
    for (int i = 1; i != n; i += 3) {} // none
    return 0;
  }

  static int trusted(int n) {
    return coin() ? trusted(n) : 0; // none
  }

  static int trustedThrows(int n) {
    return trustedThrows(n + 0 * fail()); // none
  }

  static int dividesByZero(int n) {
    return dividesByZero(n + 0 * (1 / (n & ~n))); // none
  }

  static int dividesByCounter(int n, int i) {
    return dividesByCounter(n / i, i + 1); // none
  }

  static int rescued(int n) {
    try {
      return rescued(n); // none
    } catch (StackOverflowError deep) {
      return 0;
    }
  }

  @SuppressWarnings("finally")
  static int swallowed(int n) {
    try {
      return swallowed(n); // none
    } finally {
      return 0;
    }
  }

  static int onlyWithAssertions(int n) {
    assert onlyWithAssertions(n) == 0; // none
    return 0;
  }

  static int onlyWithoutAssertions(int n) {
    assert n * n == -1;
    return onlyWithoutAssertions(n); // none
  }

  static int counterInArray() {
    int[] count = {0};
    while (count[0] * count[0] != 10_000) count[0]++; // none
    return 0;
  }

  static int counterInClosure() {
    int[] count = {0};
    IntSupplier next = () -> count[0]++;
    while (next.getAsInt() != 5_000) {} // none
    return 0;
  }

  static int counterInBuilder(StringBuilder out) {
    out.append('a');
    return out.indexOf("a".repeat(1) + "aaaaaaa") >= 0 ? 0 : counterInBuilder(out); // none
  }

  static int counterBehindView() {
    List<Integer> list = new ArrayList<>(List.of(0));
    List<Integer> view = list.subList(0, 1);
    while (list.get(0) != 3) view.set(0, view.get(0) + 1); // none
    return 0;
  }

  static int counterInHandler() {
    int tries = 0;
    while (true) { // none
      try {
        tries++;
        return 1 / (tries / 500);
      } catch (ArithmeticException again) {
        continue;
      }
    }
  }

  static int aliased(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) return 0;
    a[0] = 1;
    boolean same = b[0] == 1;
    a[0] = 0;
    int[] zero = {0};
    return same ? 0 : aliased(zero, zero); // none
  }

  static int identity(Nat a, Nat b) {
    return a == b ? 0 : identity(b, b); // none
  }

  static int boxes(Integer a) {
    Integer first = 1_000;
    Integer second = 1_000;
    return first == second ? boxes(a) : 0; // none
  }

  static int overridden(Same a) {
    return List.of(new Same(1)).contains(new Same(2)) ? 0 : overridden(a); // none
  }

  static int validated(Small s) {
    return s.value() == 0 ? validated(s) : 0; // none
  }

  static int validatesOnTheWay(int n) {
    return validatesOnTheWay(n + 0 * new Small(0).value()); // none
  }

  static int required(@That("n >= 0 && n < 100") int n) {
    return (n & ~127) != 0 ? required(n) : 0; // none
  }

  static int requiredOfComponent(Span span) {
    return (span.lo() & ~127) != 0 ? requiredOfComponent(span) : 0; // none
  }

  static int copiedInOrder(int n) {
    Sorted sorted = new Sorted(new LinkedHashSet<>(List.of(2, 1)));
    return sorted.items().iterator().next() == 2 ? copiedInOrder(n) : 0; // none
  }

  static int saltedOrder(int n) {
    return Set.of(1, 2).iterator().next() == 1 ? saltedOrder(n) : 0; // none
  }

  static int unmodifiable(int n) {
    List<Integer> fixed = List.of(1);
    fixed.add(2);
    return unmodifiable(n); // none
  }

  static int wrongElement(int n) {
    Object[] texts = new String[1];
    texts[0] = 1;
    return wrongElement(n); // none
  }

  static int unsetConstant(int n) {
    return EARLY != null ? unsetConstant(n) : 0; // none
  }

  static String squares() {
    String s = "aa";
    while (s.length() > 0) s = s.replace("a", s); // none
    return s;
  }

  static int hashes(Nat n) {
    return new Succ(new Zero()).hashCode() != 0 ? hashes(n) : 0; // none
  }
}
