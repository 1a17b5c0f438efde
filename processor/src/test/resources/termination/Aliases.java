import dev.totum.*;
import java.util.*;

/** Loops that would end if two readings were the same, or a helper's result were new. */
@Fun
class Aliases {
  @Data sealed interface Node {}
  record Leaf(int value) implements Node {}
  record Many(List<Node> items) implements Node {}

  static List<Integer> rest(List<Integer> xs) { return Collections.unmodifiableList(xs); }

  static void viewAfterUnfold() {
    List<Integer> a = new ArrayList<>();
    a.add(1);
    List<Integer> v = rest(a);
    for (int i = 0; i < v.size(); i++) a.add(1); // termination: viewAfterUnfold
  }

  record Box(List<Integer> xs) {}

  static Box box(List<Integer> xs) { return new Box(Collections.unmodifiableList(xs)); }

  static void viewInRecord() {
    List<Integer> a = new ArrayList<>();
    a.add(1);
    Box v = box(a);
    for (int i = 0; i < v.xs().size(); i++) a.add(1); // termination: viewInRecord
  }

  static void optionalAlias() {
    List<Integer> a = new ArrayList<>();
    a.add(1);
    Optional<List<Integer>> o = Optional.of(a);
    for (int i = 0; i < a.size(); i++) o.get().add(1); // termination: optionalAlias
  }

  static void optionalOfGrowing() {
    List<Integer> a = new ArrayList<>();
    a.add(1);
    Optional<List<Integer>> o = Optional.of(a);
    for (int i = 0; i < o.get().size(); i++) a.add(1); // termination: optionalOfGrowing
  }

  static void rowGrows(List<List<Integer>> d) {
    for (int j = 0; j < d.get(0).size(); j++) d.get(1).add(j); // termination: rowGrows
  }

  static void rowGrowsLocal() {
    List<Integer> row = new ArrayList<>();
    row.add(1);
    List<List<Integer>> d = List.of(row);
    for (int j = 0; j < d.get(0).size(); j++) row.add(j); // termination: rowGrowsLocal
  }

  static void rowViaView(String[] d) {
    List<String> v = Arrays.asList(d);
    for (int j = 0; j < d[0].length(); j++) v.set(0, d[0] + "x"); // termination: rowViaView
  }

  static void cellViaLambda() {
    int[] c = {1};
    Runnable r = () -> c[0] = 1 - c[0];
    while (c[0] == 1) { r.run(); if (c[0] == 1) return; r.run(); } // termination: cellViaLambda
  }

  static void aliasedArrays(int[] c, int[] d) {
    while (c[0] == 1) { d[0] = 0; if (c[0] == 1) return; d[0] = 1; } // termination: aliasedArrays
  }

  static void builderAsSequence() {
    StringBuilder b = new StringBuilder("ab");
    CharSequence s = b;
    while (s.charAt(0) == 'a') { b.reverse(); if (s.charAt(0) == 'a') return; b.reverse(); } // termination: builderAsSequence
  }

  static void leafWorklist(Node n) {
    Deque<Node> q = new ArrayDeque<>(List.of(n));
    while (!q.isEmpty()) { if (q.pop() instanceof Leaf l) q.push(new Leaf(1)); } // termination: leafWorklist
  }

  static void brokenEarly(List<Integer> xs) {
    int n = 0;
    for (int x : xs) { if (x == 0) break; n++; }
    while (n < xs.size()) {} // termination: brokenEarly
  }

  static int d(int n) { return 6 / n; }

  static void throwsWhenUnfolded(int n) {
    try { d(n); } catch (ArithmeticException e) { throwsWhenUnfolded(n); } // termination: throwsWhenUnfolded
  }
}
