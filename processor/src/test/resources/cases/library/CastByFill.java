// expect: reject positivity|unsupported|effect
// plain: diverges
// An array that is seen as Object[] takes anything, and checks it only when running.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class CastByFill {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    Handler[] target = new Handler[1];
    Arrays.fill(target, message);
    return target[0].body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByFill::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
