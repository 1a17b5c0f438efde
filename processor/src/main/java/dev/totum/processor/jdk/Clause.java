package dev.totum.processor.jdk;

import java.util.Arrays;
import java.util.List;

/**
 * One statement of the table about a member.
 *
 * @param text as written
 * @param subjects the values that the verb is about, by their names in the table
 */
record Clause(String text, Verb verb, List<String> subjects) {
  /** What a clause says. One that starts with no other verb's words is a fact. */
  enum Verb {
    WRITES("writes"),
    KEEPS("keeps"),
    COPIES("copies"),
    VIEWS("views"),
    FRESH("fresh"),
    FEEDS("feeds"),
    WALKS("walks"),
    HANDS("hands"),
    COMPARES("compares"),
    HASHES("hashes"),
    PRINTS("prints"),
    ORDERS("orders"),
    PROVIDED_CAST("provided cast"),
    PROVIDED_NEW("provided new"),
    PROVIDED_INTERNAL("provided internal"),
    PROVIDED_PLAIN("provided plain"),
    PROVIDED_FOUND("provided found"),
    PROVIDED_READ("provided read"),
    FACT("");

    private final String words;

    Verb(String words) {
      this.words = words;
    }
  }

  static Clause parse(String text) {
    for (Verb verb : Verb.values()) {
      if ((text + " ").startsWith(verb.words + " ")) {
        String[] subjects = text.substring(verb.words.length()).split(" ", -1);
        return new Clause(text, verb, Arrays.stream(subjects).filter(s -> !s.isEmpty()).toList());
      }
    }
    return new Clause(text, Verb.FACT, List.of());
  }
}
