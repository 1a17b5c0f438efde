// expect: reject termination|effect|unsupported
// plain: diverges
// getOrDefault returns the list that was its default.
import dev.totum.*;
import java.util.*;

public class GrowsByDefault {
  @Fun static void run(List<Integer> xs) {
    Map<String, List<Integer>> none = new HashMap<>();
    for (int i = 0; i < xs.size(); i++) {
      none.getOrDefault("k", xs).add(1);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
