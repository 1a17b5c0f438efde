// expect: accept
// Streams, colists, trees and machines, written directly and through helpers that delay for their callers.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class StreamLibrary {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}
  @Data sealed interface Chain<A> {}
  record Nil<A>() implements Chain<A> {}
  record Cons<A>(A head, Chain<A> tail) implements Chain<A> {}
  record Pair<A,B>(A first, B second) {}
  @Codata record Seq<A>(A head, Lazy<Seq<A>> tail) {
    @Fun Seq<A> rest() { return tail.get(); }
    @Fun <B> Seq<B> mapped(Function<? super A, ? extends B> f) { return new Seq<>(f.apply(head), Lazy.of(() -> rest().mapped(f))); }
  }
  @Codata record Tree(int v, Lazy<Tree> left, Lazy<Tree> right) {}
  @Codata record Rose(int v, Lazy<List<Rose>> kids) {}
  @Codata record LazyKids(int v, List<Lazy<LazyKids>> kids) {}
  @Codata record Game(int v, Lazy<Chain<Game>> kids) {}
  @Codata record Mealy(IntFunction<Pair<Integer, Lazy<Mealy>>> step) {}
  @Codata record Moore(boolean accepts, Function<Character, Lazy<Moore>> next) {}
  @Codata record Lang(boolean accepts, Lazy<Function<Character, Lang>> next) {}
  @Codata sealed interface Delay<A> {}
  record Now<A>(A value) implements Delay<A> {}
  record Later<A>(Lazy<Delay<A>> next) implements Delay<A> {}
  @Codata sealed interface Colist<A> {}
  record End<A>() implements Colist<A> {}
  record More<A>(A head, Lazy<Colist<A>> tail) implements Colist<A> {}
  @Codata sealed interface CoNat {}
  record CoZero() implements CoNat {}
  record CoSucc(Lazy<CoNat> p) implements CoNat {}
  @Codata record Even(int v, Lazy<Odd> next) {}
  @Codata record Odd(String v, Lazy<Even> next) {}

  @Fun static <A> Seq<A> cons(A a, Supplier<Seq<A>> t) { return new Seq<>(a, Lazy.of(t)); }
  @Fun static <A> Seq<A> consByLambda(A a, Supplier<Seq<A>> t) {
    return new Seq<>(a, Lazy.of(() -> t.get()));
  }
  @Fun static <A> Seq<A> consLazy(A a, Lazy<Seq<A>> t) { return new Seq<>(a, t); }
  @Fun static <A> Seq<A> tail(Seq<A> s) { return s.tail().get(); }
  @Fun static Seq<Integer> ones() { return cons(1, StreamLibrary::ones); }
  @Fun static Seq<Integer> onesByLambda() { return consByLambda(1, () -> onesByLambda()); }
  @Fun static Seq<Integer> onesLazy() { return consLazy(1, Lazy.of(StreamLibrary::onesLazy)); }
  @Fun static <A,B> Seq<B> map(Function<A,B> f, Seq<A> s) {
    return cons(f.apply(s.head()), () -> map(f, tail(s)));
  }
  @Fun static <A,B,C> Seq<C> zip(BiFunction<A,B,C> f, Seq<A> a, Seq<B> b) {
    return cons(f.apply(a.head(), b.head()), () -> zip(f, tail(a), tail(b)));
  }
  @Fun static Seq<Integer> nats() { return cons(0, () -> map(x -> x + 1, nats())); }
  @Fun static Seq<Integer> natsByMethod() { return cons(0, () -> natsByMethod().mapped(x -> x + 1)); }
  @Fun static Seq<Integer> fibs() {
    return cons(0, () -> cons(1, () -> zip(Integer::sum, fibs(), tail(fibs()))));
  }
  @Fun static Seq<Integer> fibsFromZero() { return cons(0, () -> fibsFromOne()); }
  @Fun static Seq<Integer> fibsFromOne() {
    return cons(1, () -> zip(Integer::sum, fibsFromZero(), fibsFromOne()));
  }
  @Fun static Seq<Integer> fibsShifted() {
    return cons(0, () -> zip(Integer::sum, fibsShifted(), cons(1, () -> fibsShifted())));
  }
  @Fun static Seq<Integer> facts() { return cons(1, () -> zip((a,b) -> a*b, facts(), tail(nats()))); }
  @Fun static Seq<Integer> sums(Seq<Integer> s) {
    return cons(s.head(), () -> zip(Integer::sum, sums(s), tail(s)));
  }
  @Fun static <A> Seq<A> interleave(Seq<A> a, Seq<A> b) {
    return cons(a.head(), () -> interleave(b, tail(a)));
  }
  @Fun static Seq<Integer> ruler() { return cons(0, () -> interleave(map(x -> x + 1, ruler()), ones())); }
  @Fun static Seq<Boolean> morseTail() {
    return cons(true, () -> interleave(morseTail(), map(b -> !b, morseTail())));
  }
  @Fun static <A> Seq<A> dup(Seq<A> s) { return cons(s.head(), () -> cons(s.head(), () -> dup(tail(s)))); }
  @Fun static Seq<Integer> dupSelf() { return cons(0, () -> dup(dupSelf())); }
  @Fun static <A> Seq<A> evens(Seq<A> s) { return cons(s.head(), () -> evens(tail(tail(s)))); }
  @Fun static <A> Seq<A> evenPlaces(Seq<A> s) { return cons(s.head(), () -> oddPlaces(tail(s))); }
  @Fun static <A> Seq<A> oddPlaces(Seq<A> s) { return evenPlaces(tail(s)); }
  @Fun static <A> Seq<A> prepend(Chain<A> l, Seq<A> s) {
    return l instanceof Cons<A>(var h, var t) ? cons(h, () -> prepend(t, s)) : s;
  }
  @Fun static <A> Seq<A> cycle(A a, Chain<A> l) { return cons(a, () -> prepend(l, cycle(a, l))); }
  @Fun static <A> Seq<A> cycleFrom(A a, Chain<A> all, Chain<A> l) {
    return l instanceof Cons<A>(var h, var t) ? cons(h, () -> cycleFrom(a, all, t)) : cons(a, () -> cycleFrom(a, all, all));
  }
  @Fun static <A> Seq<A> cycleList(List<A> l, int i) {
    return cons(l.get(i), () -> cycleList(l, (i + 1) % l.size()));
  }
  @Fun static <A> Seq<A> drop(int n, Seq<A> s) { return n <= 0 ? s : drop(n - 1, tail(s)); }
  @Fun static <A> Seq<A> every(int n, Seq<A> s) { return cons(s.head(), () -> every(n, drop(n, s))); }
  @Fun static <A> Seq<A> skipUpTo(int n, int k, Predicate<A> p, Seq<A> s) {
    return k > 0 && !p.test(s.head()) ? skipUpTo(n, k - 1, p, tail(s)) : cons(s.head(), () -> skipUpTo(n, n, p, tail(s)));
  }
  @Fun static <A> List<A> take(int n, Seq<A> s) {
    var out = new ArrayList<A>(); for (int i = 0; i < n; i++) { out.add(s.head()); s = tail(s); } return out;
  }
  @Fun static <A> Seq<List<A>> chunks(int n, Seq<A> s) {
    return cons(take(n, s), () -> chunks(n, drop(n, s)));
  }
  @Fun static <A> Seq<Seq<A>> tails(Seq<A> s) { return cons(s, () -> tails(tail(s))); }
  @Fun static <A> Seq<A> diagonal(Seq<Seq<A>> s) {
    return cons(s.head().head(), () -> diagonal(map(r -> tail(r), tail(s))));
  }
  @Fun static <A> Seq<Seq<A>> transpose(Seq<Seq<A>> s) {
    return cons(map(r -> r.head(), s), () -> transpose(map(r -> tail(r), s)));
  }
  @Fun static Seq<Seq<Integer>> pascal() { return cons(ones(), () -> map(StreamLibrary::sums, pascal())); }
  @Fun static <A> Seq<A> iterate(UnaryOperator<A> f, A a) { return cons(a, () -> map(f, iterate(f, a))); }
  @Fun static <A,X> Seq<A> unfold(Function<X, Pair<A,X>> f, X x) {
    var p = f.apply(x); return cons(p.first(), () -> unfold(f, p.second()));
  }
  @Fun static <A,B> Seq<B> scan(BiFunction<B,A,B> f, B b, Seq<A> s) {
    return cons(b, () -> scan(f, f.apply(b, s.head()), tail(s)));
  }
  @Fun static Seq<Integer> fibsScan() { return cons(0, () -> scan(Integer::sum, 1, fibsScan())); }
  @Fun static <A,B> Pair<Seq<A>,Seq<B>> unzip(Seq<Pair<A,B>> s) {
    return new Pair<>(cons(s.head().first(), () -> unzip(tail(s)).first()), cons(s.head().second(), () -> unzip(tail(s)).second()));
  }
  @Fun static Seq<Integer> add(Seq<Integer> a, Seq<Integer> b) { return zip(Integer::sum, a, b); }
  @Fun static Seq<Integer> times(Seq<Integer> a, Seq<Integer> b) {
    return cons(a.head() * b.head(), () -> add(map(x -> x * a.head(), tail(b)), times(tail(a), b)));
  }
  @Fun static Seq<Integer> shuffle(Seq<Integer> a, Seq<Integer> b) {
    return cons(a.head() * b.head(), () -> add(shuffle(tail(a), b), shuffle(a, tail(b))));
  }
  @Fun static Seq<Integer> catalan() { return cons(1, () -> times(catalan(), catalan())); }
  @Fun static Seq<Integer> nested(Seq<Integer> s) { return cons(s.head(), () -> nested(nested(tail(s)))); }
  @Fun static Tree tree(int n) { return new Tree(n, Lazy.of(() -> tree(2*n)), Lazy.of(() -> tree(2*n+1))); }
  @Fun static Tree mapTree(IntUnaryOperator f, Tree t) {
    return new Tree(f.applyAsInt(t.v()), Lazy.of(() -> mapTree(f, t.left().get())), Lazy.of(() -> mapTree(f, t.right().get())));
  }
  @Fun static Tree heap() {
    return new Tree(1, Lazy.of(() -> mapTree(x -> 2*x, heap())), Lazy.of(() -> mapTree(x -> 2*x+1, heap())));
  }
  @Fun static Tree mirror(Tree t) {
    return new Tree(t.v(), Lazy.of(() -> mirror(t.right().get())), Lazy.of(() -> mirror(t.left().get())));
  }
  @Fun static Seq<Integer> levels(Tree t) {
    return cons(t.v(), () -> interleave(levels(t.left().get()), levels(t.right().get())));
  }
  @Fun static Seq<Integer> bfs(List<Tree> q) {
    var next = new ArrayList<>(q.subList(1, q.size())); Tree t = q.get(0); next.add(t.left().get()); next.add(t.right().get()); return cons(t.v(), () -> bfs(next));
  }
  @Fun static int sumTo(int d, Tree t) {
    return d <= 0 ? 0 : t.v() + sumTo(d-1, t.left().get()) + sumTo(d-1, t.right().get());
  }
  @Fun static Rose rose(int n) { return new Rose(n, Lazy.of(() -> List.of(rose(n+1), rose(n+2)))); }
  @Fun static Rose mapRose(Rose r) {
    return new Rose(r.v()+1, Lazy.of(() -> r.kids().get().stream().map(k -> mapRose(k)).toList()));
  }
  @Fun static Rose mapRoseLoop(Rose r) {
    return new Rose(r.v()+1, Lazy.of(() -> { var out = new ArrayList<Rose>(); for (Rose k : r.kids().get()) out.add(mapRoseLoop(k)); return out; }));
  }
  @Fun static LazyKids lazyKids(int n) {
    List<Lazy<LazyKids>> kids = new ArrayList<>(); for (int i = 0; i < n; i++) { int k = i; kids.add(Lazy.of(() -> lazyKids(n + k))); } return new LazyKids(n, kids);
  }
  @Fun static <A,B> Chain<B> mapChain(Function<A,B> f, Chain<A> l) {
    return l instanceof Cons<A>(var h, var t) ? new Cons<>(f.apply(h), mapChain(f, t)) : new Nil<>();
  }
  @Fun static Game copyGame(Game r) {
    return new Game(r.v(), Lazy.of(() -> mapChain(k -> copyGame(k), r.kids().get())));
  }
  @Fun static Game game(int n, IntFunction<Chain<Integer>> moves) {
    return new Game(n, Lazy.of(() -> mapChain(m -> game(m, moves), moves.apply(n))));
  }
  @Fun static Mealy adder(int t) { return new Mealy(x -> new Pair<>(t + x, Lazy.of(() -> adder(t + x)))); }
  @Fun static Seq<Integer> run(Mealy m, Seq<Integer> in) {
    var p = m.step().apply(in.head()); return cons(p.first(), () -> run(p.second().get(), tail(in)));
  }
  @Fun static Moore none() { return new Moore(false, c -> Lazy.of(() -> none())); }
  @Fun static Moore or(Moore a, Moore b) {
    return new Moore(a.accepts() || b.accepts(), c -> Lazy.of(() -> or(a.next().apply(c).get(), b.next().apply(c).get())));
  }
  @Fun static Moore then(Moore a, Moore b) {
    return new Moore(a.accepts() && b.accepts(), c -> Lazy.of(() -> { Moore r = then(a.next().apply(c).get(), b); return a.accepts() ? or(r, b.next().apply(c).get()) : r; }));
  }
  @Fun static Moore star(Moore a) {
    return new Moore(true, c -> Lazy.of(() -> then(a.next().apply(c).get(), star(a))));
  }
  @Fun static Lang all() { return new Lang(true, Lazy.of(() -> c -> all())); }
  @Fun static <A,B> Delay<B> bind(Delay<A> d, Function<A, Delay<B>> f) {
    return switch (d) { case Now<A>(var a) -> f.apply(a); case Later<A>(var n) -> new Later<>(Lazy.of(() -> bind(n.get(), f))); };
  }
  @Fun static Delay<Integer> f91(int n) {
    return n > 100 ? new Now<>(n - 10) : new Later<>(Lazy.of(() -> bind(f91(n + 11), m -> f91(m))));
  }
  @Fun static <A> Colist<A> append(Colist<A> a, Colist<A> b) {
    return switch (a) { case End<A> e -> b; case More<A>(var h, var t) -> new More<>(h, Lazy.of(() -> append(t.get(), b))); };
  }
  @Fun static <A> Colist<A> takeWhile(Predicate<A> p, Colist<A> a) {
    return a instanceof More<A>(var h, var t) && p.test(h) ? new More<>(h, Lazy.of(() -> takeWhile(p, t.get()))) : new End<>();
  }
  @Fun static <A> Colist<A> cycleColist(A a, Colist<A> l) {
    return new More<>(a, Lazy.of(() -> append(l, cycleColist(a, l))));
  }
  @Fun static CoNat plus(CoNat a, CoNat b) {
    return a instanceof CoSucc(var p) ? new CoSucc(Lazy.of(() -> plus(p.get(), b))) : b;
  }
  @Fun static Even even(int n) { return new Even(n, Lazy.of(() -> odd(n + 1))); }
  @Fun static Odd odd(int n) { return new Odd("" + n, Lazy.of(() -> even(n + 1))); }
  @Fun static Seq<Integer> local(int n) {
    Lazy<Seq<Integer>> rest = Lazy.of(() -> local(n + 1)); return n % 2 == 0 ? new Seq<>(n, rest) : new Seq<>(-n, rest);
  }
  @Fun static Seq<Integer> twice(UnaryOperator<Seq<Integer>> f, Seq<Integer> s) {
    return f.apply(f.apply(s));
  }
  @Fun static Seq<Integer> viaLambda() { return cons(0, () -> twice(s -> map(x -> x + 1, s), viaLambda())); }
  @Fun static Seq<Integer> viaLocal() {
    UnaryOperator<Seq<Integer>> increment = s -> map(x -> x + 1, s); return cons(0, () -> increment.apply(viaLocal()));
  }
  @Fun static Seq<Integer> concat(Seq<Chain<Integer>> s, Chain<Integer> now) {
    return now instanceof Cons<Integer>(var h, var t) ? cons(h, () -> concat(s, t)) : cons(0, () -> concat(tail(s), s.head()));
  }
  @Fun static Seq<Integer> tribonacci() {
    return cons(0, () -> cons(0, () -> cons(1, () -> add(tribonacci(), add(tail(tribonacci()), tail(tail(tribonacci())))))));
  }
  @Fun static Seq<Integer> fibsByPattern() {
    return cons(0, () -> cons(1, () -> switch (fibsByPattern()) { case Seq<Integer>(var h, var t) -> add(fibsByPattern(), t.get()); }));
  }
  @Fun static Seq<Integer> strict(int a, Seq<Integer> s) { return new Seq<>(a, Lazy.of(() -> s)); }
  @Fun static Seq<Integer> alt() { return cons(0, () -> strict(1, alt())); }
  @Fun static Seq<Integer> fibsStrict() {
    return cons(0, () -> strict(1, add(fibsStrict(), strict(1, fibsStrict()))));
  }
  static final Seq<Integer> ONES = ones();
  @Fun static Seq<Integer> useConst() { return cons(0, () -> add(ONES, useConst())); }
  @Fun static @Sized("i") Seq<Integer> increment(@Sized("i") Seq<Integer> s) {
    return cons(s.head() + 1, () -> increment(tail(s)));
  }
  @Fun static @Sized("i") Seq<Integer> sizedTail(@Sized("i+1") Seq<Integer> s) { return s.tail().get(); }

  @Fun static Seq<Integer> fix(UnaryOperator<@Sized("i") Seq<Integer>> f) { return cons(0, () -> f.apply(fix(f))); }
  @Fun static <A> UnaryOperator<A> both(UnaryOperator<A> f, UnaryOperator<A> g) { return a -> g.apply(f.apply(a)); }
  @Fun static UnaryOperator<@Sized("i") Seq<Integer>> plusOne() { return StreamLibrary::increment; }
  @Fun static Seq<Integer> byTwos() { return fix(both(plusOne(), plusOne())); }
  @Fun static @Sized("i+1") Seq<Integer> sizedCons(int a, Lazy<@Sized("i") Seq<Integer>> t) { return new Seq<>(a, t); }
  @Fun static Seq<Integer> knot(Function<Lazy<@Sized("i") Seq<Integer>>, @Sized("i+1") Seq<Integer>> f) {
    return f.apply(Lazy.of(() -> knot(f)));
  }
  @Fun static Seq<Integer> sevens() { return knot(rest -> sizedCons(7, rest)); }

  static void starts(Seq<Integer> s, Integer... expected) {
    assert StreamLibraryEval.take(expected.length, s).equals(List.of(expected));
  }

  public static void main(String[] args) {
    for (var fibs : List.of(StreamLibraryEval.fibs(), StreamLibraryEval.fibsFromZero(), StreamLibraryEval.fibsShifted(),
        StreamLibraryEval.fibsScan(), StreamLibraryEval.fibsByPattern())) {
      starts(fibs, 0, 1, 1, 2, 3, 5, 8, 13);
    }
    starts(StreamLibraryEval.natsByMethod(), 0, 1, 2, 3);
    starts(StreamLibraryEval.facts(), 1, 1, 2, 6, 24);
    starts(StreamLibraryEval.catalan(), 1, 1, 2, 5, 14, 42);
    starts(StreamLibraryEval.tribonacci(), 0, 0, 1, 1, 2, 4, 7);
    starts(StreamLibraryEval.diagonal(StreamLibraryEval.pascal()), 1, 2, 6, 20);
    starts(StreamLibraryEval.bfs(List.of(StreamLibraryEval.tree(1))), 1, 2, 3, 4, 5);
    starts(StreamLibraryEval.run(StreamLibraryEval.adder(0), StreamLibraryEval.nats()), 0, 1, 3, 6);
    starts(StreamLibraryEval.viaLambda(), 0, 2, 4);
    starts(StreamLibraryEval.byTwos(), 0, 2, 4);
    starts(StreamLibraryEval.sevens(), 7, 7, 7);
    var steps = StreamLibraryEval.f91(5);
    while (steps instanceof Later<Integer>(var next)) steps = next.get();
    assert steps.equals(new Now<>(91));
  }
}
