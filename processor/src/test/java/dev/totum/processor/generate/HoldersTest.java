package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.generate.Samples.SEQ;
import static dev.totum.processor.testing.Sources.holder;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class HoldersTest {
  @Test
  void copiesPrivateFunctionsWithoutOfferingThem() throws ClassNotFoundException {
    var compilation =
        Agreement.check(
            NAT
                + """
                @Fun private static int hidden(Nat n) { return n instanceof Succ(var p) ? 1 + hidden(p) : 0; }
                private static class Inner { @Fun static int twice(Nat n) { return 2 * hidden(n); } }
                @Fun static int shown(Nat n) { return Inner.twice(n); }
                """,
            "#.shown(nat(20_000))");
    assertThat(methods(Programs.load(compilation).loadClass("HolderEval")))
        .containsExactly("shown", "deepEquals", "deepHashCode", "deepToString");
  }

  @Test
  void leavesOutWhatNeedsSomethingPrivateAndItsCallers() throws ClassNotFoundException {
    var compilation =
        Programs.accepted(
            holder(
                """
                private record Secret(int value) {}
                @Data sealed interface Nat {}
                record Zero() implements Nat {}
                record Succ(Nat pred) implements Nat {}
                @Fun static int open(Nat n) { return n instanceof Succ(var p) ? 1 + open(p) : new Secret(1).value(); }
                @Fun static int peek(int x) { return new Secret(x).value(); }
                @Fun static int caller(Nat n) { return open(n); }
                @Fun static int other(int x) { return peek(x); }
                """));
    assertThat(compilation).hadNoteContaining("it needs Secret, which is private");
    assertThat(compilation).hadNoteContaining("it calls open, and that needs Secret");
    assertThat(methods(Programs.load(compilation).loadClass("HolderEval")))
        .containsExactly("other", "deepEquals", "deepHashCode", "deepToString");
  }

  @Test
  void sparesTheCallersOfARefusedFunction() {
    var compilation =
        Compilations.compile(
            holder(
                """
                @Fun static int spin(int n) { return spin(n); }
                @Fun static int caller(int n) { return spin(n); }
                int use() { return HolderEval.spin(1) + HolderEval.caller(1); }
                """));
    assertThat(compilation).hadErrorCount(1);
  }

  @Test
  void comparesHashesAndPrintsDataAtAnyDepth() {
    Programs.run(
        holder(
            NAT
                + SEQ
                + """
                public static void main(String[] args) {
                  Seq<Nat> small = new Cons<>(nat(2), new Cons<>(null, new Nil<>()));
                  assert HolderEval.deepToString(small).equals(small.toString());
                  assert HolderEval.deepHashCode(upTo(9)) == upTo(9).hashCode();
                  Seq<Nat> deep = new Cons<>(nat(200_000), new Nil<>());
                  assert HolderEval.deepEquals(deep, new Cons<>(nat(200_000), new Nil<>()));
                  assert !HolderEval.deepEquals(deep, new Cons<>(nat(200_001), new Nil<>()));
                  assert HolderEval.deepToString(nat(200_000))
                      .equals("Succ[pred=".repeat(200_000) + "Zero[]" + "]".repeat(200_000));
                }
                """));
  }

  private static List<String> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods()).map(Method::getName).toList();
  }
}
