import dev.totum.*;
import java.util.*;

/** Removing one of a map's values compares its keys, though the view's type does not show them. */
@Fun
class HiddenKeys {
  record Key(List<Integer> log) {
    public int hashCode() { return 0; }
    public boolean equals(Object other) { return !log.add(1); }
  }

  static Collection<String> values(List<Integer> log) {
    Map<Key, String> map = new HashMap<>();
    map.put(new Key(log), "a");
    map.put(new Key(log), "b");
    return map.values();
  }

  static void removed(List<Integer> log) {
    Collection<String> values = values(log);
    int n = log.size();
    values.remove("b");
    while (log.size() > n) {} // termination: removed
  }

  static void removedWhileIterating(List<Integer> log) {
    Iterator<String> values = values(log).iterator();
    values.next();
    values.next();
    int n = log.size();
    values.remove();
    while (log.size() > n) {} // termination: removedWhileIterating
  }

  static void onlyRead(List<Integer> log) {
    Collection<String> values = values(log);
    for (int i = 0; i < log.size(); i++) values.contains("b");
  }

  static void noView(List<Integer> log, Set<String> names) {
    for (int i = 0; i < log.size(); i++) names.remove("b");
  }
}
