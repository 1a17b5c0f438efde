// expect: reject termination|effect|data|unsupported
// plain: diverges
// Objects.hash sees its arguments as an Object[].
import dev.totum.*;
import java.util.*;

public class HashByVarargs {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return Objects.hash(key, 1);
  }

  @Fun static int start() { return use(new Key(1)); }

  public static void main(String[] args) {
    start();
  }
}
