package example.lists;

import dev.totum.Fun;

public final class Filters {
  private Filters() {}

  /** It also keeps what equals the limit. */
  @Fun
  public static Ints below(int limit, Ints list) {
    if (!(list instanceof Ints.Link(int head, Ints tail))) {
      return list;
    }
    Ints rest = below(limit, tail);
    return head <= limit ? new Ints.Link(head, rest) : rest;
  }
}
