import dev.totum.Fun;
import java.util.*;

/** What the random programs recurse through. Some results are always smaller, and some nearly. */
@Fun
class Helpers {
  static boolean positive(int n) { return n > 0; }

  static int half(int n) { return n < 2 ? 0 : 1 + half(n - 2); }

  static int halfUp(int n) { return n < 1 ? 0 : 1 + halfUp(n - 2); }

  static int afterLetters(String s) {
    int at = 0;
    while (at < s.length() && Character.isLetter(s.charAt(at))) at++;
    return at;
  }

  static List<Integer> from(int start, List<Integer> xs) {
    List<Integer> kept = new ArrayList<>();
    for (int i = start; i < xs.size(); i++) kept.add(xs.get(i));
    return kept;
  }

  static Tree leftmost(Tree t) { return t instanceof Pair(var left, var right) ? leftmost(left) : t; }

  static Tree mirror(Tree t) {
    return t instanceof Pair(var left, var right) ? new Pair(mirror(right), mirror(left)) : t;
  }
}
