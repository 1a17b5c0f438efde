package example.lists;

import dev.totum.Data;
import dev.totum.Fun;
import example.lists.internal.Weights;

@Data
public sealed interface Ints {
  record End() implements Ints {}

  record Link(int head, Ints tail) implements Ints {}

  @Fun
  static long weight(Ints list) {
    return list instanceof Link(int head, Ints tail) ? Weights.of(head) + weight(tail) : 0;
  }
}
