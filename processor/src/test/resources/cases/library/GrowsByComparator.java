// expect: reject termination|effect|unsupported
// plain: diverges
// Sorting runs a comparator that adds to the list being counted.
import dev.totum.*;
import java.util.*;

public class GrowsByComparator {
  @Fun static void run(List<Integer> xs) {
    Comparator<Integer> order = (a, b) -> xs.add(a) ? 0 : 1;
    for (int i = 0; i < xs.size(); i++) {
      new ArrayList<>(List.of(1, 2)).sort(order.reversed());
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
