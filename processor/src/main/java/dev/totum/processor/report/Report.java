package dev.totum.processor.report;

import java.util.Comparator;
import java.util.List;

/**
 * All that the report says. The JSON file is this record, component by component, so a component
 * that is renamed, removed or given another meaning needs a new {@link #VERSION}.
 *
 * @param passed whether nothing was refused or left unchecked
 */
record Report(
    int version,
    boolean passed,
    List<Function> functions,
    List<Group> groups,
    List<Assumption> assumptions,
    List<Fault> errors) {
  static final int VERSION = 1;

  enum Verdict {
    TOTAL,
    PARTIAL,
    TRUSTED,
    REFUSED,
    /** Nothing is wrong with it, but it needs something that was refused. */
    UNCHECKED
  }

  /**
   * @param file below the root of the sources, so that the report is the same in every checkout
   * @param line counted from 1; 0 in a compiled class
   */
  record Place(String file, int line) implements Comparable<Place> {
    static final Place NONE = new Place("", 0);

    @Override
    public int compareTo(Place other) {
      return Comparator.comparing(Place::file).thenComparingInt(Place::line).compare(this, other);
    }
  }

  /**
   * @param sizes what was inferred and verified of its result
   * @param restsOn the ids of the assumptions that it needs, directly or not
   */
  record Function(
      String id,
      String name,
      String signature,
      Place place,
      boolean proof,
      Verdict verdict,
      String reason,
      List<String> sizes,
      List<Loop> loops,
      List<String> restsOn) {}

  record Loop(int line, List<String> decreases) {}

  /** Functions that call each other, or one that calls itself. */
  record Group(List<String> functions, List<Call> calls) {}

  /**
   * @param keeps the measures that do not grow, though they may stay the same
   * @param refused whether an error is on this call
   */
  record Call(
      String caller,
      String callee,
      String text,
      int line,
      List<String> decreases,
      List<String> keeps,
      boolean refused) {}

  enum Kind {
    TRUSTED,
    PARTIAL,
    PARTIAL_TYPE
  }

  /** Something that is not shown total. The reason is the text in {@code @Trusted}. */
  record Assumption(
      String id, String name, Kind kind, String reason, Place place, List<Dependent> dependents) {}

  /** A function, and the next one on its shortest way to the assumption, or else the assumption. */
  record Dependent(String function, String through) {}

  record Fault(String code, Place place, String message) {}
}
