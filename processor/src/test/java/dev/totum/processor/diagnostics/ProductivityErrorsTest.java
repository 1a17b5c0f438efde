package dev.totum.processor.diagnostics;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Each refused stream here needs one of its own cells in order to compute that cell. */
class ProductivityErrorsTest {
  private static final String STREAM =
      """
      @Codata record S(int head, Lazy<S> tail) {}
      @Fun static S cons(int head, Supplier<S> tail) { return new S(head, Lazy.of(tail)); }
      @Fun static S tl(S s) { return s.tail().get(); }
      @Fun static S inc(S s) { return cons(s.head() + 1, () -> inc(tl(s))); }
      """;

  @Test
  void followsAStreamThroughWhateverCarriesIt() {
    assertRefused(
        holder(
            STREAM
                + """
                record Box<A>(A value) {}
                @Data sealed interface Hidden {}
                record Pack<B>(B value, Function<B, S> open) implements Hidden {}
                @Codata record Rows(S row, Lazy<Rows> rest) {}
                @Codata record Strict(int head, Lazy<Strict> tail) { Strict { tail.get(); } }
                @Codata record Shown(int head, Lazy<Shown> tail) {
                  public String toString() { return "" + tail.get().head(); }
                }
                @Fun static <A> A id(A a) { return a; }
                @Fun static <A> S cast(A a) { return tl((S) a); }
                @Fun static <A> int width(A a) { return ("" + a).length(); }
                @Fun static <B> S open(Pack<B> pack) { return pack.open().apply(pack.value()); }
                @Fun static S open(Hidden hidden) { return switch (hidden) { case Pack<?> pack -> open(pack); }; }
                @Fun static S wild(Box<?> box) { return tl((S) box.value()); }
                @Trusted("only reads") static S trusted(S s) { return s.tail().get(); }

                @Fun static S generic() { return cons(0, () -> tl(id(generic()))); } // productivity: as deep as
                @Fun static S boxed() { return cons(0, () -> tl(new Box<>(boxed()).value())); } // productivity: as deep as
                @Fun static S widened() { return cons(0, () -> Holder.<Object>cast(widened())); } // productivity: as deep as
                @Fun static S captured() { return cons(0, () -> wild(new Box<>(captured()))); } // productivity: as deep as
                @Fun static S packed() { return cons(0, () -> open((Hidden) new Pack<S>(packed(), s -> tl(s)))); } // productivity: further
                @Fun static S listed() { return cons(0, () -> tl(List.of(listed()).get(0))); } // productivity: as deep as
                @Fun static S optional() { return cons(0, () -> Optional.of(optional()).map(Holder::tl).get()); } // productivity: optional
                @Fun static S array() { return cons(0, () -> { S[] a = new S[1]; a[0] = array(); return tl(a[0]); }); } // productivity: array
                @Fun static S viaTrusted() { return cons(0, () -> trusted(viaTrusted())); } // productivity: further
                @Fun static S discarded() { return cons(0, () -> { tl(discarded()); return ones(); }); } // productivity: as deep as
                @Fun static S ones() { return cons(1, Holder::ones); }
                @Fun static S early() { Lazy<S> rest = Lazy.of(() -> early()); return new S(rest.get().head(), rest); } // productivity: as deep as
                @Fun static S stripped(int n) { return n > 0 ? tl(stripped(n - 1)) : cons(0, () -> stripped(5)); } // productivity: stripped
                @Fun static Rows rows() { return new Rows(cons(0, () -> tl(rows().row())), Lazy.of(() -> new Rows(ones(), Lazy.of(() -> rows())))); } // productivity: as deep as
                @Fun static Strict strict() { return new Strict(0, Lazy.of(() -> strict())); } // productivity: strict
                @Fun static Shown shown() {
                  return new Shown(0, Lazy.of(() -> new Shown(width(shown()), // productivity: shown
                      Lazy.of(() -> shown()))));
                }
                @Fun static S checked(Supplier<S> rest) { return Objects.requireNonNull(rest).get(); }
                @Fun static S viaCheck() { return checked(() -> viaCheck()); } // productivity: viaCheck
                @Codata record Eager(int head, Supplier<Eager> tail) {}
                @Fun static Eager eager() { return new Eager(0, () -> eager()); } // productivity: not delayed by a Lazy
                static final S KNOT = cons(0, () -> tl(Holder.KNOT)); // productivity: KNOT
                @Fun static S knot() { return KNOT; }
                """));
  }

