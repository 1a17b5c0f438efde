// expect: reject positivity|unsupported|effect
// plain: diverges
// toArray casts each element to the type of the array.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class CastByToArray {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    return List.of(message).toArray(new Handler[0])[0].body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByToArray::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
