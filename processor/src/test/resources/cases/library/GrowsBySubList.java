// expect: reject termination|effect|unsupported
// plain: diverges
// A write to a sublist goes through to the list.
import dev.totum.*;
import java.util.*;

public class GrowsBySubList {
  @Fun static void run(List<Integer> xs) {
    for (int i = 0; i < xs.size(); i++) {
      xs.subList(0, 0).add(1);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
