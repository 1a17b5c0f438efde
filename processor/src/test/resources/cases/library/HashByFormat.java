// expect: reject termination|effect|data|unsupported
// plain: diverges
// The %h conversion calls hashCode.
import dev.totum.*;
import java.util.*;

public class HashByFormat {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return "%h".formatted(key).length();
  }

  @Fun static int start() { return use(new Key(1)); }

  public static void main(String[] args) {
    start();
  }
}
