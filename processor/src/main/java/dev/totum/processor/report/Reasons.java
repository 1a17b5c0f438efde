package dev.totum.processor.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
/** Says in a sentence why a function is total. */
final class Reasons {
  /** Of more measures than this, the group's picture gives the better account. */
  private static final int MOST_MEASURES = 4;

  private Reasons() {}

  static String ofTotal(Optional<Report.Group> group, List<Report.Loop> loops, boolean codata) {
    List<String> clauses = new ArrayList<>();
    group.ifPresent(found -> clauses.add(recursion(found, codata)));
    if (!loops.isEmpty()) {
      clauses.add(loops(loops));
    }
    if (clauses.isEmpty()) {
      return "It does not recurse, and all that it calls or walks through ends.";
    }
    String sentence = String.join("; ", clauses) + ".";
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static String recursion(Report.Group group, boolean codata) {
    List<Report.Call> calls = group.calls();
    List<String> measures = calls.stream().flatMap(c -> c.decreases().stream()).distinct().toList();
    Optional<String> common =
        measures.stream()
            .filter(measure -> calls.stream().allMatch(c -> c.decreases().contains(measure)))
            .findFirst();
    int others = group.functions().size() - 1;
    String cycle =
        others == 0
            ? "chain of recursive calls"
            : "cycle of calls through it and " + (others == 1 ? "one other" : others + " others");
    if (common.isPresent()) {
      return "every " + (others == 0 ? "recursive call" : cycle) + " decreases " + common.get();
    }
    if (codata && calls.stream().anyMatch(call -> call.decreases().isEmpty())) {
      return "it is productive: every " + cycle + " ends, or yields a constructor before it is read";
    }
    if (measures.isEmpty()) {
      return "no " + cycle + " can go on for ever, given the tests on the way";
    }
    return "every " + cycle + " ends, since it decreases "
        + (measures.size() > MOST_MEASURES ? "a measure" : String.join(" or ", measures));
  }

  private static String loops(List<Report.Loop> loops) {
    List<String> measures =
        loops.stream().flatMap(loop -> loop.decreases().stream().limit(1)).distinct().toList();
    String subject = loops.size() == 1 ? "its loop" : "each of its " + loops.size() + " loops";
    return measures.isEmpty() || measures.size() > MOST_MEASURES
        ? subject + " ends"
        : subject + " decreases " + String.join(" or ", measures);
  }
}
