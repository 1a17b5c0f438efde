package dev.totum.processor.diagnostics;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Each refused line would make a total function run for ever. */
class PartialityErrorsTest {
  private static final String COMMON =
      """
      @Partial static int spin(int n) { return spin(n); }
      @Partial static IntSupplier spinner() { return () -> spin(0); }
      @Partial @Data sealed interface Value {}
      record Num(int n) implements Value {}
      record Closure(Function<Value, Value> body) implements Value { Closure { Objects.requireNonNull(body); } }
      record Box(IntSupplier run) {}
      @Codata record Ints(int head, Lazy<Ints> tail) {}
      @Fun static int call(IntSupplier run) { return run.getAsInt(); }
      """;

  @Test
  void totalCodeNamesNothingPartial() {
    assertRefused(
        holder(
            COMMON
                + """
                @Fun static int inLambda() { return call(() -> spin(0)); } // effect: spin is @Partial
                @Fun static IntUnaryOperator byReference() { return Holder::spin; } // effect: spin is @Partial
                @Fun static Box inRecord() { return new Box(() -> spin(0)); } // effect: spin is @Partial
                static final IntSupplier CONSTANT = spinner(); // effect: spinner is @Partial
                @Fun static int ofConstant() { return CONSTANT.getAsInt(); }
                record Checked(int n) { Checked { spin(n); } } // effect: new Checked is total
                @Fun static Checked built() { return new Checked(1); }
                record Shown(int n) { public String toString() { return "" + spin(n); } } // effect: toString is total
                @Fun static String shown() { return "" + new Shown(1); }
                @Fun static Value byAccessor(Value v) { return ((Closure) v).body().apply(v); } // effect: a @Partial type
                @Fun static Function<Closure, Function<Value, Value>> opener() { return Closure::body; } // effect: a @Partial type
                """));
  }

  @Test
  void aCastBringsNoEndlessDelayIntoTotalCode() {
    assertRefused(
        holder(
            COMMON
                + """
                @Partial static Ints stuck() { return new Ints(0, Lazy.of(() -> stuck().tail().get())); }
                @Fun static Ints unproductive() { return Proof.cast(stuck(), Proof.by()); } // type: stuck ends
                @Partial static Ints tail(Ints s) { return s.tail().get(); }
                @Fun static Ints knot() {
                  return new Ints(0, Lazy.of(() -> Proof.cast(
                      tail( // type: tail ends
                          knot()), // productivity: knot
                      Proof.by())));
                }
                """));
  }

