// expect: accept
import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class StreamsInLocals {
  @Fun static List<String> trimmed(List<String> words) {
    Stream<String> full = words.stream().filter(word -> !word.isEmpty());
    List<String> out = new ArrayList<>();
    full.map(String::trim).forEach(out::add);
    return out;
  }

  /** A lambda elsewhere that writes a shared list does not count against the stream above. */
  @Fun static Consumer<String> appender(List<String> log) {
    return line -> log.add(line);
  }

  public static void main(String[] args) {
    assert StreamsInLocalsEval.trimmed(List.of(" a", "", "b ")).equals(List.of("a", "b"));
  }
}
