// expect: reject termination
// plain: diverges
// indexOf finds the empty string at the end, even when it starts beyond the end.
import dev.totum.*;
import java.util.*;

public class EmptyNeedleFrom {
  @Fun static int count(String text, String needle) {
    int found = 0;
    for (int at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) found++;
    return found;
  }

  public static void main(String[] args) {
    count("ab", "");
  }
}
