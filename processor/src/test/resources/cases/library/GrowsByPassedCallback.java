// expect: reject effect
// plain: diverges
import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class GrowsByPassedCallback {
  @Fun private static Stream<Integer> keep(Stream<Integer> numbers, Predicate<Integer> wanted) {
    return numbers.filter(wanted); // <--
  }

  @Fun static long drain(Queue<Integer> queue) {
    return keep(queue.stream(), n -> queue.add(n)).count();
  }

  public static void main(String[] args) {
    drain(new java.util.concurrent.ConcurrentLinkedQueue<>(List.of(1, 2)));
  }
}
