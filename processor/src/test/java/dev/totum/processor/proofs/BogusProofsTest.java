package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

/** Attempts to prove what is false, and to get a loop past the checker with a proof. */
class BogusProofsTest {
  @Test
  void provesNothingFalse() {
    assertRefused(
        Prelude.with(
            """
            @Fun static @That("false") Proof plain() { return Proof.by(); } // type: does not prove
            @Fun static @That("x == new Succ(x)") Proof circular(Nat x) { return Proof.by(circular(x)); } // termination: circular
            @Fun static @That("false") Proof ping(Nat x) { return pong(x); }
            @Fun static @That("false") Proof pong(Nat x) { return ping(x); } // termination: p
            @Fun static @That("x == new Zero()") Proof noStep(Nat x) { return x instanceof Succ(var p) ? noStep(p) : Proof.by(); } // type: right: new Zero()
            @Fun static @That("false") Proof fromNull() { return null; } // type: cannot use null
            @Fun static @That("false") Proof aroundNull(boolean b) {
              Nat x = b ? null : new Zero(); // type: cannot use null
              return x instanceof Zero || x instanceof Succ ? plain() : Proof.by();
            }
            @Fun static @That("false") Proof thrown() throws Exception { throw new Exception(); } // type: may throw
            @Fun static @That("n != 0") Proof divides(int n) { int q = 1 / n; return Proof.by(); } // type: may throw
            @Fun static @That("x != new Zero()") Proof casts(Nat x) { Succ s = (Succ) x; return Proof.by(); } // type: may throw
            @Fun static @That("n > 0") int checked(int n) throws Exception { if (n > 0) return n; throw new Exception(); }
            @Fun static @That("n > 0") Proof calls(int n) throws Exception { checked(n); return Proof.by(); } // type: may throw
            @Fun static @That("!xs.isEmpty()") Proof reads(List<Nat> xs) { xs.get(0); return Proof.by(); } // type: may throw
            record Positive(int n) { Positive { if (n <= 0) throw new IllegalArgumentException(); } }
            @Fun static @That("true") Proof validates(int n) { new Positive(n); return Proof.by(); } // type: may throw
            @Fun static @That("true") Proof writes(List<Nat> xs) { xs.clear(); return Proof.by(); } // type: a proof never runs
            @Fun static @That("false") Proof given(Proof any) { return any; } // type: does not prove
            @Fun static @That("false") Proof supplied(Supplier<Proof> any) { return any.get(); } // type: does not prove
            record Box<A>(A value) {}
            @Fun static @That("false") Proof boxed(Box<Proof> box) { return box.value(); } // type: does not prove
            record Holds(@That("false") Proof proof) {}
            @Fun static Holds forged() { return new Holds(Proof.by()); } // type: Holds needs
            @Fun static @That("false") Proof deferred() {
              Supplier<Proof> never = () -> plain();
              return Proof.by(); // type: does not prove
            }
            @Partial static @That("false") Proof partial() { return partial(); } // type: proves nothing
            @Fun static Nat grows(@That("false") Nat x) { return new Succ(grows(x)); }
            @Fun static @That("grows(x) == new Succ(grows(x))") Proof outsideItsDomain(Nat x) { return Proof.by(); }
            @Fun static @That("false") Proof fromThat(Nat x) { return outsideItsDomain(x); } // type: does not prove
            @Partial static Nat endless() { return new Succ(endless()); }
            @Fun static @That("endless() == new Succ(endless())") Proof diverging() { return Proof.by(); }
            @Fun static @That("false") Proof fromDiverging() { return diverging(); } // type: does not prove
            @Fun static int size(Nat x) { return x instanceof Succ(var p) ? size(p) + 1 : 0; }
            @Fun static @That("size(x) >= 0") Proof overflows(Nat x) { return x instanceof Succ(var p) ? overflows(p) : Proof.by(); } // type: wraps around
            @Trusted("a coin") static boolean coin() { return Math.random() < 0.5; }
            @Fun static boolean tossed() { return coin(); }
            @Fun static @That("tossed() == tossed()") Proof unsteady() { return Proof.by(); } // type: cannot speak of tossed
            """));
  }