  @Test
  void partialCodeHandsTotalCodeNothingThatItCouldRun() {
    assertRefused(
        holder(
            COMMON
                + """
                @Fun static int open(Box box) { return call(box.run()); }
                @Fun static int first(List<IntSupplier> list) { return call(list.get(0)); }
                @Fun static int second(Ints s) { return s.tail().get().head(); }
                @Fun static int test(Object o) { return o instanceof Box box ? open(box) : 0; }
                @Fun static <A extends IntSupplier> int bounded(A a) { return a.getAsInt(); }
                @Fun static <A> int apply(ToIntFunction<A> f, A a) { return f.applyAsInt(a); }
                @Fun static <A> A id(A a) { return a; }
                record Loud(IntSupplier run) { public String toString() { return "" + call(run); } }
                @Fun static <A> String show(A a) { return "" + a; }
                @Partial static Ints stuck() { return new Ints(0, Lazy.of(() -> stuck().tail().get())); }

                @Partial static int loop() { return call(() -> { while (true) {} }); } // effect: call is total
                @Partial static int returned() { return call(id(spinner())); } // effect: call is total
                @Partial static int boxed() { return open(new Box(spinner())); } // effect: open is total
                @Partial static int delayed() { return second(stuck()); } // effect: second is total
                @Partial static int asObject() { return test(new Box(spinner())); } // effect: test is total
                @Partial static int asVariable() { return bounded(spinner()); } // effect: bounded is total
                @Partial static String printed() { return show(new Loud(spinner())); } // effect: show is total
                @Partial static int byCallback() { return apply(run -> run.getAsInt(), spinner()); } // effect: apply is total
                @Partial static int byLambda() {
                  ToIntFunction<IntSupplier> f = Holder::call; // effect: call is total
                  return f.applyAsInt(spinner());
                }
                @Partial static int byAlias() {
                  var list = new ArrayList<IntSupplier>();
                  List<IntSupplier> alias = list;
                  alias.add(spinner());
                  return first(list); // effect: first is total
                }
                @Partial static int byHandler() {
                  IntSupplier run = () -> 0;
                  try { run = spinner(); return 1 / 0; } catch (ArithmeticException e) { return call(run); } // effect: call is total
                }
                @Partial static int unfolded(Closure c) { return apply(v -> c.body().apply(v).hashCode(), c); } // effect: apply is total
                @Fun private static int walk(IntStream stream) { return stream.sum(); }
                @Fun private static boolean peek(Iterator<Integer> iterator) { return iterator.hasNext(); }
                @Partial static int asStream() { return walk(IntStream.of(1).map(Holder::spin)); } // effect: walk is total
                @Partial static boolean asIterator() { return peek(Stream.of(1).map(Holder::spin).iterator()); } // effect: peek is total
                @Partial static int capturedStream() {
                  IntStream stream = IntStream.of(1).map(Holder::spin);
                  return call(() -> stream.sum()); // effect: call is total
                }
                @Partial static int totalStream() { return walk(IntStream.of(spin(0)).map(n -> n + 1)); }

                @Fun static int count(List<IntSupplier> list) { return list.size(); }
                @Fun static Value last(List<Value> values) { return values.getLast(); }
                @Partial static int onlyCounted() { return count(List.of(spinner())) + id(spinner()).getAsInt(); }
                @Partial static Value onlyPassed() { return last(List.of(new Closure(v -> new Num(spin(0))))); }
                @Partial static int totalLambda(int n) { int k = spin(n); return call(() -> k); }
                @Partial static int inStream(List<Integer> list) { return list.stream().mapToInt(Holder::spin).sum(); }
                """));
  }

  @Test
  void refusesPartialCodeForALambdaOfTotalCode() {
    assertRefused(
        holder(
            """
            @Partial static int spin(int n) { return spin(n); }
            @Fun static int call(IntSupplier run) { return run.getAsInt(); }
            @Fun static ToIntFunction<IntSupplier> caller() { return run -> call(run); }
            @Fun static <A> int apply(ToIntFunction<A> f, A a) { return f.applyAsInt(a); }
            @Partial static int direct() { return caller().applyAsInt(() -> spin(0)); } // effect: a lambda in caller is total
            @Partial static int generic() { IntSupplier run = () -> spin(0); return apply(caller(), run); } // effect: a lambda in caller is total
            @Partial static int harmless() { return caller().applyAsInt(() -> 0) + spin(0); }
            """));
  }

  @Test
  void findsPartialCodeThatShowsNoCall() {
    assertRefused(
        holder(
            """
            @Partial static int spin(int n) { return spin(n); }
            @Fun static int call(IntSupplier run) { return run.getAsInt(); }
            @Partial static int fed(Queue<Integer> queue) { return call(() -> { for (int n : queue) queue.add(n); return 0; }); } // effect: call is total
            @Partial static int byForEach(Queue<Integer> queue) { return call(() -> { queue.forEach(queue::add); return 0; }); } // effect: call is total
            @Partial static int elsewhere(Queue<Integer> queue, StringBuilder out) { return call(() -> { for (int n : queue) out.append(n); return 0; }); }

            record Loud(IntSupplier run) { public String toString() { return "" + run.getAsInt(); } }
            @Partial @Data record Closed(Loud loud) {}
            @Fun static String show(Closed closed) { return "" + closed; }
            @Fun static Closed same(Closed closed) { return closed; }
            @Partial static String printed() { return show(new Closed(new Loud(() -> spin(0)))); } // effect: show is total
            @Partial static Closed passed() { return same(new Closed(new Loud(() -> spin(0)))); }
            """));
  }
}
