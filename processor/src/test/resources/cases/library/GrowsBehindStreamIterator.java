// expect: reject termination
// plain: diverges
// The iterator gives strings, but walks the queue of integers that grows.
import dev.totum.*;
import java.util.*;

public class GrowsBehindStreamIterator {
  record Box(Queue<Integer> queue) {}

  @Fun static void drain(Box from, Box to) {
    Iterator<String> names = from.queue().stream().map(n -> "n" + n).iterator();
    while (names.hasNext()) { // <--
      names.next();
      to.queue().add(1);
    }
  }

  public static void main(String[] args) {
    Box box = new Box(new java.util.concurrent.ConcurrentLinkedQueue<>(List.of(1, 2)));
    drain(box, box);
  }
}