  @Test
  void castsNothingThatLoops() {
    assertRefused(
        Prelude.with(
            """
            @Partial static Nat spin(Nat x) { return spin(x); }
            @Fun static Nat bare(Nat x) { return Proof.cast(spin(x), Proof.by()); } // type: goal:  terminates(spin(x))
            @Fun static @That("terminates(spin(x))") Proof itself(Nat x) {
              Proof.cast(spin(x), Proof.by()); // type: does not show
              return Proof.by();
            }
            @Fun static @That("spin(x) == spin(x)") Proof reflexive(Nat x) { return Proof.by(); }
            @Fun static Nat fromEquality(Nat x) { return Proof.cast(spin(x), reflexive(x)); } // type: does not show
            @Partial static Nat first(Nat x, Nat y) { return x; }
            @Partial static Nat unused(Nat x) { return first(x, spin(x)); }
            @Fun static Nat byValue(Nat x) { return Proof.cast(unused(x), Proof.by()); } // type: stuck: spin(x)
            @Fun static Nat inArgument(Nat x) { return Proof.cast(first(x, spin(x)), Proof.by()); } // type: this call of spin
            @Fun static Nat afterwards(Nat x) { Proof.cast(x, Proof.by()); return spin(x); } // effect: spin is @Partial
            @Fun static Supplier<Nat> inLambda(Nat x) { return Proof.cast(() -> spin(x), Proof.by()); } // type: this call of spin
            @Fun static Nat inProof(Nat x) { return Proof.cast(x, reflexive(spin(x))); } // effect: spin is @Partial
            @Fun static Proof ignoring(@That("n != 0") int n) { return Proof.by(); }
            @Partial static long down(long n) { return n == 0 ? 0 : down(n - 1); }
            @Fun static @That("terminates(down(n))") Proof ends(@That("n >= 0") long n) { return n == 0 ? Proof.by() : ends(n - 1); }
            @Fun static long negative(long n) { return Proof.cast(down(n), ends(n)); } // type: ends needs
            @Fun static long reassigned(long n) {
              if (n < 0) return 0;
              Proof proof = ends(n);
              n--;
              return Proof.cast(down(n), proof); // type: does not show
            }
            @Fun static @That("result >= 0 && result == n") long only(long n) { return n / (n < 0 ? 0 : 1); }
            @Fun static long late(long n) { return Proof.cast(down(n), ends(only(n))); } // type: may throw
            @Partial static Nat back(Nat x) { return forth(x); }
            @Fun static Nat forth(Nat x) { return Proof.cast(back(x), Proof.by()); } // type: would be circular
            @Partial static Nat wraps(Nat x) { return spoken(x); }
            @Fun static @That("terminates(wraps(x)) || true") Nat spoken(Nat x) { return spoken(x); } // termination: spoken
            @Partial static Supplier<Nat> delayed(Nat x) { return () -> spin(x); }
            @Fun static Nat released(Nat x) { return Proof.cast(delayed(x), Proof.by()).get(); } // type: delayed
            @Partial static int loops(int n) { while (n != 0) n -= 2; return n; }
            @Fun static int looping() { return Proof.cast(loops(1), Proof.by()); } // type: loops
            @Partial static long climbs(long n) { return n < 0 ? 0 : climbs(n + 1); }
            @Fun static long forEver() { return Proof.cast(climbs(0), Proof.by()); } // limit: evaluation steps
            """));
  }

