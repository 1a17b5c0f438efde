// expect: accept
// Loops that drain a queue, a stack or an iterator.
import dev.totum.*;
import java.util.*;

public class Queues {
  @Fun static int drain(Queue<Integer> queue) {
    int sum = 0;
    while (!queue.isEmpty()) sum += queue.poll();
    return sum;
  }

  @Fun static int drainUntilNull(List<Integer> values) {
    Deque<Integer> queue = new ArrayDeque<>(values);
    int sum = 0;
    for (Integer next = queue.poll(); next != null; next = queue.poll()) sum += next;
    return sum;
  }

  @Fun static boolean balanced(String text) {
    Deque<Character> open = new ArrayDeque<>();
    for (char c : text.toCharArray()) {
      if (c == '(') open.push(c);
      else if (open.isEmpty() || open.pop() != '(') return false;
    }
    return open.isEmpty();
  }

  @Fun static List<Integer> odd(List<Integer> values) {
    List<Integer> kept = new ArrayList<>(values);
    for (Iterator<Integer> it = kept.iterator(); it.hasNext(); ) {
      if (it.next() % 2 == 0) it.remove();
    }
    return kept;
  }

  public static void main(String[] args) {
    assert QueuesEval.drain(new ArrayDeque<>(List.of(1, 2))) == 3;
    assert QueuesEval.drainUntilNull(List.of(1, 2)) == 3;
    assert QueuesEval.balanced("(())") && !QueuesEval.balanced("())");
    assert QueuesEval.odd(List.of(1, 2, 3)).equals(List.of(1, 3));
  }
}
