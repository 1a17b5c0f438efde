// expect: reject termination|effect|data|unsupported
// plain: diverges
// The collector hashes the elements.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class HashByToSet {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return Stream.of(key).collect(Collectors.toSet()).size();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
