package dev.totum.samples.policy;

import dev.totum.Fun;

/** Patterns in which {@code *} stands for any text. */
final class Globs {
  private Globs() {}

  /** The pieces between the stars are found from left to right, with no backtracking. */
  @Fun
  static boolean matches(String pattern, String text) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(text);
    }
    return text.startsWith(pattern.substring(0, star))
        && matchesAfterStar(pattern.substring(star + 1), text.substring(star));
  }

  @Fun
  private static boolean matchesAfterStar(String pattern, String text) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return text.endsWith(pattern);
    }
    int found = text.indexOf(pattern.substring(0, star));
    return found >= 0
        && matchesAfterStar(pattern.substring(star + 1), text.substring(found + star));
  }
}
