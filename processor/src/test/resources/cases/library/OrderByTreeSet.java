// expect: reject termination|effect|data|unsupported
// plain: diverges
// A sorted set calls compareTo, whatever its static type.
import dev.totum.*;
import java.util.*;

public class OrderByTreeSet {
  @Data record Key(int id) implements Comparable<Key> {
    @Override public int compareTo(Key other) { return use(other); }
  }

  @Fun static int use(Key key) {
    return new TreeSet<Object>(List.of(key)).size();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
