// expect: reject termination|effect|data|unsupported
// plain: diverges
// A record that implements a JDK interface is called back through it.
import dev.totum.*;
import java.util.*;

public class OwnCharSequence {
  @Data record Endless(int seed) implements CharSequence {
    @Override public int length() { return measure(this); }
    @Override public char charAt(int index) { return 'a'; }
    @Override public CharSequence subSequence(int from, int to) { return this; }
  }

  @Fun static int measure(CharSequence text) { return text.length(); }

  @Fun static int start() { return measure(new Endless(0)); }

  public static void main(String[] args) {
    start();
  }
}
