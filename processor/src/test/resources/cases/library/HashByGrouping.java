// expect: reject termination|effect|data|unsupported
// plain: diverges
// groupingBy hashes what its classifier returns.
import dev.totum.*;
import java.util.*;
import java.util.stream.*;

public class HashByGrouping {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return Stream.of(1).collect(Collectors.groupingBy(n -> key)).size();
  }

  public static void main(String[] args) {
    use(new Key(1));
  }
}
