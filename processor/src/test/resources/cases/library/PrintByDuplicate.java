// expect: reject termination|effect|data|unsupported
// plain: diverges
// The message about a duplicate key calls toString.
import dev.totum.*;
import java.util.*;

public class PrintByDuplicate {
  @Data record Key(int id) {
    @Override public String toString() { return "" + use(this); }
  }

  @Fun static int use(Key key) {
    return Set.of(key, key).size();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
