package dev.totum.kernel.text.explicit;

import dev.totum.kernel.core.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gives names, variables and labels words of their own. A clash gets a prime and a number. */
final class Words {
  private final Map<Name, String> names = new LinkedHashMap<>();
  private final Map<Object, String> locals = new HashMap<>();
  private final Set<String> takenByNames = new HashSet<>(Form.KEYWORDS);
  private final Set<String> takenByLocals = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** The name of a variable or label, back from its word. */
  static String nameOfLocal(String word) {
    String name = word.replaceFirst("'\\d+$", "");
    return name.equals("_") ? "" : name;
  }

  /** In the order of their first use. */
  Map<Name, String> names() {
    return names;
  }

  String of(Name name) {
    return names.computeIfAbsent(name, key -> take(name.display(), takenByNames));
  }

  String ofLocal(Object local, String name) {
    return locals.computeIfAbsent(local, key -> take(name, takenByLocals));
  }

  /** Each declaration has variables of its own. */
  void forgetLocals() {
    locals.clear();
    takenByLocals.clear();
    lastNumbers.clear();
  }

  private String take(String wanted, Set<String> taken) {
    String plain = wanted.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=\\d|$)", "_");
    String word = plain;
    while (takenByNames.contains(word) || takenByLocals.contains(word)) {
      word = plain + "'" + lastNumbers.merge(plain, 1, Integer::sum);
    }
    taken.add(word);
    return word;
  }
}
