// expect: reject termination|effect|data|unsupported
// plain: diverges
// The comparator calls compareTo.
import dev.totum.*;
import java.util.*;

public class OrderByNaturalOrder {
  @Data record Key(int id) implements Comparable<Key> {
    @Override public int compareTo(Key other) { return use(other); }
  }

  @Fun static int use(Key key) {
    return Comparator.<Key>naturalOrder().compare(key, key);
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
