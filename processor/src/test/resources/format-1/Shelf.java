// The source of shelf.jar. The jar stands for what users have stored, so it is never built again.
package shelf;

import dev.totum.*;
import java.lang.annotation.*;

public class Shelf {
  @Data public sealed interface Nat {}

  public record Zero() implements Nat {}

  public record Succ(Nat below) implements Nat {}

  @Target(ElementType.TYPE_USE)
  @Refinement(of = Nat.class, cases = {"Succ(Nat)"})
  public @interface Positive {}

  @Codata public record Counter(int head, Lazy<Counter> tail) {}

  private static final int STEP = 1;

  @Fun public static Nat half(Nat n) {
    return n instanceof Succ(Succ(var rest)) ? new Succ(half(rest)) : new Zero();
  }

  @Fun public static Nat of(@That("n >= 0") int n) {
    return n == 0 ? new Zero() : new Succ(of(n - STEP));
  }

  @Fun public static @Positive Nat next(Nat n) {
    return new Succ(n);
  }

  @Fun public static long size(Nat n) {
    return n instanceof Succ(var rest) ? Units.one() + size(rest) : 0;
  }

  @Fun public static Counter from(int n) {
    return new Counter(n, Lazy.of(() -> from(n + STEP)));
  }

  @Partial public static int collatz(long n) {
    return n == 1 ? 0 : 1 + collatz(n % 2 == 0 ? n / 2 : 3 * n + 1);
  }
}

class Units {
  @Fun static long one() {
    return 1;
  }
}
