package dev.totum.processor.diagnostics;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Refusals;
import dev.totum.processor.testing.Sources;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class MutationTest {
  @Test
  void acceptsWritesToWhatNothingElseHolds() {
    assertAccepted(
        """
        @Fun static Node chain(int n) {
          Node last = new Node("", List.of());
          for (int i = 0; i < n; i++) {
            List<Node> kids = new ArrayList<>();
            kids.add(last);
            last = new Node("", kids);
          }
          return last;
        }
        @Fun static List<Node> all(Node root) {
          List<Node> out = new ArrayList<>();
          collect(root, out);
          out.add(root);
          return out;
        }
        @Fun private static void collect(Node node, List<Node> out) {
          out.add(node);
          for (Node kid : node.kids()) collect(kid, out);
        }
        @Fun static Node extended(Node root, boolean linked) {
          List<Node> more = linked ? new LinkedList<>() : all(root);
          more.add(root);
          return new Node("", more);
        }
        @Fun static void walk(Node node, Consumer<Node> visit) {
          visit.accept(node);
          for (Node kid : node.kids()) walk(kid, visit);
        }
        @Fun static List<Node> visited(Node root) {
          List<Node> out = new ArrayList<>();
          walk(root, node -> out.add(node));
          return out;
        }
        """);
  }

  @Test
  void acceptsWritesThatTheTypesShowHarmless() {
    assertAccepted(
        """
        @Fun static void names(Node node, List<String> out, Set<Node> seen, Map<String, Set<String>> edges) {
          out.add(node.name());
          seen.add(node);
          edges.put(node.name(), new HashSet<>());
          for (Node kid : node.kids()) names(kid, out, seen, edges);
        }
        @Data record Rose<T>(T value, List<Rose<T>> kids) {}
        @Fun static <T> void values(Rose<T> rose, List<T> out) {
          out.add(rose.value());
          for (Rose<T> kid : rose.kids()) values(kid, out);
        }
        @Fun static <T> void swap(T[] items) {
          T first = items[0];
          items[0] = items[1];
          items[1] = first;
        }
        @Fun static int count(Node node) {
          int total = 1;
          for (Iterator<Node> kids = node.kids().iterator(); kids.hasNext(); ) total += count(kids.next());
          return total;
        }
        """);
  }

  @Test
  void saysWhereAContainerWasShared() {
    var source =
        withNodes(
            """
            @Fun static Node loop() {
              List<Node> kids = new ArrayList<>();
              Node root = new Node("", kids);
              kids.add(root);
              return root;
            }
            """);
    assertThat(Refusals.linesOfFirst(source))
        .containsExactly(
            "[totum:effect] kids.add(root) may put a value inside itself: the Node that it stores"
                + " can hold the List<Node> that it changes",
            "It has been shared since new Node(\"\", kids)",
            "Fill it before it is shared, or fill a copy.")
        .inOrder();
  }

  @Test
  void refusesEachWayToTieACycle() {
    assertRefused(
        withNodes(
            """
            @Fun static void byField(Node node) {
              node.kids().add(node); // effect: not made here
            }
            @Fun static void byParameter(Node node, List<Node> out) {
              out.add(node); // effect: Make byParameter private
            }
            @Fun private static void byCaller(Node node, List<Node> out) {
              out.add(node); // effect: Some call of byCaller
            }
            @Fun static void caller(Node node) { byCaller(node, node.kids()); }
            @Fun private static void twice(List<Node> a, List<Node> b) {
              a.add(new Node("", b)); // effect: Some call of twice
            }
            @Fun static void aliases() { List<Node> one = new ArrayList<>(); twice(one, one); }
            @Fun static <T> void put(List<T> out, T value) { out.add(value); }
            @Fun static void byVariable(Node node) {
              put(node.kids(), node); // effect: inside itself
            }
            @Fun static void byView() {
              List<Node> kids = new ArrayList<>();
              List<Node> view = kids.subList(0, 0);
              view.add(new Node("", kids)); // effect: inside itself
            }
            @Fun static Node wrap(List<Node> kids) { return new Node("", kids); }
            @Fun static void byCallee() {
              List<Node> kids = new ArrayList<>();
              kids.add(wrap(kids)); // effect: since wrap(kids)
            }
            @Fun static void nextRound(Node last) {
              List<Node> kids = new ArrayList<>();
              for (int i = 0; i < 2; i++) {
                kids.add(last); // effect: inside itself
                last = new Node("", kids);
              }
            }
            @Fun static void inHandler(Node last, int zero) {
              List<Node> kids = new ArrayList<>();
              try {
                last = new Node("", kids);
                zero /= zero;
              } catch (ArithmeticException e) {
                kids.add(last); // effect: inside itself
              }
            }
            @Fun static void later() {
              List<Node> kids = new ArrayList<>();
              Consumer<Node> add = node -> kids.add(node); // effect: inside itself
              add.accept(new Node("", kids));
            }
            @Fun static void byArray() {
              Node[] slot = new Node[1];
              slot[0] = new Node("", Arrays.asList(slot)); // effect: inside itself
            }
            """));
  }

  @Test
  void refusesAKnotThroughAFunction() {
    assertRefused(
        withNodes(
            """
            @Fun static int knot() {
              List<IntSupplier> slot = new ArrayList<>();
              slot.add(() -> slot.get(0).getAsInt()); // effect: may let a function call itself
              return slot.get(0).getAsInt();
            }
            @Fun static void disguise(Predicate<String>[] given, Predicate<Object> other) {
              Predicate<String>[] copy = given.clone();
              Object[] widened = copy;
              widened[0] = other; // effect: may let a function call itself
            }
            @Fun static boolean omega(Object message) {
              return message instanceof BooleanSupplier s && s.getAsBoolean(); // positivity: applied to itself
            }
            """));
  }

  @Test
  void refusesGrowingWhatALoopRunsOver() {
    assertRefused(
        withNodes(
            """
            @Fun static void again(Queue<String> queue) {
              for (String each : queue) queue.add(each); // termination: over a copy
            }
            """));
  }

  @Test
  void followsExceptionsAndNullsThroughHandlersAndLoops() {
    assertRefused(
        withNodes(
            """
            @Fun static int risky() throws IllegalStateException { throw new IllegalStateException(); }
            @Fun static int caught() {
              try { return risky(); } catch (RuntimeException e) { return 0; }
            }
            @Fun static int missed() {
              try {
                return risky(); // coverage: risky can throw IllegalStateException
              } catch (ArithmeticException e) { return 0; }
            }
            @Fun static int passedOn(StringBuilder log) {
              try {
                return risky(); // coverage: passedOn does not declare
              } finally { log.append('.'); }
            }
            @Fun static int quiet(int n, StringBuilder log) {
              try { return 1 / n; } finally { log.append('.'); }
            }
            @Fun static String last(List<String> all) {
              String last = null; // coverage: is returned
              for (String each : all) last = each;
              return last;
            }
            @Fun static int reset(List<String> all) {
              String previous = "";
              int total = 0;
              for (String each : all) {
                total += previous.length();
                previous = null; // coverage: this null
              }
              return total;
            }
            @Fun static int flagged(List<String> all) {
              String previous = null;
              boolean first = true;
              int total = 0;
              for (String each : all) {
                if (!first) total += previous.length();
                first = false;
                previous = each;
              }
              return previous == null ? total : previous.length();
            }
            """));
  }

  private static void assertAccepted(String members) {
    assertThat(Compilations.errors(Compilations.compile(withNodes(members)))).isEmpty();
  }

  private static JavaFileObject withNodes(String members) {
    return Sources.holder("@Data record Node(String name, List<Node> kids) {}\n" + members);
  }
}
