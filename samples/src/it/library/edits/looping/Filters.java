package example.lists;

import dev.totum.Fun;

public final class Filters {
  private Filters() {}

  /** It never ends. */
  @Fun
  public static Ints below(int limit, Ints list) {
    if (!(list instanceof Ints.Link(int head, Ints tail))) {
      return list;
    }
    Ints rest = below(limit, list);
    return head < limit ? new Ints.Link(head, rest) : rest;
  }
}
