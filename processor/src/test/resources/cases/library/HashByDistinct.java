// expect: reject termination|effect|data|unsupported
// plain: diverges
// distinct hashes the elements.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class HashByDistinct {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return Stream.of(key, key).distinct().toList().size();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
