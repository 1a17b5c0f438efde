package example.lists;

import dev.totum.Fun;

public final class Filters {
  private Filters() {}

  /** Its result is no longer than the list. */
  @Fun
  public static Ints below(int limit, Ints list) {
    if (!(list instanceof Ints.Link(int head, Ints tail))) {
      return list;
    }
    Ints rest = below(limit, tail);
    return head < limit ? new Ints.Link(head, rest) : rest;
  }
}
