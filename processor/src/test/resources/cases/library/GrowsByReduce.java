// expect: reject termination|effect|unsupported
// plain: diverges
// reduce hands its identity to the callback.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class GrowsByReduce {
  @Fun static void run(List<Integer> xs) {
    for (int i = 0; i < xs.size(); i++) {
      Stream.of(1).reduce(xs, (all, x) -> { all.add(x); return all; }, (a, b) -> a);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
