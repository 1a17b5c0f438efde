// expect: reject termination|effect|data|unsupported
// plain: diverges
// The JDK calls an overridden getMessage when one exception wraps another.
import dev.totum.*;
import java.util.*;

public class OwnMessage {
  static final class Odd extends RuntimeException {
    @Override public String getMessage() { return describe(); }
  }

  @Fun static String describe() { return new IllegalStateException(new Odd()).getMessage(); }

  public static void main(String[] args) {
    describe();
  }
}
