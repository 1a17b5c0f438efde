import dev.totum.*;
import java.util.function.*;

/** What is inferred of a callee must cover all that it does. */
@Fun
class Repeats {
  record Point(int x) {}
  enum Side { LEFT, RIGHT }

  static Point at(int x) { return new Point(x); }

  static boolean identical(Point one, Point other) { return one == other; }

  static void twoObjects() {
    Point first = at(1);
    Point second = at(1);
    boolean itself = identical(first, first);
    boolean twin = identical(first, second);
    while (itself && !twin) {} // termination: twoObjects
  }

  static int width(Side side, Side wide, int n) { return side == wide ? n * n : n; }

  static void sameConstants(Side side, Side wide, int n) {
    for (int i = 0; i < width(side, wide, n); i++) {}
  }

  static Proof lemma(int n) { return Proof.by(); }

  static int afterLemma(IntSupplier next) {
    lemma(1);
    return next.getAsInt();
  }

  static int passOn(IntSupplier next) { return afterLemma(next); }

  static int again() { return passOn(() -> again()); } // termination: again

  static int down(int n) { return n <= 0 ? 0 : passOn(() -> down(n - 1)); }
}
