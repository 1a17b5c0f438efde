package dev.totum.processor.diagnostics;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Refusals;
import org.junit.jupiter.api.Test;

class PositivityErrorsTest {
  @Test
  void showsThePathOfTheOccurrence() {
    var source =
        holder(
            """
            @Data sealed interface Request {}
            record Forward(Handler to) implements Request {}
            record Handler(Predicate<Request> handle) {}
            """);
    assertThat(Refusals.linesOfFirst(source))
        .containsExactly(
            "[totum:positivity] Handler can be passed to a function that it holds, which allows a"
                + " loop without recursion",
            "Handler.handle has type Predicate<Request>, where a function takes Request",
            "Request can be Forward",
            "Forward.to has type Handler",
            "Let the function take a type that cannot hold Handler, or replace it with data that"
                + " describes it.")
        .inOrder();
  }

  @Test
  void seesThroughSupertypesBoundsAndInterfaces() {
    assertRefused(
        holder(
            """
            @Data record ByObject(Predicate<Object> p) {} // positivity: Object can be ByObject
            interface Marker {}
            @Data record ByMarker(Predicate<Marker> p) implements Marker {} // positivity: Marker can be
            @Data record ByWildcard(Predicate<? super ByWildcard> p) {} // positivity: takes ByWildcard
            record Payload(Object value) {}
            @Data record ByPayload(Predicate<Payload> p) {} // positivity: Payload.value has type Object
            @Data sealed interface Bounded {}
            record ByBound<T extends Predicate<Bounded>>(T p) implements Bounded {} // positivity: takes Bounded
            interface Code { int run(ByInterface self); }
            @Data record ByInterface(Code code) {} // positivity: ByInterface.code has type Code
            @Fun static Code code() { return self -> self.code().run(self); }
            @Data record ByList(Predicate<List<ByList>> p) {} // positivity: takes ByList
            static class Cell<T> {}
            @Data record ByCell(Cell<ByCell> cell) {} // positivity: cannot see into
            """));
  }

  @Test
  void seesThroughAParameterThatASupertypeWraps() {
    assertRefused(
        holder(
            """
            sealed interface Check<A> {}
            record Each<B>(Predicate<B> p) implements Check<List<B>> {}
            @Data record Person(Check<List<Person>> check) {} // positivity: takes Person
            interface Source<A> {}
            @Data record Both<A>(Predicate<A> p) implements Source<A> {}
            @Data record Node(Source<Node> next) {} // positivity: takes Node
            """));
  }

  @Test
  void refusesALambdaThatCanBeHandedItself() {
    assertRefused(
        holder(
            """
            interface Step { int next(Step again); }
            @Fun static int handedIn(Step step) { return step.next(step); }
            @Fun static int run() {
              Step step = again -> again.next(again); // positivity: Step stands for (Step) -> int
              return step.next(step);
            }
            """));
  }

  @Test
  void acceptsHarmlessTypes() {
    var source =
        holder(
            """
            enum Level { LOW, HIGH }
            @Data record Filter(Predicate<String> p, Predicate<Level> q, Class<?> kind, Thread owner) {}
            @Data record Version(int n, Comparator<String> order) implements Comparable<Version> {
              public int compareTo(Version other) { return 0; }
            }
            @Data record Tree(Object label, List<Tree> kids, Function<Integer, Tree> more) {}
            @Data record Sorted<T extends Comparable<T>>(T least, Optional<Sorted<T>> rest) {}
            @Data sealed interface Task<A> {}
            record Done<A>(A value) implements Task<A> {}
            record Then<B, A>(Task<B> first, Function<B, Task<A>> next) implements Task<A> {}
            @Data record Job(Task<Job> successor, Task<?> cleanUp) {}
            @Fun static Predicate<Tree> any() { return tree -> true; }
            """);
    assertThat(Compilations.errors(Compilations.compile(source))).isEmpty();
  }
}
