// expect: reject positivity|unsupported|effect
// plain: diverges
// arraycopy casts each element to the type of its target.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class CastByArrayCopy {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    Handler[] target = new Handler[1];
    System.arraycopy(new Object[] {message}, 0, target, 0, 1);
    return target[0].body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByArrayCopy::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
