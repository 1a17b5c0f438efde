// expect: reject positivity|unsupported|effect
// plain: diverges
// Class.cast is a cast, also as a method reference.
import dev.totum.*;
import java.util.*;
import java.util.function.*;

public class CastByClass {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    return Optional.of(message).map(Handler.class::cast).orElseThrow().body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByClass::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
