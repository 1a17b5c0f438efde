// expect: accept
// Codata among data, collections and instance methods, and recursion that is part guarded and part structural.
import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class MixedCodata {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}
  record Pair<A,B>(A a, B b) {}
  @Codata record Ints(int head, Lazy<Ints> tail) {}
  @Codata sealed interface Colist<A> { @Fun <B> Colist<B> map(Function<A,B> f); @Fun default Colist<A> then(Lazy<Colist<A>> o) { return this instanceof More<A>(var h, var t) ? new More<>(h, Lazy.of(() -> t.get().then(o))) : o.get(); } }
  record End<A>() implements Colist<A> { public <B> Colist<B> map(Function<A,B> f) { return new End<>(); } }
  record More<A>(A h, Lazy<Colist<A>> t) implements Colist<A> { public <B> Colist<B> map(Function<A,B> f) { return new More<>(f.apply(h), Lazy.of(() -> t.get().map(f))); } }
  @Fun static Colist<Integer> nats() { return new More<>(0, Lazy.of(() -> nats().map(x -> x + 1))); }
  @Fun static Colist<Integer> cycleColist(Colist<Integer> c) {
    return new More<>(0, Lazy.of(() -> c.then(Lazy.of(() -> cycleColist(c)))));
  }
  @Codata record Even<A>(Lazy<Optional<Pair<A, Even<A>>>> cell) {}
  @Fun static <A,B> Even<B> mapEven(Function<A,B> f, Even<A> e) {
    return new Even<>(Lazy.of(() -> e.cell().get().map(p -> new Pair<>(f.apply(p.a()), mapEven(f, p.b())))));
  }
  @Fun static Even<Integer> evenNats() {
    return new Even<>(Lazy.of(() -> Optional.of(new Pair<>(0, mapEven(x -> x + 1, evenNats())))));
  }
  @Codata record LazyHeads(Lazy<Integer> head, Lazy<LazyHeads> tail) {}
  @Fun static LazyHeads incrementLazily(LazyHeads s) {
    return new LazyHeads(Lazy.of(() -> s.head().get() + 1), Lazy.of(() -> incrementLazily(s.tail().get())));
  }
  @Fun static LazyHeads lazyNats() {
    return new LazyHeads(Lazy.of(() -> 0), Lazy.of(() -> incrementLazily(lazyNats())));
  }
  @Fun static <A,B> Lazy<B> mapLazy(Lazy<A> z, Function<A,B> f) { return Lazy.of(() -> f.apply(z.get())); }
  @Fun static Ints increment(Ints s) {
    return new Ints(s.head() + 1, mapLazy(s.tail(), MixedCodata::increment));
  }
  @Fun static Ints natsByLazyMap() { return new Ints(0, Lazy.of(() -> increment(natsByLazyMap()))); }
  @Fun static Ints eitherDelay(int n) {
    return new Ints(n, n > 0 ? Lazy.of(() -> eitherDelay(n - 1)) : Lazy.of(() -> eitherDelay(9)));
  }
  @Fun static Ints eitherSupplier(int n) {
    Supplier<Ints> f = n > 0 ? () -> eitherSupplier(n - 1) : () -> eitherSupplier(9); return new Ints(n, Lazy.of(f));
  }
  @Fun static Ints cons(int a, Supplier<Ints> t) {
    Objects.requireNonNull(t); return new Ints(a, Lazy.of(t));
  }
  @Fun static Ints ones() { return cons(1, MixedCodata::ones); }
  @Codata record Validated(int head, Lazy<Validated> tail) { Validated { Objects.requireNonNull(tail); } }
  @Fun static Validated validated() { return new Validated(1, Lazy.of(() -> validated())); }
  @Fun static Ints tail(Ints s) { return s.tail().get(); }
  @Fun static Ints replicate(Nat n, int x, Ints rest) {
    return n instanceof Succ(var p) ? new Ints(x, Lazy.of(() -> replicate(p, x, rest))) : rest;
  }
  @Fun static Ints stairs(Nat n) { return new Ints(0, Lazy.of(() -> replicate(n, 1, stairs(new Succ(n))))); }
  @Fun static Ints prependAll(List<Integer> l, Ints s) {
    Ints r = s; for (int x : l.reversed()) { Ints t = r; r = new Ints(x, Lazy.of(() -> t)); } return r;
  }
  @Fun static Ints cycle(List<Integer> l) { return new Ints(0, Lazy.of(() -> prependAll(l, cycle(l)))); }
  @Fun static boolean prime(int n) { for (int d = 2; d < n; d++) if (n % d == 0) return false; return true; }
  @Fun static Ints primes(int n, int limit) {
    return n >= limit || prime(n) ? new Ints(n, Lazy.of(() -> primes(n + 1, 2 * n + 2))) : primes(n + 1, limit);
  }
  @Fun static Ints mergeAll(List<Ints> ss) {
    int m = ss.stream().mapToInt(Ints::head).min().orElse(0); return new Ints(m, Lazy.of(() -> mergeAll(ss.stream().map(s -> s.head() == m ? tail(s) : s).toList())));
  }
  @Fun static Ints scale(int k, Ints s) { return new Ints(k * s.head(), Lazy.of(() -> scale(k, tail(s)))); }
  @Fun static Ints smooth(List<Integer> ps) {
    return new Ints(1, Lazy.of(() -> mergeAll(ps.stream().map(p -> scale(p, smooth(ps))).toList())));
  }
  @Fun static Ints hamming() {
    return new Ints(1, Lazy.of(() -> { Ints h = hamming(); return mergeAll(List.of(scale(2, h), scale(3, h))); }));
  }
  @Fun static Ints zip(IntBinaryOperator f, Ints a, Ints b) {
    return new Ints(f.applyAsInt(a.head(), b.head()), Lazy.of(() -> zip(f, tail(a), tail(b))));
  }
  @Fun static Ints power(Nat n, Ints s) { return n instanceof Succ(var p) ? increment(power(p, s)) : s; }
  @Fun static Ints powered(Nat n) { return new Ints(0, Lazy.of(() -> power(n, powered(n)))); }
  @Fun static Ints diff(Ints s) { return zip((a, b) -> b - a, s, tail(s)); }
  @Fun static Ints differences() {
    return new Ints(0, Lazy.of(() -> new Ints(1, Lazy.of(() -> diff(differences())))));
  }
  @Fun static Ints weave(Ints a, Lazy<Ints> b) {
    return new Ints(a.head(), Lazy.of(() -> weave(b.get(), a.tail())));
  }
  @Fun static Ints fold() { return weave(ones(), Lazy.of(() -> fold())); }
  @Fun static Ints interleave(Ints a, Ints b) {
    return new Ints(a.head(), Lazy.of(() -> new Ints(b.head(), Lazy.of(() -> interleave(tail(a), tail(b))))));
  }
  @Fun static Ints interleaved() {
    return new Ints(1, Lazy.of(() -> interleave(interleaved(), increment(interleaved()))));
  }
  @Fun static Ints morse() {
    return new Ints(0, Lazy.of(() -> new Ints(1, Lazy.of(() -> interleave(tail(morse()), increment(tail(morse())))))));
  }
  @Fun static Ints expand(int d, Ints runs) {
    return runs.head() == 1 ? new Ints(d, Lazy.of(() -> expand(3 - d, tail(runs)))) : new Ints(d, Lazy.of(() -> new Ints(d, Lazy.of(() -> expand(3 - d, tail(runs))))));
  }
  @Fun static Ints kolakoski() {
    return new Ints(1, Lazy.of(() -> new Ints(2, Lazy.of(() -> new Ints(2, Lazy.of(() -> expand(1, tail(tail(kolakoski())))))))));
  }
  @Fun static Ints reqs() { return new Ints(0, Lazy.of(() -> resps())); }
  @Fun static Ints resps() { return scale(2, reqs()); }
  @Fun static Pair<Ints,Ints> both() {
    return new Pair<>(new Ints(0, Lazy.of(() -> both().b())), new Ints(1, Lazy.of(() -> both().a())));
  }
  @Data sealed interface Step {}
  record Get(IntFunction<Step> k) implements Step {}
  record Put(int v, Lazy<Processor> k) implements Step {}
  @Codata record Processor(Step step) {}
  @Fun static Processor copy() { return new Processor(new Get(x -> new Put(x, Lazy.of(() -> copy())))); }
  @Fun static Ints eat(Step p, Ints in) {
    return switch (p) { case Get(var k) -> eat(k.apply(in.head()), tail(in)); case Put(var v, var k) -> new Ints(v, Lazy.of(() -> eat(k.get().step(), in))); };
  }
  @Fun static Step compose(Step a, Step b) {
    return switch (a) { case Put(var v, var k) -> new Put(v, Lazy.of(() -> new Processor(compose(k.get().step(), b)))); case Get(var f) -> switch (b) { case Put(var v, var k) -> compose(f.apply(v), k.get().step()); case Get(var g) -> new Get(x -> compose(a, g.apply(x))); }; };
  }
  @Codata sealed interface Mix {}
  record Take(IntFunction<Mix> k) implements Mix {}
  record Give(int v, Lazy<Mix> k) implements Mix {}
  @Fun static Mix copyMixed() { return new Take(x -> new Give(x, Lazy.of(() -> copyMixed()))); }
  @Fun static Ints eatMixed(Mix p, Ints in) {
    return switch (p) { case Take(var k) -> eatMixed(k.apply(in.head()), tail(in)); case Give(var v, var k) -> new Ints(v, Lazy.of(() -> eatMixed(k.get(), in))); };
  }
  @Codata record Trie<A>(A v, Map<Character, Lazy<Trie<A>>> kids) {}
  @Fun static Trie<String> trie(String p) {
    var m = new HashMap<Character, Lazy<Trie<String>>>(); for (char c = 'a'; c <= 'z'; c++) { String q = p + c; m.put(c, Lazy.of(() -> trie(q))); } return new Trie<>(p, m);
  }
  @Fun static <A> A look(Trie<A> t, String k) {
    return k.isEmpty() ? t.v() : look(t.kids().get(k.charAt(0)).get(), k.substring(1));
  }
  @Fun static Ints viaGet(Supplier<Ints> t) { return new Ints(0, Lazy.of(t::get)); }
  @Fun static Ints onesByGet() { return viaGet(() -> onesByGet()); }

  static void starts(Ints s, int... expected) {
    for (int value : expected) {
      assert s.head() == value;
      s = s.tail().get();
    }
  }

  public static void main(String[] args) {
    starts(MixedCodataEval.kolakoski(), 1, 2, 2, 1, 1, 2, 1, 2, 2, 1);
    starts(MixedCodataEval.primes(2, 4), 2, 3, 5, 7, 11);
    starts(MixedCodataEval.hamming(), 1, 2, 3, 4, 6, 8, 9);
    starts(MixedCodataEval.cycle(List.of(1, 2)), 0, 1, 2, 0, 1);
    Step copy = MixedCodataEval.copy().step();
    starts(MixedCodataEval.eat(MixedCodataEval.compose(copy, copy), MixedCodataEval.natsByLazyMap()), 0, 1, 2);
    assert MixedCodataEval.look(MixedCodataEval.trie(""), "abc").equals("abc");
  }
}
