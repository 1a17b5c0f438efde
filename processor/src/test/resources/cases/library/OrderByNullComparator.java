// expect: reject termination|effect|data|unsupported
// plain: diverges
// reverseOrder has no bound that would show the call of compareTo.
import dev.totum.*;
import java.util.*;

public class OrderByNullComparator {
  @Data record Key(int id) implements Comparable<Key> {
    @Override public int compareTo(Key other) { return use(other); }
  }

  @Fun static int use(Key key) {
    return Collections.<Object>reverseOrder().compare(key, key);
  }

  @Fun static int start() { return use(new Key(1)); }

  public static void main(String[] args) {
    start();
  }
}
