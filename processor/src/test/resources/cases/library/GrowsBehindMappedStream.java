// expect: reject effect
// plain: diverges
// Neither the stream's type nor its variable shows that it walks the queue that grows.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class GrowsBehindMappedStream {
  record Box(Queue<Integer> queue) {}

  @Fun static void drain(Box from, Box to) {
    Stream<String> names = from.queue().stream().map(n -> "n" + n);
    names.forEach(name -> to.queue().add(1)); // <--
  }

  public static void main(String[] args) {
    Box box = new Box(new java.util.concurrent.ConcurrentLinkedQueue<>(List.of(1, 2)));
    drain(box, box);
  }
}
