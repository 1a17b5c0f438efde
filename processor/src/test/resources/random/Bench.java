import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Runs random programs on small random inputs. */
class Bench {
  interface Program {
    int run(Tree t, int n, byte b, String s, List<Integer> xs, StringBuilder log);
  }

  /** One chain of calls, or one loop, is far longer than any that these inputs can justify. */
  static class Endless extends Error {}

  /** The run has too many branches to wait for, which says nothing about whether it ends. */
  static class Slow extends Error {}

  private static final int INPUTS = 40;
  private static final int LONGEST = 4_000;
  private static final int MOST_STEPS = 50_000;

  private static int depth;
  private static int steps;

  static void enter() {
    step(++depth);
  }

  static void leave() {
    depth--;
  }

  static void step(int length) {
    if (length > LONGEST) throw new Endless();
    if (++steps > MOST_STEPS) throw new Slow();
  }

  static String refused(Program metered) {
    for (int seed = 0; seed < INPUTS; seed++) {
      if (outcome(metered, seed).equals("endless")) return "loops";
    }
    return "refused";
  }

  static String accepted(Program metered, Program source, Program evaluator) {
    int compared = 0;
    for (int seed = 0; seed < INPUTS; seed++) {
      String measured = outcome(metered, seed);
      if (measured.equals("endless")) return "was accepted, but loops on input " + seed;
      if (measured.equals("slow")) continue;
      String expected = outcome(source, seed);
      String actual = outcome(evaluator, seed);
      if (!actual.equals(expected)) {
        return "gives " + expected + " on input " + seed + ", but its evaluator " + actual;
      }
      compared++;
    }
    return compared > 0 ? "agrees" : "slow";
  }

  private static String outcome(Program program, int seed) {
    var random = new Random(seed * 7919L);
    var log = new StringBuilder();
    byte b = (byte) (random.nextInt(7) - 3 + (random.nextInt(3) == 0 ? 128 : 0));
    String s = "aab,a".substring(random.nextInt(6));
    List<Integer> xs = random.ints(random.nextInt(4), 0, 3).boxed().toList();
    depth = 0;
    steps = 0;
    try {
      return program.run(tree(random, 3), random.nextInt(10) - 3, b, s, xs, log) + " after " + log;
    } catch (RuntimeException e) {
      return e.getClass().getName() + " after " + log;
    } catch (Endless e) {
      return "endless";
    } catch (Slow e) {
      return "slow";
    }
  }

  private static Tree tree(Random random, int height) {
    return switch (height == 0 ? 0 : random.nextInt(5)) {
      case 0 -> new Leaf(random.nextInt(3));
      case 1, 2 -> new Pair(tree(random, height - 1), tree(random, height - 1));
      default -> new Many(Stream.generate(() -> tree(random, height - 1)).limit(random.nextInt(3)).toList());
    };
  }
}
