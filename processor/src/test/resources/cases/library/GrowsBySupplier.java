// expect: reject termination|effect|unsupported
// plain: diverges
// The container of a three-argument collect is the list being counted.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class GrowsBySupplier {
  @Fun static void run(List<Integer> xs) {
    for (int i = 0; i < xs.size(); i++) {
      Stream.of(1).collect(() -> xs, List::add, List::addAll);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
