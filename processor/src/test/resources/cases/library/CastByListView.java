// expect: reject positivity|unsupported|effect
// plain: diverges
// A list over an array stores into it at a wider type.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class CastByListView {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    Handler[] target = new Handler[1];
    Arrays.<Object>asList(target).set(0, message);
    return target[0].body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByListView::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