  @Test
  void letsNoNullIntoALoop() {
    assertRefused(
        Prelude.with(
            """
            @Partial static Nat picky(Nat x) {
              if (x instanceof Zero) return x;
              if (x instanceof Succ(var p)) return picky(p);
              return picky(x);
            }
            @Fun static @That("terminates(picky(x))") Proof ends(Nat x) {
              return switch (x) { case Zero z -> Proof.by(); case Succ(var p) -> ends(p); };
            }
            @Fun static Nat direct(Nat x) { return Proof.cast(picky(x), ends(x)); } // type: a null that is handed in
            @Fun static Nat given(Nat x, @That("terminates(picky(x))") Proof proof) { return Proof.cast(picky(x), proof); }
            @Fun static Nat passed(Nat x) { return given(x, ends(x)); } // type: a null that is handed in
            @Fun static long sum(@That("n >= 0") long n) { return n == 0 ? 0 : n + sum(n - 1); }
            @Fun static long rank(Nat x) { return sum(x instanceof Zero ? 0 : x instanceof Succ ? 1 : -1); } // type: a null that is handed in
            @Fun static long code(Nat x) { return x instanceof Zero ? 0 : x instanceof Succ ? 1 : -1; }
            @Fun static @That("n >= 0") Proof coded(Nat x, @That("n == code(x)") long n) {
              return n >= 0 ? Proof.by() : x instanceof Zero ? Proof.impossible() : Proof.impossible();
            }
            @Fun static long decoded(Nat x) {
              long n = code(x);
              coded(x, n); // type: a null that is handed in
              return sum(n);
            }
            @Fun static @That("true") Proof fickle(BooleanSupplier flag) {
              if (flag.getAsBoolean() && !flag.getAsBoolean()) sum(-1); // type: termination rests on this
              return Proof.by();
            }
            """));
  }

  @Test
  void doesNoInductionByItself() {
    assertRefused(
        Prelude.with(
            """
            @Partial static Nat plus(Nat x, Nat y) { return y instanceof Succ(var p) ? new Succ(plus(x, p)) : x; }
            @Fun static @That("terminates(plus(x, y))") Proof ends(Nat x, Nat y) { return Proof.by(); } // type: stuck: plus(x, y)
            @Fun static @That("terminates(plus(x, y))") Proof step(Nat x, Nat y) {
              return y instanceof Succ(var p) ? Proof.by() : Proof.by(); // type: stuck: plus(x, p)
            }
            @Fun static boolean finite(Nat x) { return !(x instanceof Succ(var p)) || finite(p); }
            @Fun static @That("finite(x)") Proof always(Nat x) { return Proof.by(); } // type: goal:  finite(x)
            @Fun static @That("add(x, y) == add(y, x)") Proof commutes(Nat x, Nat y) {
              return y instanceof Succ(var p) ? commutes(x, p) // type: right: add(new Succ(p), x)
                  : Proof.by(); // type: right: add(new Zero(), x)
            }
            """));
  }

