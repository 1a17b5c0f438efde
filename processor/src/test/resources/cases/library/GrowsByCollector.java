// expect: reject termination|effect|unsupported
// plain: diverges
// The collector fills the list that its supplier returns, which is the one being counted.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class GrowsByCollector {
  @Fun static void run(List<Integer> xs) {
    for (int i = 0; i < xs.size(); i++) {
      Stream.of(1).collect(Collectors.toCollection(() -> xs));
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
