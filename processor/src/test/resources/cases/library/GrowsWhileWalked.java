// expect: reject termination|effect
// plain: diverges
// A concurrent queue shows forEach what is added meanwhile.
import dev.totum.*;
import java.util.*;
import java.util.concurrent.*;

public class GrowsWhileWalked {
  @Fun static void run(Queue<Integer> todo) {
    todo.forEach(todo::add);
  }

  public static void main(String[] args) {
    run(new ConcurrentLinkedQueue<>(List.of(1, 2)));
  }
}