  @Test
  void findsNoWayRoundACondition() {
    assertRefused(
        Prelude.with(
            """
            @Fun static long sum(@That("n >= 0") long n) { return n == 0 ? 0 : n + sum(n - 1); }
            @Fun static long viaStream(List<Long> xs) { return xs.stream().mapToLong(Holder::sum).sum(); } // type: sum needs
            @Fun static long viaOptional(Optional<Long> o) { return o.map(Holder::sum).orElse(0L); } // type: sum needs
            static final long CONSTANT = sum(-1); // type: sum needs
            @Fun static long reads() { return CONSTANT; }
            record Loud(long n) { @Override public String toString() { return "" + sum(n); } } // type: sum needs
            @Fun static String prints() { return "" + new Loud(-1); }
            record Ranked(long n) implements Comparable<Ranked> { public int compareTo(@That("other.n() >= 0") Ranked other) { return (int) sum(other.n()); } } // unsupported: not checked here
            record Marked(long n) implements Comparable<Marked> { @Fun public int compareTo(@That("other.n() >= 0") Marked other) { return (int) sum(other.n()); } }
            @Fun static Object sorts() { return Collections.max(List.of(new Marked(-1), new Marked(-2))); } // type: needs
            record Eq(long n) { @Fun @Override public boolean equals(@That("n >= 0") Object o) { return sum(n) == 0; } @Override public int hashCode() { return 0; } }
            @Fun static boolean contains() { return List.of(new Eq(-1)).contains(new Eq(-1)); } // type: needs
            record Count(@That("n >= 0") long n) {}
            @Fun static LongFunction<Count> maker() { return Count::new; } // type: Count needs
            record Early(@That("n >= 0") long n) { Early { sum(n); } } // type: sum needs
            @Fun static Early early() { return new Early(1); }
            record Filled(@That("!xs.isEmpty()") List<Nat> xs) {}
            @Fun static long emptied(Filled f) { f.xs().clear(); return f.xs().isEmpty() ? sum(-1) : 0; } // type: sum needs
            record Sized(List<Nat> xs, @That("n == xs.size()") int n) {}
            @Fun static long grown(Sized s) { s.xs().add(new Zero()); return sum(s.n() - s.xs().size()); } // type: sum needs
            @Fun static long later(@That("xs.size() > 0") List<Nat> xs) { LongSupplier s = () -> sum(xs.size() - 1); xs.clear(); return s.getAsLong(); } // type: sum needs
            @Fun static @That("xs.size() > 0") Proof keeps(@That("xs.size() > 0") List<Nat> xs) { return Proof.by(); }
            @Fun static long stale(@That("xs.size() > 0") List<Nat> xs) { Proof p = keeps(xs); xs.clear(); return sum(xs.size() - 1); } // type: sum needs
            @Fun static long aliased(@That("xs.size() > 0") List<Nat> xs, List<Nat> ys) { ys.clear(); return sum(xs.size() - 1); } // type: sum needs
            @Fun static @That("result == xs.size()") int before(List<Nat> xs) { int n = xs.size(); xs.clear(); return n; } // type: may break
            @Fun static @That("result >= n") long param(long n) { n = 0; return n; } // type: may break
            @Fun static @That("result >= 0") long fin(long n) { try { return 0; } finally { if (n < 0) return n; } } // type: may break
            @Fun static @That("result >= 0") long inEach(List<Long> xs) { for (long x : xs) if (x != 0) return x; return 0; } // type: may break
            @Fun static long cell(long n) { long m = 0; try { m = -1; m = m / n * 0; } catch (ArithmeticException e) { return sum(m); } return 0; } // type: sum needs
            @Fun static long afterCatch(long n) { try { if (n < 0) n = n / 0; } catch (ArithmeticException e) {} return sum(n); } // type: sum needs
            @Fun static long elements(long[] a) { if (a[0] < 0) return 0; a[0] = -1; return sum(a[0]); } // type: sum needs
            @Fun static long each(List<Long> xs) { for (@That("x >= 0") long x : xs) sum(x); return 0; } // type: does not prove
            @Fun static long pattern(Loud l) { return l instanceof Loud(@That("x >= 0") long x) ? sum(x) : 0; } // type: does not prove
            @Fun static long zeros(double a, double b) { return a == b && 1 / a != 1 / b ? sum(-1) : 0; } // type: sum needs
            @Fun static long narrow(@That("n >= 0") long n) { return sum((int) n); } // type: sum needs
            @Fun static long quotient(@That("a < 0") long a) { return sum(a / -1); } // type: sum needs
            @Fun static long boxed(Integer a, Integer b) { return a.equals(b) && a != b ? sum(-1) : 0; } // type: sum needs
            @Fun static long strings(String a, String b) { return a.equals(b) && a != b ? sum(-1) : 0; } // type: sum needs
            record Box(Object value) {}
            @Fun static @That("new Box(1) == new Box(1L)") Proof widths() { return Proof.by(); } // type: does not prove
            @Fun static @That("new Box('a') == new Box(97)") Proof chars() { return Proof.by(); } // type: does not prove
            @Fun static String show(Object o) { return "" + o; }
            @Fun static String ofChar(char c) { return "" + c; }
            @Fun static String ofInt(int c) { return "" + c; }
            @Fun static long shown(char c) { return ofChar(c).equals(ofInt(c)) ? 0 : sum(-1); } // type: sum needs
            @Fun static long built(StringBuilder b) { int n = b.length(); b.append('x'); return n == b.length() ? 0 : sum(-1); } // type: sum needs
            @Fun static long nullBox(Map<Integer, Boolean> m) { Boolean b = m.get(0); return b == null ? sum(-1) : 0; } // type: sum needs
            @Fun static @That("false") Proof implicit(@At("n") Vec<Nat> v, @That("n == new Succ(n)") Proof p) { return p; }
            @Fun static Proof chooses() { return implicit(new Nil<>(), Proof.by()); } // type: implicit needs
            @Codata record Ones(Lazy<Ones> rest) {}
            @Fun static @That("false") Ones ones() { return new Ones(Lazy.of(() -> ones())); } // type: may break
            @Fun static long self(@That("self(n) >= 0") long n) { return self(n); } // termination: self
            @Partial static @That("result >= 0 && result < 0") long bottom() { return bottom(); }
            @Fun static @That("!terminates(bottom())") Proof diverges() { return Proof.by(); } // type: does not prove
            @Fun static @That("bottom() >= 0") Proof promised() { return Proof.by(); } // type: does not prove
            @Fun static long mutualA(@That("n >= 0") long n) { return n == 0 ? 0 : mutualB(n - 1); }
            @Fun static long mutualB(long n) { return mutualA(n); } // type: mutualA needs
            @Fun static @That("result < n") long less(long n) { return spin(n); }
            @Fun static @That("result < n") long spin(long n) { return less(n); } // termination: may never end
            """));
  }

