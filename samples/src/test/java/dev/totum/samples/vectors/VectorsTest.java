package dev.totum.samples.vectors;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.vectors.Naturals.Nat;
import dev.totum.samples.vectors.Naturals.Succ;
import dev.totum.samples.vectors.Naturals.Zero;
import dev.totum.samples.vectors.Vectors.Cons;
import dev.totum.samples.vectors.Vectors.First;
import dev.totum.samples.vectors.Vectors.Next;
import dev.totum.samples.vectors.Vectors.Nil;
import dev.totum.samples.vectors.Vectors.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VectorsTest {
  @Property(tries = 100, seed = "1")
  void appendAndReverseAgreeWithLists(@ForAll List<Integer> front, @ForAll List<Integer> back) {
    List<Integer> both = new ArrayList<>(front);
    both.addAll(back);
    assertThat(list(VectorsEval.reverse(VectorsEval.append(vector(front), vector(back)))))
        .isEqualTo(both.reversed());
  }

  @Example
  void zipsAndLooksUp() {
    Nat two = new Succ(new Succ(new Zero()));
    Vec<String> zipped =
        VectorsEval.zip(vector(List.of(1, 2)), VectorsEval.repeat("x", two), (n, s) -> s.repeat(n));
    assertThat(VectorsEval.length(zipped)).isEqualTo(two);
    assertThat(VectorsEval.get(zipped, new Next(new First()))).isEqualTo("xx");
  }

  /** If the lemmas ran, this would take about half a million million steps. */
  @Example
  void reversesAMillionElements() {
    List<Integer> numbers = IntStream.range(0, 1_000_000).boxed().toList();
    assertThat(list(VectorsEval.reverse(vector(numbers))).equals(numbers.reversed())).isTrue();
  }

  @Example
  void uncheckedCodeThatBreaksAnIndexGetsAnException() {
    try {
      throw new AssertionError(VectorsEval.get(new Nil<String>(), new First()));
    } catch (IllegalArgumentException expected) {
      assertThat(expected).hasMessageThat().contains("precondition");
    }
  }

  private static <A> Vec<A> vector(List<A> elements) {
    Vec<A> vector = new Nil<>();
    for (A element : elements.reversed()) {
      vector = new Cons<>(element, vector);
    }
    return vector;
  }

  private static <A> List<A> list(Vec<A> vector) {
    List<A> elements = new ArrayList<>();
    for (Vec<A> rest = vector; rest instanceof Cons<A> cell; rest = cell.tail()) {
      elements.add(cell.head());
    }
    return elements;
  }
}
