package dev.totum.processor.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is stored beside a top-level class. docs/libraries.md has the format.
 *
 * @param classes for the class and its members, by binary name, a digest of the class file
 * @param links for each member, a digest of what the names in it stood for
 * @param source the class, without the bodies that checked code cannot reach
 */
public record Description(
    SortedMap<String, String> classes, SortedMap<String, String> links, String source) {
  public static final String SUFFIX = ".totum";

  private static final int FORMAT = 1;
  private static final String HEADER = "totum description ";
  private static final String SOURCE = "\nsource\n";

  /** Says why a description cannot be used, in words that follow "its description". */
  public static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason);
    }
  }

  public byte[] toBytes() {
    StringBuilder content = new StringBuilder();
    classes.forEach(
        (name, digest) -> content.append("\nclass ").append(digest).append(' ').append(name));
    links.forEach(
        (name, digest) -> content.append("\nlinks ").append(digest).append(' ').append(name));
    content.append(SOURCE).append(source);
    return (HEADER + FORMAT + "\n" + digest(content.toString().getBytes(UTF_8)) + content)
        .getBytes(UTF_8);
  }

  public static Description parse(byte[] bytes) throws Unreadable {
    String[] parts = new String(bytes, UTF_8).split("\n", 3);
    if (!parts[0].matches(HEADER + "[1-9]\\d{0,8}")) {
      throw damaged();
    }
    int format = Integer.parseInt(parts[0].substring(HEADER.length()));
    if (format > FORMAT) {
      throw new Unreadable("has format " + format + ", which needs a newer Totum than this one");
    }
    String content = "\n" + parts[parts.length - 1];
    int end = content.indexOf(SOURCE);
    if (parts.length < 3 || end < 0 || !parts[1].equals(digest(content.getBytes(UTF_8)))) {
      throw damaged();
    }
    SortedMap<String, String> classes = new TreeMap<>();
    SortedMap<String, String> links = new TreeMap<>();
    for (String line : content.substring(0, end).lines().skip(1).toList()) {
      String[] words = line.split(" ", 3);
      if (words.length < 3 || !words[0].matches("class|links")) {
        throw damaged();
      }
      (words[0].equals("class") ? classes : links).put(words[2], words[1]);
    }
    return new Description(classes, links, content.substring(end + SOURCE.length()));
  }

  public static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static Unreadable damaged() {
    return new Unreadable("is damaged");
  }
}
