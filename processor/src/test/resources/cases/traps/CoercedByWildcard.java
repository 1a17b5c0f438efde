// expect: reject unsupported
// plain: throws
// A null of the type Below<U, ? super T> convinces javac that every T is a U, with no warning.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

@Fun
public class CoercedByWildcard {
  record Below<A, B extends A>() {}

  static <A, B extends A> Function<B, A> widen(Below<A, B> evidence) {
    return value -> value;
  }

  static <T, U> U coerce(T value) {
    Map<String, Below<U, ? super T>> none = new HashMap<>(); // <--
    return widen(none.get("")).apply(value); // <--
  }

  static Object omega() {
    Function<Object, Object> self =
        x -> CoercedByWildcard.<Object, Function<Object, Object>>coerce(x).apply(x);
    return self.apply(self);
  }

  public static void main(String[] args) {
    omega();
  }
}
