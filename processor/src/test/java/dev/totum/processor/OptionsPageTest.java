package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OptionsPageTest {
  @Test
  void statesEveryOptionAndEveryLimit() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "options.md"));
    Options.NAMES.forEach(name -> assertThat(page).contains("| `-A" + name));
    for (Limit limit : Limit.values()) {
      String name = limit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      assertThat(page).contains(String.format(Locale.ROOT, "| %s | %,d |", name, limit.standard()));
    }
  }
}
