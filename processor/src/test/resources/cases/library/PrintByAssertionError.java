// expect: reject termination|effect|data|unsupported
// plain: diverges
// The constructor of AssertionError prints its argument.
import dev.totum.*;
import java.util.*;

public class PrintByAssertionError {
  @Data record Key(int id) {
    @Override public String toString() { return "" + use(this); }
  }

  @Fun static int use(Key key) {
    return new AssertionError(key).getMessage().length();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
