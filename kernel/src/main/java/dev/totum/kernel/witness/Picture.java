package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import java.util.List;
import java.util.Optional;

/**
 * All that a run can find out about a value at one moment. Two runs that start from equal pictures
 * do the same.
 */
public sealed interface Picture {
  /** The identity of a value that cannot change, so that sharing it makes no difference. */
  int UNSHARED = -1;

  /** A number, a character, a boolean or a string. */
  record Plain(Object value) implements Picture {}

  record Null() implements Picture {}

  record Built(Declaration.Constructor constructor, List<Picture> fields) implements Picture {}

  /**
   * A value of the JDK with others inside. A map has each key followed by its value.
   *
   * @param kind the simple name of its class, or List, Set, Map, Entry or Optional if it is fixed
   * @param identity the same for two parts of a state only if they are one object
   * @param fixed whether nothing may write to it any more
   */
  record Container(String kind, int identity, boolean fixed, List<Picture> parts)
      implements Picture {}

  /** A function that was given as an input. With no result, it gives back its argument. */
  record Given(int arity, Optional<Picture> result) implements Picture {}

  /** A value that has no expression in Java, such as a closure. */
  record Hidden(Object kind, int identity, List<Picture> parts) implements Picture {}

  /** Any value of a set, or any contents of a container. */
  record Any(Spread spread, int identity) implements Picture {}
}