  @Test
  void takesNoPathForDeadThatANullCanReach() {
    assertRefused(
        Prelude.with(
            """
            @Fun static long sum(@That("n >= 0") long n) { return n == 0 ? 0 : n + sum(n - 1); }
            enum Side { L, R }
            @Fun static long nullEnum(Side s) { return s == Side.L ? 0 : s == Side.R ? 1 : sum(-1); } // type: null
            @Fun static long fromMap(Map<Integer, Nat> m) { Nat x = m.get(0); return x instanceof Zero || x instanceof Succ ? 0 : sum(-1); } // type: null
            record One(long n) {}
            @Fun static long single(One o) { return o instanceof One(var n) ? 0 : sum(-1); } // type: null
            @Fun static long viaIndex(@At("new Succ(n)") Vec<Nat> v) { return v instanceof Cons<Nat> ? 0 : sum(-1); }
            @Fun static long nullTail(Vec<Nat> t) { return t instanceof Nil<Nat> ? 0 : viaIndex(t); } // type: null
            @Data sealed interface Never {}
            record Again(Never n) implements Never {}
            @Fun static @That("false") Proof never(Never n) { return switch (n) { case Again(var m) -> never(m); }; } // type: null
            @Fun static long empty(Never n) { never(n); return sum(-1); } // type: null
            @Fun static @That("n >= 0") Proof nonsense(long n, Never x) { return switch (x) { case Again(var m) -> nonsense(n, m); }; } // type: null
            @Fun static long passesCast(Nat x) { Succ s = (Succ) x; return x instanceof Succ ? 0 : sum(-1); } // type: null
            @Partial static Nat onSucc(Nat x) { return x instanceof Succ(var p) ? p : onSucc(x); }
            @Fun static @That("terminates(onSucc(s))") Proof narrow(Succ s) { s.pred(); return Proof.by(); }
            @Fun static Nat narrowed(Succ s) { return Proof.cast(onSucc(s), narrow(s)); } // type: null
            @Data sealed interface Maybe {}
            record Fine() implements Maybe {}
            record Absurd(@That("false") Proof proof) implements Maybe {}
            @Fun static long noStandIn(Maybe m) { return m instanceof Fine ? 0 : sum(-1); } // type: null
            @Fun static @That("x != null") Proof present(Nat x) { return x instanceof Succ ? Proof.by() : Proof.by(); } // type: null
            @Fun static Proof rejectsNull(Nat x) { return switch (x) { case Zero z -> Proof.by(); case Succ s -> Proof.by(); }; }
            @Fun static int afterLemma(Nat x) { rejectsNull(x); return x == null ? afterLemma(x) : 0; } // termination: afterLemma
            """));
  }

  @Test
  void takesEqualsForStructuralOnlyWhereItIs() {
    assertRefused(
        Prelude.with(
            """
            @Fun static boolean has(Nat x, Vec<Nat> v) { return v instanceof Cons<Nat>(var h, var t) && (h.equals(x) || has(x, t)); }
            @Fun static @That("has(x, new Cons<>(x, v))") Proof finds(Nat x, Vec<Nat> v) { return Proof.by(); }
            @Fun static @That("result == b") Nat plain(Nat a, Nat b) { return a.equals(b) ? a : b; }
            record Loose(int n) {
              @Override public boolean equals(Object other) { return true; }
              @Override public int hashCode() { return 0; }
            }
            @Fun static @That("result == b") Loose loose(Loose a, Loose b) { return a.equals(b) ? a : b; } // type: may break
            @Fun static @That("result == b") Vec<? super Nat> any(Vec<? super Nat> a, Vec<? super Nat> b) { return a.equals(b) ? a : b; } // type: may break
            @Fun static long sum(@That("n >= 0") long n) { return n == 0 ? 0 : n + sum(n - 1); }
            @Fun static long nullIsNoZero(Nat x) { return x instanceof Succ || new Zero().equals(x) ? 0 : sum(-1); } // type: a null that is handed in
            """));
  }

