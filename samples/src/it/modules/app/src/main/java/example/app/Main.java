package example.app;

import dev.totum.Data;
import dev.totum.Fun;
import example.lists.Ints;

public final class Main {
  private Main() {}

  @Data
  sealed interface Shelf {}

  record Empty() implements Shelf {}

  record Row(Ints items, Shelf below) implements Shelf {}

  @Fun
  static long weight(Shelf shelf) {
    return shelf instanceof Row(Ints items, Shelf below) ? Ints.weight(items) + weight(below) : 0;
  }

  private static Shelf shelf() {
    Ints items = new Ints.End();
    Shelf shelf = new Empty();
    for (int i = 0; i < 100_000; i++) {
      items = new Ints.Link(1, items);
      shelf = new Row(new Ints.End(), shelf);
    }
    return new Row(items, shelf);
  }

  public static void main(String[] arguments) {
    System.out.println("module: " + Main.class.getModule().getName());
    System.out.println("weight: " + MainEval.weight(shelf()));
    System.out.println("equal: " + MainEval.deepEquals(shelf(), shelf()));
  }
}
