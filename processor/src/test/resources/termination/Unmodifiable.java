import dev.totum.*;
import java.util.*;

/** A component that is an unmodifiable copy cannot be the collection that is being filled. */
@Fun
class Unmodifiable {
  @Data sealed interface Expr {}
  record Num(int value) implements Expr {}
  record Sum(List<Expr> terms) implements Expr { Sum { terms = List.copyOf(terms); } }
  record Call(List<Expr> arguments, Map<String, Expr> named) implements Expr {
    Call(List<Expr> arguments, Map<String, Expr> named) {
      this.arguments = arguments == null ? List.of() : List.copyOf(arguments);
      this.named = Map.copyOf(named);
    }
  }

  static void all(Expr e, List<Expr> out) {
    out.add(e);
    switch (e) {
      case Num num -> {}
      case Sum(var terms) -> { for (Expr term : terms) all(term, out); }
      case Call call -> {
        for (int i = 0; i < call.arguments().size(); i++) all(call.arguments().get(i), out);
        call.named().values().forEach(each -> all(each, out));
      }
    }
  }

  @Data record Wrapped(List<Wrapped> kids) { Wrapped { kids = Collections.unmodifiableList(kids); } }

  static void wrapped(Wrapped w, List<Wrapped> out) { out.add(w); } // effect: inside itself

  @Data record Sometimes(List<Sometimes> kids) { Sometimes { if (kids.size() > 9) kids = List.copyOf(kids); } }

  static void sometimes(Sometimes s, List<Sometimes> out) { out.add(s); } // effect: inside itself

  @Data record Thawed(List<Thawed> kids) { Thawed { kids = List.copyOf(kids); kids = new ArrayList<>(kids); } }

  static void thawed(Thawed t) { t.kids().add(t); } // effect: inside itself

  @Data record Discarded(List<Discarded> kids) {
    Discarded(List<Discarded> kids) { this.kids = kids; kids = List.copyOf(kids); }
  }

  static void discarded(Discarded d, List<Discarded> out) { out.add(d); } // effect: inside itself

  @Data record Rows(List<List<Rows>> rows) { Rows { rows = List.copyOf(rows); } }

  static void rows(Rows r, List<Rows> out) { out.add(r); } // effect: inside itself

  @Data record Names(List<List<String>> groups) { Names { groups = List.copyOf(groups); } }

  static void inner(Names names, List<String> out) {
    for (int i = 0; i < names.groups().get(0).size(); i++) out.add(""); // termination: inner
  }

  @Data record Named(Map<String, Named> kids) {}

  static void values(Named named, List<Named> out) {
    out.add(named);
    for (Named kid : named.kids().values()) values(kid, out);
  }

  static void valuesOfSame(Map<Integer, String> from, Map<Integer, String> to) {
    for (String each : from.values()) to.put(from.size(), each); // termination: may add to
  }

  // The iterator misses the removal, and ends early.
  static void shortened() {
    List<Integer> own = new ArrayList<>(List.of(1, 2));
    int seen = 0;
    for (int each : Collections.unmodifiableList(own)) {
      own.remove(0);
      seen++;
    }
    while (seen < 2) {} // termination: shortened
  }

  static void eitherShortened(boolean first) {
    List<Integer> one = new ArrayList<>(List.of(1, 2));
    List<Integer> other = new ArrayList<>(List.of(3, 4));
    int seen = 0;
    for (int each : first ? one : other) {
      one.remove(0);
      seen++;
    }
    while (seen < 2) {} // termination: eitherShortened
  }

  static int comments(String s) {
    int count = 0;
    int i = 0;
    while (i < s.length()) {
      if (s.startsWith("//", i)) {
        while (i < s.length() && s.charAt(i) != '\n') i++;
        count++;
      } else {
        i++;
      }
    }
    return count;
  }

  static void blanks(String s) {
    int i = 0;
    while (i < s.length()) { // termination: blanks
      if (s.startsWith("\n/", i)) {
        while (i < s.length() && s.charAt(i) != '\n') i++;
      } else {
        i++;
      }
    }
  }
}
