// expect: reject termination|effect|unsupported
// plain: diverges
// A collector that was built beforehand runs its finisher at each use.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class GrowsByFinisher {
  @Fun static void run(List<Integer> xs) {
    var adding = Collectors.collectingAndThen(Collectors.<Integer>toList(), found -> xs.addAll(found));
    for (int i = 0; i < xs.size(); i++) {
      Stream.of(1).collect(adding);
    }
  }

  public static void main(String[] args) {
    run(new ArrayList<>(List.of(1)));
  }
}
