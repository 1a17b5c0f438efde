package dev.totum.samples.collections;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.collections.Lists.Cons;
import dev.totum.samples.collections.Lists.Nil;
import dev.totum.samples.collections.Lists.Seq;
import dev.totum.samples.collections.RoseTrees.Rose;
import dev.totum.samples.collections.SearchTrees.Leaf;
import dev.totum.samples.collections.SearchTrees.Node;
import dev.totum.samples.collections.SearchTrees.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CollectionsTest {
  private static final int DEPTH = 1_000_000;

  @Property(seed = "1", tries = 100)
  void listsAgreeWithTheJdk(@ForAll List<Integer> front, @ForAll List<Integer> back) {
    var both = Stream.concat(front.stream(), back.stream()).toList();
    assertThat(list(ListsEval.append(seq(front), seq(back)))).isEqualTo(both);
    assertThat(list(ListsEval.reverse(seq(both)))).isEqualTo(both.reversed());
    assertThat(list(ListsEval.filter(seq(both), n -> n > 0)))
        .isEqualTo(both.stream().filter(n -> n > 0).toList());
    assertThat(list(ListsEval.merge(seq(sorted(front)), seq(sorted(back)), (a, b) -> a < b)))
        .isEqualTo(sorted(both));
  }

  @Property(seed = "2", tries = 100)
  void searchTreesAgreeWithTheJdk(@ForAll List<Integer> elements, @ForAll int probe) {
    Tree<Integer> tree = SearchTreesEval.of(seq(elements), (a, b) -> a < b);
    assertThat(list(SearchTreesEval.inOrder(tree))).isEqualTo(List.copyOf(new TreeSet<>(elements)));
    assertThat(SearchTreesEval.contains(tree, probe, (a, b) -> a < b))
        .isEqualTo(elements.contains(probe));
  }

  @Example
  void listsMayHoldAMillionElements() {
    Seq<Integer> numbers = seq(IntStream.range(0, DEPTH).boxed().toList());
    Seq<Integer> evens = ListsEval.map(numbers, n -> 2 * n);
    assertThat(ListsEval.length(ListsEval.merge(numbers, evens, (a, b) -> a < b)))
        .isEqualTo(2 * DEPTH);
    long sum = ListsEval.foldRight(evens, 0L, (n, rest) -> n + rest);
    assertThat(sum).isEqualTo((long) DEPTH * (DEPTH - 1));
  }

  @Example
  void searchTreesMayBeAMillionLevelsDeep() {
    Tree<Integer> tree = new Leaf<>();
    for (int i = DEPTH; i > 0; i--) {
      tree = new Node<>(new Leaf<>(), i, tree);
    }
    Tree<Integer> larger = SearchTreesEval.insert(tree, DEPTH + 1, (a, b) -> a < b);
    assertThat(SearchTreesEval.contains(tree, DEPTH + 1, (a, b) -> a < b)).isFalse();
    assertThat(SearchTreesEval.contains(larger, DEPTH + 1, (a, b) -> a < b)).isTrue();
    assertThat(ListsEval.length(SearchTreesEval.inOrder(larger))).isEqualTo(DEPTH + 1);
  }

  @Example
  void roseTreesListParentsFirst() {
    var tree = rose(1, List.of(rose(2, List.of(rose(3, List.of()))), rose(4, List.of())));
    assertThat(list(RoseTreesEval.labels(tree))).containsExactly(1, 2, 3, 4).inOrder();
  }

  @Example
  void roseTreesMayBeAMillionLevelsDeep() {
    var tree = rose(0, List.of());
    for (int i = 1; i < DEPTH; i++) {
      tree = rose(i, List.of(tree));
    }
    assertThat(ListsEval.length(RoseTreesEval.labels(tree))).isEqualTo(DEPTH);
  }

  private static Rose<Integer> rose(int label, List<Rose<Integer>> children) {
    return new Rose<>(label, seq(children));
  }

  private static List<Integer> sorted(List<Integer> elements) {
    return elements.stream().sorted().toList();
  }

  private static <T> Seq<T> seq(List<T> elements) {
    Seq<T> seq = new Nil<>();
    for (T element : elements.reversed()) {
      seq = new Cons<>(element, seq);
    }
    return seq;
  }

  private static <T> List<T> list(Seq<T> seq) {
    var elements = new ArrayList<T>();
    for (Seq<T> rest = seq; rest instanceof Cons<T> cons; rest = cons.tail()) {
      elements.add(cons.head());
    }
    return elements;
  }
}
