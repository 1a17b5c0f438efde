package example.app;

import dev.totum.Fun;
import example.lists.Filters;
import example.lists.Ints;

public final class Main {
  private Main() {}

  /** It ends only because of what the library's function does to the size of a list. */
  @Fun
  static int descents(Ints list) {
    return list instanceof Ints.Link(int head, Ints tail)
        ? 1 + descents(Filters.below(head, tail))
        : 0;
  }

  public static void main(String[] arguments) {
    Ints list = new Ints.End();
    for (int i = 0; i < 300_000; i++) {
      list = new Ints.Link(i < 6 ? i / 2 : 9, list);
    }
    System.out.println("descents: " + MainEval.descents(new Ints.Link(3, list)));
  }
}
