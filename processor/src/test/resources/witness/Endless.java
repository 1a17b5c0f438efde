import dev.totum.*;
import java.math.BigInteger;
import java.util.*;
import java.util.function.*;

/** Mistakes that people make. Each loops on some input. */
@Fun
public class Endless {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  @Data sealed interface Seq<A> {}
  record Nil<A>() implements Seq<A> {}
  record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

  @Data sealed interface Expr {}
  record Num(long value) implements Expr {}
  record Var(String name) implements Expr {}
  record Neg(Expr operand) implements Expr {}
  record Add(Expr left, Expr right) implements Expr {}
  record Mul(Expr left, Expr right) implements Expr {}

  @Data sealed interface Typed<T> {}
  record Flag(boolean value) implements Typed<Boolean> {}
  record Count(int value) implements Typed<Integer> {}

  @Data sealed interface Chain {
    @Fun default int length() {
      return this instanceof Link ? 1 + length() : 0; // shows: new Link(new Last()).length() ->
    }
  }
  record Last() implements Chain {}
  record Link(Chain next) implements Chain {}

  record Tag(String text) {
    @Override public String toString() {
      return "tag " + this; // shows: new Tag("").toString() -> new Tag("").toString()
    }
  }

  static String show(Tag tag) { return "" + tag; }

  @Refinement(of = Nat.class, cases = "Succ(Succ)")
  @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Big {}

  enum Light { RED, GREEN }
  record Cursor(int at, int steps) {}
  record Positive(int value) {
    Positive {
      if (value <= 0) throw new IllegalArgumentException("not positive: " + value);
    }
  }
  static class Config {}

  static int gcd(int a, int b) {
    if (a == b || a < b) return a;
    return gcd(a - b, b); // shows: gcd(1, 0) -> gcd(1, 0)
  }

  static int digits(int n) {
    return n < 0 ? digits(-n) : 1; // shows: digits(Integer.MIN_VALUE) -> digits(Integer.MIN_VALUE)
  }

  static long halve(long n, long steps) {
    return n == 0 ? steps : halve(n >> 1, steps + 1); // shows: halve(-1L, _) -> halve(-1L, _)
  }

  static int odd(int n) {
    return n == 0 ? 0 : odd(n - 2); // shows: odd(1) -> odd(_)
  }

  static Nat grow(Nat n) {
    return n instanceof Succ ? grow(new Succ(n)) : n; // shows: grow(new Succ(_))
  }

  static int walk(Cursor c) {
    return c.at() == 3 ? walk(new Cursor(3, c.steps() + 1)) : 0; // shows: walk(new Cursor(3, _))
  }

  static <A, B> Seq<B> map(Function<A, B> f, Seq<A> xs) {
    if (!(xs instanceof Cons<A> cons)) return new Nil<>();
    return new Cons<>(f.apply(cons.head()), map(f, xs)); // shows: map(it -> it, new Cons<>(0, new Nil<>()))
  }

  static Expr simplify(Expr e) {
    if (e instanceof Mul(Add(Neg(var a), var b), Num(long n)) && n == 7) {
      return simplify(e); // shows: new Num(7L)))
    }
    return e;
  }

  static int typed(Typed<Integer> t) {
    return typed(t); // shows: typed(new Count(0))
  }

  static int area(Succ n) { return 1; }

  static int area(Nat n) {
    return n instanceof Succ ? area(n) : 0; // shows: area((Nat) new Succ(new Zero()))
  }

  static int blink(Light light) {
    return blink(light == Light.RED ? Light.GREEN : Light.RED); // shows: blink(Light.RED) -> blink(Light.GREEN) -> blink(Light.RED)
  }

  static int validated(Positive p) {
    return validated(new Positive(p.value())); // shows: validated(new Positive(1))
  }

  static int unused(Config config, boolean again) {
    return again ? unused(config, true) : 0; // shows: unused(null, true)
  }

  static String squeeze(String s) {
    return s.contains("\t\"") ? squeeze(s.replace("  ", " ")) : s; // shows: squeeze("\t\"")
  }

