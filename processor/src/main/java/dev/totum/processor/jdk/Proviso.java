package dev.totum.processor.jdk;

/** Something to be checked at a call before the description of a JDK member holds. */
public sealed interface Proviso {
  /**
   * It casts values unseen, to its result type or to the elements of the array that it writes. That
   * would recover a function from an {@code Object}, so it needs the same check as a written cast.
   */
  record Cast() implements Proviso {}

  /**
   * It fills what this callback returns, which must therefore be a constructor reference: a lambda
   * could return a collection that is in use.
   */
  record NewContainer(int valueIndex) implements Proviso {}

  /** It keeps its last argument, a comparator, and runs it in calls that do not show it. */
  record PlainComparator() implements Proviso {}

  /**
   * It removes a key by looking it up, which a hash table may fail to do if compareTo is no order.
   */
  record KeysAreFound() implements Proviso {}

  /**
   * It shows an array as a list, whose {@code set} would store a value without the check that a
   * write to the array gets.
   */
  record ReadOnlyView() implements Proviso {}

  /** Only code that the translator makes up may call it: what it returns has hidden writes. */
  record Internal() implements Proviso {}
}
