package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.DomainProblem;

/** Explains why nothing can be proved about the termination of a partial function. */
record DomainWording(SourceText source) {
  Refusal of(DomainProblem problem) {
    DomainProblem.Obstacle obstacle = problem.obstacle();
    String culprit =
        obstacle.function().equals(problem.function())
            ? "It"
            : "It calls " + obstacle.function() + ", which";
    String why =
        switch (obstacle.reason()) {
          case UNRESTRICTED_TYPE ->
              " uses a @Partial type, whose values can loop with no call in sight.\n"
                  + "Hold code as data in a @Data type instead of as a function.";
          case WRITE ->
              " changes a container in %s, and a proof speaks only of values.\n"
                      .formatted(source.quote(obstacle.span()))
                  + "Return what it collects instead.";
          case HANDLER ->
              " catches an exception, so its path does not follow from its arguments.\n"
                  + "Test for the failure instead, or move the try into a @Fun method.";
          case ITERATION ->
              " walks a JDK collection or stream, which has no constructors to reason by.\n"
                  + "Move the walk into a @Fun method, or recurse on a @Data list.";
          case LOOP ->
              " has a loop, which a proposition cannot name.\n"
                  + "Write the loop as a method that calls itself.";
          case PARTIAL_LAMBDA ->
              " runs partial code in %s, which would have to end on every argument.\n"
                      .formatted(source.quote(obstacle.span()))
                  + "Replace the lambda with a @Partial method that takes all its arguments and is"
                  + " called directly.";
          case TOO_MANY_PATHS ->
              " has too many paths to list.\n"
                  + "Move the branches that make no partial call into @Fun methods.";
          case UNCHECKED ->
              " has a domain predicate that Totum could not check.\nSplit it into smaller methods.";
        };
    return new Refusal(
        Code.TYPE,
        problem.span(),
        "no proof can show that %s ends\n%s%s It can still be run with fuel."
            .formatted(problem.function(), culprit, why));
  }
}
