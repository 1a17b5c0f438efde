package dev.totum.processor.library;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DescriptionTest {
  private static final Description SAMPLE =
      new Description(
          new TreeMap<>(Map.of("p.Größe", "ab", "p.Größe$Inner", "cd")),
          new TreeMap<>(Map.of("Größe#0", "ef")),
          "package p;\r\nclass Größe {}\nsource\n");

  @Example
  void readsWhatItWrote() throws Description.Unreadable {
    assertThat(Description.parse(SAMPLE.toBytes())).isEqualTo(SAMPLE);
  }

  @Property(tries = 2000, seed = "1")
  void noticesAnyChangedByte(
      @ForAll @IntRange(max = 9999) int at, @ForAll @IntRange(min = 1, max = 255) int flipped) {
    byte[] bytes = SAMPLE.toBytes();
    bytes[at % bytes.length] ^= (byte) flipped;
    assertThrows(Description.Unreadable.class, () -> Description.parse(bytes));
  }

  @Example
  void noticesAnyMissingEnd() {
    byte[] bytes = SAMPLE.toBytes();
    for (int length = 0; length < bytes.length; length++) {
      byte[] start = Arrays.copyOf(bytes, length);
      assertThrows(Description.Unreadable.class, () -> Description.parse(start));
    }
  }

  /** The checksum is made to fit, so that the text reaches the rest of the reader. */
  @Property(tries = 2000, seed = "2")
  void readsOrRefusesAnyLines(@ForAll("lines") List<String> lines) throws Description.Unreadable {
    String content = "\n" + String.join("\n", lines);
    byte[] bytes =
        ("totum description 1\n" + Description.digest(content.getBytes(UTF_8)) + content)
            .getBytes(UTF_8);
    Description read;
    try {
      read = Description.parse(bytes);
    } catch (Description.Unreadable refused) {
      assertThat(refused).hasMessageThat().isEqualTo("is damaged");
      return;
    }
    assertThat(Description.parse(read.toBytes())).isEqualTo(read);
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(
            "source",
            "source",
            "class ab C",
            "links ab C#0",
            "class",
            "links  ",
            "class a b c",
            "",
            "\r",
            "\0")
        .list()
        .ofMaxSize(6);
  }
}
