package dev.totum.samples.streams;

import dev.totum.Codata;
import dev.totum.Fun;
import dev.totum.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A stream with no end. */
@Codata
public record Endless<A>(A head, Lazy<Endless<A>> tail) {
  /** Totum sees that this only delays {@code rest}, so a call in there counts as guarded. */
  @Fun
  public static <A> Endless<A> of(A head, Supplier<Endless<A>> rest) {
    return new Endless<>(head, Lazy.of(rest));
  }

  @Fun
  public static <A> Endless<A> iterate(A seed, UnaryOperator<A> next) {
    return of(seed, () -> iterate(next.apply(seed), next));
  }

  @Fun
  public Endless<A> rest() {
    return tail.get();
  }

  @Fun
  public <B> Endless<B> map(Function<A, B> change) {
    return of(change.apply(head), () -> rest().map(change));
  }

  @Fun
  public <B, C> Endless<C> zipWith(Endless<B> other, BiFunction<A, B, C> combine) {
    return of(combine.apply(head, other.head()), () -> rest().zipWith(other.rest(), combine));
  }

  @Fun
  public Endless<A> drop(int count) {
    return count <= 0 ? this : rest().drop(count - 1);
  }

  @Fun
  public List<A> take(int count) {
    List<A> taken = new ArrayList<>();
    Endless<A> next = this;
    for (int i = 0; i < count; i++) {
      taken.add(next.head());
      next = next.rest();
    }
    return taken;
  }
}
