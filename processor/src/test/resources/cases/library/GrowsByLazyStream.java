// expect: reject effect
// plain: diverges
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

/** A concurrent queue's stream sees what is added behind it. */
public class GrowsByLazyStream {
  @Fun static List<String> drain(Queue<Integer> queue) {
    Stream<String> names = queue.stream().map(n -> "n" + n);
    Stream<String> growing = names.peek(name -> queue.add(1)); // <--
    return growing.toList();
  }

  public static void main(String[] args) {
    drain(new java.util.concurrent.ConcurrentLinkedQueue<>(List.of(1, 2)));
  }
}
