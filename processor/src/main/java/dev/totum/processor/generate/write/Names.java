package dev.totum.processor.generate.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out identifiers that differ from each other and from the reserved ones. */
public final class Names {
  private final Set<String> reserved;
  private final Set<String> taken = new HashSet<>();
  private final List<String> order = new ArrayList<>();

  Names(Set<String> reserved) {
    this.reserved = reserved;
  }

  public String fresh(String hint) {
    String stem = hint.equals("this") ? "self" : SourceVersion.isIdentifier(hint) ? hint : "item";
    String name = stem;
    for (int suffix = 2; isUnavailable(name); suffix++) {
      name = stem + suffix;
    }
    taken.add(name);
    order.add(name);
    return name;
  }

  private boolean isUnavailable(String name) {
    return taken.contains(name) || reserved.contains(name) || SourceVersion.isKeyword(name);
  }

  int count() {
    return order.size();
  }

  /** Frees all but the first names that were handed out. */
  void keepFirst(int count) {
    while (order.size() > count) {
      taken.remove(order.removeLast());
    }
  }

  static String decapitalized(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
