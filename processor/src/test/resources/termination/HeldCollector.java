import dev.totum.*;
import java.util.stream.*;

/** A record that can be fed to the collector that it holds. */
@Fun
class HeldCollector {
  interface Marked {}
  record Holder(Collector<Marked, ?, Integer> collector) implements Marked {} // positivity: Holder

  static int feed(Holder holder) { return Stream.<Marked>of(holder).collect(holder.collector()); }

  static int holdsItsInput() {
    return feed(new Holder(Collectors.summingInt(m -> m instanceof Holder h ? feed(h) : 0)));
  }
}
