package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.problem.ProofProblem;
import java.util.ArrayList;
import java.util.List;

/** Words the indices, conditions and proofs that do not hold. */
final class ProofWording {
  private static final int MOST_FACTS = 12;

  private ProofWording() {}

  static Refusal of(ProofProblem problem) {
    return switch (problem) {
      case ProofProblem.Unproved unproved -> of(unproved);
      case ProofProblem.Unusable unusable -> of(unusable);
    };
  }

  private static Refusal of(ProofProblem.Unproved problem) {
    List<String> lines = new ArrayList<>(List.of(headline(problem)));
    if (problem.purpose() != ProofProblem.Purpose.IMPOSSIBLE) {
      lines.add("  goal:  " + NodeSyntax.of(problem.goal()));
    }
    List<Node> evaluated = problem.evaluated();
    boolean isPlain =
        evaluated.equals(problem.goal().arguments())
            && !(problem.goal().head() instanceof Head.Equal);
    if (evaluated.size() == 2 && !isPlain) {
      lines.add("  left:  " + NodeSyntax.of(evaluated.getFirst()));
      lines.add("  right: " + NodeSyntax.of(evaluated.getLast()));
    } else if (evaluated.size() == 1) {
      lines.add("  stuck: " + NodeSyntax.of(evaluated.getFirst()));
    }
    List<Node> facts = problem.facts();
    int first = Math.max(0, facts.size() - MOST_FACTS);
    if (facts.isEmpty() || first > 0) {
      lines.add("  facts: " + (first > 0 ? first + " earlier ones, and" : "none"));
    }
    for (int i = first; i < facts.size(); i++) {
      lines.add((i == 0 ? "  facts: " : "         ") + NodeSyntax.of(facts.get(i)));
    }
    if (wraps(problem.goal()) || evaluated.stream().anyMatch(ProofWording::wraps)) {
      lines.add("Arithmetic in code wraps around, whereas that in an annotation is exact.");
    }
    lines.add(advice(problem.purpose()));
    return new Refusal(Code.TYPE, problem.span(), String.join("\n", lines));
  }

  private static boolean wraps(Node node) {
    return node.has(
        part ->
            part.head() instanceof Head.Operate operate
                && part.isIntegral()
                && part.arguments().size() == 2
                && operate.scalar() != Scalar.EXACT);
  }

  private static String headline(ProofProblem.Unproved problem) {
    String text = problem.text();
    return switch (problem.purpose()) {
      case PROOF, ASSERTION -> "this does not prove " + text;
      case RESULT -> "this result of %s may break %s".formatted(problem.subject(), text);
      case ARGUMENT -> "%s needs %s, which may not hold here".formatted(problem.subject(), text);
      case RESULT_INDEX ->
          "this result of %s is not known to be %s".formatted(problem.subject(), text);
      case ARGUMENT_INDEX ->
          "%s needs a value %s, and this is not known to be".formatted(problem.subject(), text);
      case CAST -> "the proof does not show that this call of %s ends".formatted(problem.subject());
      case IMPOSSIBLE -> "Totum cannot show that this is impossible";
    };
  }

  private static String advice(ProofProblem.Purpose purpose) {
    return switch (purpose) {
      case PROOF, ASSERTION ->
          "Switch on a variable where evaluation is stuck, or pass a lemma or a recursive call to"
              + " Proof.by.";
      case RESULT, ARGUMENT ->
          "Test for it first, require it with @That, or call a lemma that shows it.";
      case RESULT_INDEX, ARGUMENT_INDEX ->
          "Use a value at the right index, or first call a lemma that shows the two sides equal.";
      case CAST -> "Pass a proof of this goal, for these very arguments.";
      case IMPOSSIBLE -> "Handle the case, or pass facts that contradict each other.";
    };
  }

  private static Refusal of(ProofProblem.Unusable problem) {
    String message =
        switch (problem.reason()) {
          case PARTIAL_LEMMA -> "%s is @Partial, so it proves nothing\nMark it @Fun.";
          case PROOF_THROWS ->
              "this may throw, and nothing that may throw is a proof\n"
                  + "Rule the exception out with a test, or use Proof.impossible.";
          case PROOF_HAS_EFFECT ->
              "a proof never runs, so it cannot use this: it has an effect, or depends on more than"
                  + " its arguments\n"
                  + "Compute the value outside the proof, and pass it in.";
          case PROOF_USES_NULL -> "a proof cannot use null\nUse Proof.by, or a proper value.";
          case OPAQUE ->
              "a proposition cannot speak of %s, which is not a function of its arguments alone\n"
                  + "Keep it free of writes, new containers, == on references, Lazy, @Trusted"
                  + " methods and @Partial types.";
          case CAST_NOT_REPEATABLE ->
              "no proof can show that %s ends, since it uses function values, mutable objects or"
                  + " @Trusted methods\n"
                  + "Make it a function of data alone, or run it on fuel.";
          case MAY_LAPSE ->
              "this reads a collection that can change after the %s has been built\n"
                  + "Keep a List.copyOf of it, or hold the values in a data type.";
          case IMPLICIT_AT_TWO_TYPES ->
              "the implicit name %s has another type here than where it first stands\n"
                  + "Give this one a name of its own.";
          case CIRCULAR_CAST ->
              "%s depends on this method, so a proof that it ends would be circular\n"
                  + "Move the cast to a method that it does not use.";
          case FAILS_FOR_NULL ->
              "termination rests on this, and the proof does not cover a null that is handed in\n"
                  + "Take data apart with a switch that lists each case, which throws on null,"
                  + " instead of with instanceof.";
        };
    return new Refusal(Code.TYPE, problem.span(), message.formatted(problem.subject()));
  }
}