  static BigInteger big(BigInteger n) {
    return n.signum() == 0 ? n : big(n.mod(BigInteger.TEN)); // shows: big(BigInteger.valueOf(1))
  }

  static int total(List<Integer> xs) {
    return xs.isEmpty() ? 0 : xs.get(0) + total(xs.subList(0, xs.size())); // shows: total(List.of(0)) -> total(List.of(0))
  }

  static String resolve(String name, Map<String, String> aliases) {
    return aliases.containsKey(name) ? resolve(aliases.get(name), aliases) : name; // shows: resolve("", Map.of("", ""))
  }

  static void collect(Nat n, List<Integer> out) {
    out.add(1);
    if (n instanceof Succ) collect(n, out); // shows: collect(new Succ(new Zero()), new ArrayList<>())
  }

  static int viaStream(List<Integer> xs) {
    return xs.stream().mapToInt(x -> viaStream(xs)).sum(); // shows: viaStream(List.of(0))
  }

  static int viaOptional(Optional<String> text) {
    return text.map(t -> viaOptional(Optional.of(t))).orElse(0); // shows: viaOptional(Optional.of(""))
  }

  static int asserted(int n) {
    assert n != 0;
    return asserted(n); // shows: asserted(1) -> asserted(1)
  }

  static int required(@That("n > 1 && n < s.length() + 2") int n, String s) {
    return required(n, s); // shows: required(2, "a")
  }

  static int unequal(@That("n != new Zero()") Nat n) {
    return unequal(n); // shows: unequal(new Succ(new Zero()))
  }

  static int refined(@Big Nat n) {
    return refined(n); // shows: refined(new Succ(new Succ(new Zero())))
  }

  static @That("n == new Succ(n)") Proof circular(Nat n) {
    return circular(n); // shows: circular(new Zero()) -> circular(new Zero())
  }

  static int retry(int n) {
    try {
      return 10 / n;
    } catch (ArithmeticException zero) {
      return retry(n); // shows: retry(0) -> retry(0)
    }
  }

  static int search(int[] sorted, int key) {
    int lo = 0;
    int hi = sorted.length;
    while (lo < hi) { // shows: the loop comes back to lo = 0, hi = 1 in every round
      int mid = (lo + hi) >>> 1;
      if (sorted[mid] < key) lo = mid;
      else hi = mid;
    }
    return lo;
  }

  static long upTo(int n) {
    long sum = 0;
    for (int i = 0; i <= n; i++) sum += i; // shows: upTo(Integer.MAX_VALUE)
    return sum;
  }

  static int evens(int n) {
    int count = 0;
    for (int i = 0; i != n; i += 2) count++; // shows: i (always even)
    return count;
  }

  static int allCharacters() {
    int count = 0;
    for (char c = 0; c <= 0xFFFF; c++) count++; // shows: allCharacters()
    return count;
  }

  static String pad(String s, int width) {
    StringBuilder out = new StringBuilder(s);
    while (s.length() < width) out.append(' '); // shows: pad("", 1)
    return out.toString();
  }

  static String label(int n) {
    String text = "";
    while (n > 0) text = n % 10 + text; // shows: label(1)
    return text;
  }

  static int drain(Deque<Integer> queue) {
    while (!queue.isEmpty()) { // shows: queue = new ArrayDeque<>(List.of(1))
      int next = queue.poll();
      if (next > 0) queue.add(next);
    }
    return 0;
  }

  static int skipping(List<String> words, boolean skip) {
    Iterator<String> it = words.iterator();
    while (it.hasNext()) { // shows: skipping(List.of(""), false)
      if (skip) it.next();
    }
    return 0;
  }

  static double tenths(double x) {
    while (x < Double.MAX_VALUE) x += 0.1; // shows: tenths(1.0E17)
    return x;
  }

  static int insideTry(int n) {
    int rounds = 0;
    try {
      while (n > 0) rounds++; // shows: insideTry(1)
    } catch (IllegalStateException never) {
      return rounds;
    }
    return rounds;
  }

  static int parse(String text) {
    int at = 0;
    while (at < text.length()) { // shows: parse("(")
      if (text.charAt(at) != '(') at++;
    }
    return at;
  }
}
