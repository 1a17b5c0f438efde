// expect: reject unsupported
// plain: throws
// The lookup runs the comparator, which looks the key up again.
import dev.totum.*;
import java.util.*;

@Fun
public class OrderByKeptComparator {
  record Key(Object map) {}

  static int find(Object map) {
    return map instanceof Map<?, ?> found && found.containsKey(new Key(map)) ? 1 : 0;
  }

  static int start() {
    Map<Key, String> map = new TreeMap<>((a, b) -> find(a.map())); // <--
    map.put(new Key(""), "");
    return find(map);
  }

  public static void main(String[] args) {
    start();
  }
}