  @Test
  void knowsHowFarAFunctionValueReadsAhead() {
    assertRefused(
        holder(
            STREAM
                + """
                @Fun static S twice(UnaryOperator<S> f, S s) { return f.apply(f.apply(s)); }
                @Fun static S three() { return cons(0, () -> cons(0, () -> cons(0, () -> twice(Holder::tl, three())))); }
                @Fun static S two() { return cons(0, () -> cons(0, () -> twice(Holder::tl, two()))); } // productivity: one more
                @Fun static S unknown(UnaryOperator<S> f) { return cons(0, () -> f.apply(unknown(f))); } // productivity: further
                @Fun static S curried() {
                  Function<S, Supplier<S>> later = s -> () -> tl(s);
                  return cons(0, () -> later.apply(curried()).get()); // productivity: as deep as
                }
                @Fun static S stored() {
                  return cons(0, () -> {
                    var kept = new ArrayList<S>();
                    Consumer<S> keep = kept::add;
                    keep.accept(stored()); // productivity: further
                    return tl(kept.get(0));
                  });
                }

                @Fun static S fix(UnaryOperator<@Sized("i") S> f) { return cons(0, () -> f.apply(fix(f))); }
                @Fun static UnaryOperator<S> both(UnaryOperator<S> f, UnaryOperator<S> g) { return s -> g.apply(f.apply(s)); }
                @Fun static S good(UnaryOperator<@Sized("k") S> f) { return fix(both(f, Holder::inc)); }
                @Fun static S ofTail() { return fix(both(Holder::inc, Holder::tl)); } // size: depth i+1
                @Fun static S ofAny(UnaryOperator<S> f) { return fix(f); } // size: No bound
                @Partial static S fromPartial() { return fix(Holder::tl); } // size: depth i+1
                @Fun static S ofItself(UnaryOperator<@Sized("i") S> f) { return cons(0, () -> ofItself(Holder::tl)); } // size: depth i+1
                @Fun static UnaryOperator<@Sized("i") S> returned() { return Holder::tl; } // size: depth i+1
                @Fun static @Sized("i+2") S shallow(Lazy<@Sized("i") S> t) { return new S(0, t); } // size: i+1
                @Fun static int buried(List<UnaryOperator<@Sized("i") S>> fs) { return 0; } // size: too far inside

                @Codata record G<A>(A head, Lazy<G<A>> tail) {}
                @Fun static <A> G<A> inspecting(A a, Consumer<A> inspect, UnaryOperator<@Sized("i") G<A>> f) {
                  return new G<>(a, Lazy.of(() -> { G<A> rest = f.apply(inspecting(a, inspect, f)); inspect.accept(rest.head()); return rest; }));
                }
                @Fun static S heads(G<S> g) { return cons(g.head().head(), () -> heads(g.tail().get())); }
                @Fun static G<S> repeat(S s) { return new G<>(s, Lazy.of(() -> repeat(s))); }
                @Fun static G<S> transposed(S s) { return inspecting(s, Holder::tl, g -> repeat(heads(g))); } // size: inspecting
                """));
  }

  @Test
  void knowsThatForcingMayWriteAndThrow() {
    assertRefused(
        holder(
            STREAM
                + """
                @Fun static S growing(List<Integer> list) { return cons(0, () -> { list.add(1); return growing(list); }); }
                @Fun static int walk(List<Integer> list, int i, S s) {
                  return i < list.size() ? walk(list, i + 1, s.tail().get()) : 0; // termination: walk
                }
                @Fun static int retry(Lazy<Integer> value) {
                  try { value.get(); return 0; } catch (RuntimeException e) { return retry(value); } // termination: retry
                }
                """));
  }
}
