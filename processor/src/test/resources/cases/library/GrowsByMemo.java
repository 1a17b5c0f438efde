// expect: reject termination|effect|unsupported
// plain: diverges
// The callback of computeIfAbsent adds to the list being counted.
import dev.totum.*;
import java.util.*;

public class GrowsByMemo {
  @Fun static void run(List<Integer> xs) {
    for (int i = 0; i < xs.size(); i++) {
      new HashMap<Integer, Boolean>().computeIfAbsent(1, xs::add);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
