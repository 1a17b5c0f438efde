// expect: reject termination|effect|data|unsupported
// plain: diverges
// The static type Object does not stop the override from running.
import dev.totum.*;
import java.util.*;

public class HashByObject {
  @Data record Key(int id) {
    @Override public int hashCode() { return use(this); }
  }

  @Fun static int use(Key key) {
    return ((Object) key).hashCode();
  }

  @Fun static int start() { return use(new Key(1)); }

  public static void main(String[] args) {
    start();
  }
}
