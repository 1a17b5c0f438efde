package dev.totum.kernel.termination;

import dev.totum.kernel.witness.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes small programs near the border of termination: their calls take parts of the patterns and
 * put them together again in other ways.
 */
final class RandomRules {
  /** Zero is true, and Nil is false. */
  private static final String HELPERS =
      """
      below(Zero, Succ(y)) = Zero
      below(Succ(x), Succ(y)) = below(x, y)
      both(Zero, y) = y
      minus(Succ(x), Succ(y)) = minus(x, y)
      minus(x, y) = x
      pred(Succ(x)) = x
      pred(x) = Zero
      half(Succ(Succ(x))) = Succ(half(x))
      half(x) = x
      """;

  private final Random random;
  private List<String> constructors;
  private final List<Integer> arities = new ArrayList<>();
  private final List<String> pieces = new ArrayList<>();

  RandomRules(Random random) {
    this.random = random;
    this.constructors =
        pick(
            List.of(
                List.of("Succ", "Zero"),
                List.of("Succ", "Pair", "Zero"),
                List.of("Cons", "Nil"),
                List.of("Succ", "Wrap", "Pair", "Zero")));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      arities.add(1 + random.nextInt(3));
    }
  }

  String program() {
    StringBuilder text = new StringBuilder();
    for (int function = 0; function < arities.size(); function++) {
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        pieces.clear();
        String left =
            apply("f" + function, arities.get(function), () -> pattern(random.nextInt(4)));
        text.append(left + " = " + (random.nextInt(3) == 0 ? argument(2) : call(2)) + "\n");
      }
    }
    return text.toString();
  }

  /**
   * Two functions that pass numbers through helpers, and branch on a flag that the caller works
   * out.
   */
  String programWithHelpers() {
    constructors = List.of("Succ", "Zero");
    StringBuilder text = new StringBuilder(HELPERS);
    for (String left : List.of("f(Zero, %s, %s)", "g(Zero, %s, %s)", "g(Nil, %s, %s)")) {
      pieces.clear();
      text.append(left.formatted(pattern(random.nextInt(2)), pattern(random.nextInt(2))));
      text.append(
          " = %s(%s, %s, %s)\n".formatted(pick(List.of("f", "g")), flag(), number(), number()));
    }
    return text.toString();
  }

  private String flag() {
    return random.nextInt(5) == 0
        ? apply("both", 2, this::flag)
        : apply("below", 2, () -> random.nextInt(4) == 0 ? "Zero" : pick(pieces));
  }

  private String number() {
    return pick(List.of("%s", "%s", "Succ(%s)", "pred(%s)", "half(%s)", "minus(%s, %s)"))
        .formatted(pick(pieces), pick(pieces));
  }

  /** A value made of the constructors that the program uses, with a null now and then. */
  Runs.Tree value(int depth) {
    if (random.nextInt(30) == 0) {
      return new Runs.Tree("", List.of());
    }
    String constructor = depth == 0 ? constructors.getLast() : pick(constructors);
    return new Runs.Tree(
        constructor,
        Stream.generate(() -> value(depth - 1)).limit(Rules.arity(constructor)).toList());
  }

  private String pattern(int depth) {
    String pattern =
        depth == 0 ? "x" + pieces.size() : construct(() -> pattern(random.nextInt(depth)));
    pieces.add(pattern);
    return pattern;
  }

  private String argument(int depth) {
    int choice = depth == 0 ? 0 : random.nextInt(10);
    return choice < 6
        ? pick(pieces)
        : choice < 9 ? construct(() -> argument(depth - 1)) : call(depth - 1);
  }

  private String call(int depth) {
    int callee = random.nextInt(arities.size());
    return apply("f" + callee, arities.get(callee), () -> argument(depth));
  }

  private String construct(Supplier<String> field) {
    String constructor = pick(constructors);
    return apply(constructor, Rules.arity(constructor), field);
  }

  private static String apply(String head, int arity, Supplier<String> child) {
    return arity == 0
        ? head
        : Stream.generate(child).limit(arity).collect(Collectors.joining(", ", head + "(", ")"));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
