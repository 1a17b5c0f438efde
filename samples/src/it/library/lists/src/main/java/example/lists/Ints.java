package example.lists;

import dev.totum.Data;

@Data
public sealed interface Ints {
  record End() implements Ints {}

  record Link(int head, Ints tail) implements Ints {}
}
