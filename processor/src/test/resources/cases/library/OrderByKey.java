// expect: reject termination|effect|data|unsupported
// plain: diverges
// comparing calls compareTo on the keys that it extracts.
import dev.totum.*;
import java.util.*;

public class OrderByKey {
  @Data record Key(int id) implements Comparable<Key> {
    @Override public int compareTo(Key other) { return use(other); }
  }

  @Fun static int use(Key key) {
    return Comparator.<Integer, Key>comparing(n -> key).compare(1, 2);
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
