import dev.totum.*;
import java.util.*;

/** An initialiser runs in the middle of whatever function first uses its class. */
@Fun
class FirstUse {
  static List<Integer> make() { return new ArrayList<>(); }

  static final List<Integer> LIST = make();
  static final List<String> NAMES = List.of("a", "bc");

  static void waits() {
    int before = LIST.size();
    Meddler.touch();
    int sum = Index.lengths() + Pushy.ONE.ordinal();
    while (LIST.size() > before) {}
  }
}

class Meddler {
  static final boolean DONE = FirstUse.LIST.add(1); // effect: may change another class's List<Integer>

  @Fun static void touch() {}
}

enum Pushy {
  ONE(FirstUse.LIST); // effect: may change another class's List<Integer>

  Pushy(List<Integer> list) { list.add(1); }
}

@Fun
class Index {
  static final Map<Integer, List<String>> BY_LENGTH = group(FirstUse.NAMES);

  static Map<Integer, List<String>> group(List<String> names) {
    Map<Integer, List<String>> groups = new HashMap<>();
    for (String name : names) groups.computeIfAbsent(name.length(), key -> new ArrayList<>()).add(name);
    return groups;
  }

  static int lengths() { return BY_LENGTH.size(); }
}
