// expect: reject positivity|unsupported|effect
// plain: diverges
// An array constructor gives a stream a narrower type.
import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class CastByGenerator {
  @Data record Handler(ToIntFunction<Object> body) {}

  @Fun static int deliver(Object message) {
    return Stream.of(message).toArray(Handler[]::new)[0].body().applyAsInt(message);
  }

  @Fun static int start() { return deliver(new Handler(CastByGenerator::deliver)); }

  public static void main(String[] args) {
    start();
  }
}
