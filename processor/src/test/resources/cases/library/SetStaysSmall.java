// expect: reject termination
// plain: diverges
// Adding to a set does not make it longer.
import dev.totum.*;
import java.util.*;

public class SetStaysSmall {
  @Fun static void fill(Set<Integer> set) {
    while (set.size() < 3) set.add(1);
  }

  public static void main(String[] args) {
    fill(new HashSet<>());
  }
}
