import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Recursion on children that were sorted, filtered, copied or queued. */
@Fun
class Children {
  @Data record Tree(int value, List<Tree> children) {}

  @Data sealed interface Bin {}
  record Leaf() implements Bin {}
  record Fork(Bin left, int key, Bin right) implements Bin {}

  @Data sealed interface Seq<A> {}
  record Nil<A>() implements Seq<A> {}
  record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

  @Data sealed interface Expr {}
  record Num(int value) implements Expr {}
  record Op(char sign, Expr left, Expr right) implements Expr {}

  static int sortedChildren(Tree tree) {
    List<Tree> ordered = new ArrayList<>(tree.children());
    ordered.sort(Comparator.comparingInt(Tree::value));
    int sum = 0;
    for (Tree child : ordered) sum += sortedChildren(child);
    return sum;
  }

  static int streamInLocal(Tree tree) {
    Stream<Tree> big = tree.children().stream().filter(child -> child.value() > 0);
    return big.mapToInt(child -> streamInLocal(child)).sum();
  }

  static int collected(Tree tree) {
    var kept = tree.children().stream().sorted(Comparator.comparingInt(Tree::value)).collect(Collectors.toList());
    int sum = 0;
    for (var child : kept) sum += collected(child);
    return sum + List.copyOf(tree.children()).reversed().stream().mapToInt(c -> collected(c)).sum();
  }

  static List<Tree> positive(List<Tree> trees) {
    List<Tree> out = new ArrayList<>();
    for (Tree tree : trees) if (tree.value() > 0) out.add(tree);
    return out;
  }

  static int pickedChildren(Tree tree) {
    int sum = 1;
    for (Tree child : positive(tree.children())) sum += pickedChildren(child);
    return sum;
  }

  static List<Expr> parts(Expr e) {
    return switch (e) { case Num n -> List.of(); case Op(var s, var l, var r) -> List.of(l, r); };
  }

  static int childrenOf(Expr e) {
    int count = 1;
    for (Expr part : parts(e)) count += childrenOf(part);
    return count + parts(e).stream().mapToInt(p -> childrenOf(p)).sum();
  }

  static int grandchildren(Tree tree) {
    return tree.children().stream().flatMap(c -> c.children().stream()).mapToInt(g -> grandchildren(g)).sum();
  }

  static int mappedChildren(Tree tree) {
    return tree.children().stream().map(Tree::children).flatMap(List::stream).mapToInt(g -> mappedChildren(g)).sum();
  }

  static int withItself(Tree tree) {
    List<Tree> all = new ArrayList<>(tree.children());
    all.add(tree);
    int sum = 0;
    for (Tree each : all) sum += withItself(each); // termination: withItself
    return sum;
  }

  static Stream<Tree> lazyWalk(Tree t) { return Stream.concat(Stream.of(t), t.children().stream().flatMap(Children::lazyWalk)); }

  static Tree deepest(Tree t) { return t.children().isEmpty() ? t : deepest(Collections.max(t.children(), Comparator.comparingInt(Tree::value))); }

  static int worklist(Tree root) {
    Deque<Tree> pending = new ArrayDeque<>();
    pending.push(root);
    int sum = 0;
    while (!pending.isEmpty()) {
      Tree next = pending.pop();
      sum += next.value();
      for (Tree child : next.children()) pending.push(child);
    }
    return sum;
  }

  static List<Integer> breadthFirst(Tree root) {
    Queue<Tree> pending = new ArrayDeque<>(List.of(root));
    List<Integer> out = new ArrayList<>();
    while (!pending.isEmpty()) {
      Tree next = pending.poll();
      out.add(next.value());
      pending.addAll(next.children());
    }
    return out;
  }

  static int binaryWorklist(Bin root) {
    Deque<Bin> pending = new ArrayDeque<>();
    pending.push(root);
    int sum = 0;
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Fork(var left, var key, var right)) {
        sum += key;
        pending.push(right);
        pending.push(left);
      }
    }
    return sum;
  }

  static int levels(Tree root) {
    int depth = 0;
    List<Tree> level = List.of(root);
    while (!level.isEmpty()) {
      List<Tree> next = new ArrayList<>();
      for (Tree tree : level) next.addAll(tree.children());
      level = next;
      depth++;
    }
    return depth;
  }

  static void requeue(Tree root) {
    Deque<Tree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) { // termination: requeue
      Tree next = pending.pop();
      pending.addAll(next.children());
      if (next.value() > 0) pending.add(next);
    }
  }

  static <A, B> Seq<B> map(Function<A, B> f, Seq<A> xs) {
    return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(f.apply(x), map(f, rest)) : new Nil<>();
  }

  @Data record Rose(Seq<Rose> children) {}

  static Rose mirror(Rose rose) { return new Rose(map(child -> mirror(child), rose.children())); }

  static int shrink(Seq<Integer> xs) { return xs instanceof Cons<Integer>(var x, var rest) ? shrink(map(y -> y - x, rest)) : 0; }

  static <A, B> B fold(List<A> xs, B seed, BiFunction<B, A, B> f) {
    B result = seed;
    for (A x : xs) result = f.apply(result, x);
    return result;
  }

  static int userFold(Tree tree) { return fold(tree.children(), 1, (sum, child) -> sum + userFold(child)); }

  static Tree mapChildren(Tree tree, UnaryOperator<Tree> f) { return new Tree(tree.value(), tree.children().stream().map(f).toList()); }

  static Tree bottomUp(Tree tree, UnaryOperator<Tree> f) { return f.apply(mapChildren(tree, child -> bottomUp(child, f))); }

  static Tree alsoSelf(Tree tree, UnaryOperator<Tree> f) {
    UnaryOperator<Tree> same = Objects.requireNonNull(f);
    return same.apply(mapChildren(tree, f));
  }

  static Tree throughCopy(Tree tree) { return alsoSelf(tree, each -> throughCopy(each)); } // termination: may never end

  static Bin withoutLeast(Bin t) {
    if (!(t instanceof Fork(var l, var k, var r))) return t;
    return l instanceof Fork ? new Fork(withoutLeast(l), k, r) : r;
  }

  static int drain(Bin t) { return t instanceof Fork ? 1 + drain(withoutLeast(t)) : 0; }

  static Bin meld(Bin a, Bin b) {
    if (!(a instanceof Fork(var al, var x, var ar))) return b;
    if (!(b instanceof Fork(var bl, var y, var br))) return a;
    return x <= y ? new Fork(meld(ar, b), x, al) : new Fork(meld(br, a), y, bl);
  }

  static int heapSort(Bin t) { return t instanceof Fork(var l, var k, var r) ? k + heapSort(meld(l, r)) : 0; }
}
