// expect: reject termination|effect|unsupported
// plain: diverges
// The list comes back out of an Optional.
import dev.totum.*;
import java.util.*;

public class GrowsByOptional {
  @Fun static void run(List<Integer> xs) {
    List<Integer> same = Optional.of(xs).orElseThrow();
    for (int i = 0; i < xs.size(); i++) {
      same.add(1);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
