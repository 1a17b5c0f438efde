package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.TerminationProblem.Aspect;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.NothingDecreases;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Guesses the likeliest fix, from how the variables change and from what the code tests.
 *
 * @param conditions those in the loop, or in the method that makes the call
 * @param resized the containers whose length is tested, and may grow
 */
record TerminationAdvice(List<Change> changes, List<Condition> conditions, List<String> resized) {
  private static final String GUARD =
      "Test a number against a bound with < or >, and move it towards that bound every time";

  /** The arguments are those of the blamed call, as written. */
  String forRecursion(NothingDecreases problem, List<String> arguments) {
    return forGrowth()
        .or(this::forOverwritten)
        .or(() -> forCounter("call"))
        .or(this::forUnfollowed)
        .or(() -> forParts(problem, arguments))
        .or(this::forMissingBase)
        .orElseGet(
            () -> {
              if (has(Aspect.SIZE)) {
                return "Match on a parameter and recurse on one of its parts";
              }
              if (has(Aspect.LENGTH)) {
                return "Make sure that each call gets something strictly shorter";
              }
              return has(Aspect.VALUE)
                  ? GUARD
                  : "Make sure that this is the method you mean, pass it something smaller";
            });
  }

  String forLoop() {
    return forGrowth()
        .or(this::forUnfollowed)
        .or(() -> forCounter("round"))
        .orElseGet(
            () -> {
              if (changes.stream().anyMatch(c -> c.aspect() == Aspect.SIZE && isTested(c))) {
                return "Move on to a part of the data in every round";
              }
              return conditions.stream()
                  .filter(condition -> !condition.names().isEmpty())
                  .findFirst()
                  .filter(
                      first ->
                          changes.stream()
                              .allMatch(
                                  c ->
                                      !first.names().contains(c.parameter())
                                          || c.relation() == Relation.IDENTICAL
                                          || c.relation() == Relation.SAME_SIZE))
                  .map(first -> "Let every round change what " + first.text() + " tests")
                  .orElse(GUARD);
            });
  }

  boolean isTested(Change change) {
    return conditions.stream().anyMatch(test -> test.names().contains(change.parameter()));
  }

  private Optional<String> forGrowth() {
    for (String container : resized) {
      String name = Pattern.quote(container);
      if (tests("!?" + name + "\\.(add|contains|containsKey)\\(.*")) {
        return Optional.of(
            "Totum knows no bound on what %s can come to hold, so keep a set of what is still to be visited and test what its remove returns, count the steps up to a bound"
                .formatted(container));
      }
      if (tests("!" + name + "\\.isEmpty\\(\\)")) {
        return Optional.of(
            "Add to %s only parts of what was just taken from it, each once, as addAll or a for-each does, count the steps up to a bound"
                .formatted(container));
      }
    }
    if (!resized.isEmpty()) {
      return Optional.of(
          "Read the length of %s once beforehand, write to a new collection, count the steps up to a bound"
              .formatted(resized.getFirst()));
    }
    return changes.stream()
            .anyMatch(
                c ->
                    c.aspect() == Aspect.FLOATING
                        && c.relation() != Relation.IDENTICAL
                        && isTested(c))
        ? Optional.of("Count the steps with an int or a long, up to a bound")
        : Optional.empty();
  }

  private boolean tests(String pattern) {
    return conditions.stream().anyMatch(test -> test.text().matches(pattern));
  }

  private Optional<String> forUnfollowed() {
    if (tests(".*(\\w\\[0] *[<>].*|[(\\[]\\w+\\[0][)\\]].*)")) {
      return Optional.of(
          "Totum does not follow a position that is kept in an array, so pass it on and return it"
              + " in a record, take the input off a Deque");
    }
    return tests(".*[<>].*\\bMath\\.(sqrt|pow|log|floor|ceil)\\(.*")
        ? Optional.of(
            "Totum does not follow a floating-point bound, so compare whole numbers, as in i <= n /"
                + " i")
        : Optional.empty();
  }

  private Optional<String> forOverwritten() {
    return changes.stream().anyMatch(change -> change.relation() == Relation.OVERWRITTEN)
        ? Optional.of("Write only to a new collection, which a private method may also be handed")
        : Optional.empty();
  }

  private Optional<String> forCounter(String step) {
    List<Change> counters =
        changes.stream()
            .filter(
                c ->
                    ChangeWording.movesANumber(c) && c.other().equals(c.parameter()) && isTested(c))
            .toList();
    for (Change counter : counters) {
      for (Condition test : conditions) {
        Optional<String> safer = test.equation().flatMap(equation -> inequality(counter, equation));
        if (safer.isPresent()) {
          return Optional.of(
              "Write %s in place of %s, which %s can miss"
                  .formatted(safer.get(), test.text(), counter.parameter()));
        }
      }
    }
    return counters.stream()
        .findFirst()
        .map(
            counter ->
                "Let every %s move %s towards a bound that is tested with < or >"
                    .formatted(step, counter.parameter()));
  }

  private static Optional<String> inequality(Change counter, Condition.Equation equation) {
    String name = counter.parameter();
    if (!equation.left().equals(name) && !equation.right().equals(name)) {
      return Optional.empty();
    }
    boolean falls = counter.relation() == Relation.SMALLER;
    String operator = equation.equal() ? (falls ? "<=" : ">=") : (falls ? ">" : "<");
    String bound = equation.left().equals(name) ? equation.right() : equation.left();
    return Optional.of(name + " " + operator + " " + bound);
  }

  private static Optional<String> forParts(NothingDecreases problem, List<String> arguments) {
    List<Change> last = problem.cycle().getLast().changes();
    List<Part> parts =
        problem.parts().stream()
            .filter(
                part ->
                    last.stream()
                        .noneMatch(
                            c ->
                                c.relation() == Relation.SMALLER
                                    && c.other().equals(part.parameter())))
            .toList();
    if (parts.isEmpty()) {
      return problem.parts().isEmpty()
          ? Optional.empty()
          : Optional.of("Let one argument shrink without another call making up for it");
    }
    for (Part part : parts) {
      Pattern inside = Pattern.compile("(?<![\\w.])" + Pattern.quote(part.variable()) + "\\b");
      if (arguments.stream()
          .anyMatch(
              a ->
                  !a.startsWith("new ")
                      && !a.equals(part.variable())
                      && inside.matcher(a).find())) {
        return Optional.of(
            "Pass something that is no larger than %s, count the steps down with a number"
                .formatted(part.variable()));
      }
    }
    Part part = parts.getFirst();
    return Optional.of(
        "Recurse on a part of %s, such as %s".formatted(part.parameter(), part.variable()));
  }

  private Optional<String> forMissingBase() {
    return changes.stream()
        .filter(ChangeWording::movesANumber)
        .findFirst()
        .map(
            counter ->
                conditions.isEmpty()
                    ? "Add a base case that returns when %s is %s a bound"
                        .formatted(
                            counter.parameter(),
                            counter.relation() == Relation.SMALLER ? "below" : "above")
                    : GUARD);
  }

  private boolean has(Aspect aspect) {
    return changes.stream().anyMatch(change -> change.aspect() == aspect);
  }
}