  @Test
  void refusesACastWhoseProofNeverCompletes() {
    assertRefused(
        Prelude.with(
            """
            @Partial static Nat spin(Nat x) { return spin(x); }
            @Fun static Nat throwing(Nat x, int n, RuntimeException e) throws RuntimeException {
              return Proof.cast(spin(x), switch (n) {
                case 0 -> Proof.<Proof>impossible(); // type: cannot show
                default -> throw e; // type: may throw
              });
            }
            """));
  }

  @Test
  void callsNothingImpossibleThatOnlyASwitchCouldLeaveOut() {
    assertRefused(
        Prelude.with(
            """
            @Data sealed interface Typed<A> {}
            record Narrow() implements Typed<Succ> {}
            record Wide() implements Typed<Nat> {}
            @Fun static int generic(Typed<?> t) { return t instanceof Wide ? 1 : Proof.impossible(); } // type: cannot show
            @Fun static @That("t == new Wide()") Proof lemma(Typed<?> t) { return t instanceof Wide ? Proof.by() : Proof.impossible(); } // type: cannot show
            @Fun static int opaque(Object o) { return o instanceof String ? 1 : Proof.impossible(); } // type: cannot show
            @Fun static int written(boolean b) { Nat n = b ? new Zero() : null; return n instanceof Zero ? 1 : Proof.impossible(); } // type: cannot show
            @Fun static @That("t instanceof Wide") boolean exhaustive(Typed<Nat> t) { return switch (t) { case Wide w -> true; }; }
            @Fun static @That("exhaustive(new Narrow()) && 1 == 2") Proof widened() { return Proof.by(); } // type: does not prove
            @Fun static int both(Typed<?> t) { return t instanceof Wide ? 1 : t instanceof Narrow ? 2 : Proof.impossible(); }
            """));
  }

  @Test
  void takesNoFactFromAFunctionValueThatMayThrow() {
    assertRefused(
        Prelude.with(
            """
            record Holds(@That("false") Proof proof) {}
            @Fun static @That("false") Proof applied(Supplier<Holds> s) { return s.get().proof(); } // type: may throw
            @Fun static <A> A run(Supplier<A> s) { return s.get(); }
            @Fun static @That("false") Proof passed(Supplier<Holds> s) { return run(s).proof(); } // type: may throw
            record Empty(Empty rest) {}
            @Fun static @That("x == new Zero()") Proof absurd(Empty e, Nat x) { return absurd(e.rest(), x); }
            @Fun static @That("x == new Zero()") Proof empty(Supplier<Empty> s, Nat x) { return absurd(s.get(), x); } // type: may throw
            @Fun static @That("run(s) == s.get()") Proof plain(Supplier<Nat> s) { Nat n = run(s); return Proof.by(); }
            """));
  }

  @Test
  void restsNoCastOnARefinement() {
    assertRefused(
        Prelude.with(
            """
            @Refinement(of = Nat.class, cases = "Zero")
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface None {}
            @Partial static int stuck(Nat n) { return switch (n) { case Zero z -> 0; case Succ s -> stuck(n); }; }
            @Fun static int refined(@None Nat n) {
              return Proof.cast(stuck(n), switch (n) { case Zero z -> Proof.by(); case Succ s -> Proof.impossible(); }); // type: cannot show
            }
            @Fun static int required(@That("n == new Zero()") Nat n) {
              return Proof.cast(stuck(n), switch (n) { case Zero z -> Proof.by(); case Succ s -> Proof.impossible(); });
            }
            """));
  }
}
