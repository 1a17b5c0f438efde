// expect: reject termination|effect|data|unsupported
// plain: diverges
// The %s conversion calls toString.
import dev.totum.*;
import java.util.*;

public class PrintByFormat {
  @Data record Key(int id) {
    @Override public String toString() { return "" + use(this); }
  }

  @Fun static int use(Key key) {
    return "%s".formatted(key).length();
  }

  @Fun static int start() { return use(new Key(1)); }

  public static void main(String[] args) {
    start();
  }
}
