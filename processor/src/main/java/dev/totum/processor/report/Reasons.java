package dev.totum.processor.report;

import dev.totum.processor.diagnostics.JavaSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in a sentence why a function is total. Names and measures stand between backticks. */
final class Reasons {
  /** Of more names or measures than this, the group's picture gives the better account. */
  private static final int MOST_NAMED = 3;

  private Reasons() {}

  /** The names are those of the functions in its group, if it has one. */
  static String ofTotal(
      List<String> names, List<Report.Call> calls, List<Report.Loop> loops, boolean codata) {
    List<String> clauses = new ArrayList<>();
    if (!calls.isEmpty()) {
      clauses.add(recursion(names, calls, codata));
    }
    if (!loops.isEmpty()) {
      clauses.add(loops(loops));
    }
    if (clauses.isEmpty()) {
      return "It does not recurse, and all that it calls or walks through ends.";
    }
    String sentence = String.join("; ", clauses) + ".";
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static String recursion(List<String> names, List<Report.Call> calls, boolean codata) {
    List<String> measures =
        calls.stream().flatMap(call -> call.decreases().stream().limit(1)).distinct().toList();
    Optional<String> common =
        calls.getFirst().decreases().stream()
            .filter(measure -> calls.stream().allMatch(c -> c.decreases().contains(measure)))
            .findFirst();
    String subject =
        names.size() == 1
            ? (common.isPresent() ? "recursive call" : "cycle of recursive calls")
            : "cycle of calls among "
                + (names.size() > MOST_NAMED
                    ? "the " + names.size() + " functions of its group"
                    : JavaSyntax.enumeration(names.stream().map(Reasons::code).toList()));
    if (common.isPresent()) {
      return "every " + subject + " decreases " + code(common.get());
    }
    if (codata && calls.stream().anyMatch(call -> call.decreases().isEmpty())) {
      return "it is productive: each constructor of its result takes finitely many steps";
    }
    return measures.isEmpty()
        ? "no " + subject + " can repeat for ever, given the tests on the way"
        : "every " + subject + " decreases " + oneOf(measures);
  }

  private static String loops(List<Report.Loop> loops) {
    List<String> measures =
        loops.stream().flatMap(loop -> loop.decreases().stream().limit(1)).distinct().toList();
    String subject = loops.size() == 1 ? "its loop" : "each of its " + loops.size() + " loops";
    return subject + (measures.isEmpty() ? " ends" : " decreases " + oneOf(measures));
  }

  private static String oneOf(List<String> measures) {
    return measures.size() > MOST_NAMED
        ? "a measure"
        : measures.stream().map(Reasons::code).collect(Collectors.joining(" or "));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
