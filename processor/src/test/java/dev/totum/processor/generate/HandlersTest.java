package dev.totum.processor.generate;

import static dev.totum.processor.generate.Samples.NAT;

import org.junit.jupiter.api.Test;

class HandlersTest {
  @Test
  void unwindsToTheNearestHandlerThatFits() {
    Agreement.check(
        NAT
            + """
            @Fun static int climb(Nat n, int level, int catchAt, StringBuilder log) throws java.io.IOException {
              if (!(n instanceof Succ(var p))) {
                if (catchAt % 2 == 0) throw new java.io.IOException("bottom");
                return 1 / (catchAt - catchAt);
              }
              if (level != catchAt) return 1 + climb(p, level + 1, catchAt, log);
              try {
                return climb(p, level + 1, catchAt, log);
              } catch (java.io.IOException | IllegalStateException e) {
                log.append(e.getMessage());
                return -level;
              } catch (ArithmeticException e) {
                return 1000 * level;
              }
            }
            """,
        "#.climb(nat(5), 0, 2, LOG)",
        "#.climb(nat(50_000), 0, 2, LOG)",
        "#.climb(nat(50_000), 0, 20_000, LOG)",
        "#.climb(nat(50_000), 0, 20_001, LOG)",
        "#.climb(nat(50_000), 0, -2, LOG)",
        "#.climb(nat(50_000), 0, -1, LOG)");
  }

  @Test
  void runsEveryFinallyAndShowsHandlersTheLatestValues() {
    Agreement.check(
        NAT
            + """
            @Fun static long nested(Nat n, int by, StringBuilder log) throws ArithmeticException {
              if (!(n instanceof Succ(var p))) return 10 / by;
              long progress = 1;
              try {
                try {
                  progress = 2;
                  long below = nested(p, by, log);
                  progress = 3;
                  progress += 100 / (below % 3);
                } finally {
                  log.append(progress);
                }
                if (progress > 60) return progress;
              } catch (ArithmeticException e) {
                if (by == 0) throw e;
                log.append('!');
                progress += 7;
              }
              return progress + 1 / (progress - 10) * 0;
            }
            """,
        "#.nested(nat(4), 1, LOG)",
        "#.nested(nat(4), 3, LOG)",
        "#.nested(nat(20_000), 1, LOG)",
        "#.nested(nat(20_000), 0, LOG)");
  }

  @Test
  void leavesHandlersBehindOnTheWayOutOfALoop() {
    Agreement.check(
        """
        @Data record Job(int cost, List<Job> steps) {}

        @Fun static int run(Job job, IntUnaryOperator check) {
          int done = 0;
          for (Job step : job.steps()) {
            try {
              if (step.cost() == 5) continue;
              done += check.applyAsInt(step.cost());
              done += run(step, x -> check.applyAsInt(x));
              if (step.cost() == 6) break;
            } catch (IllegalArgumentException e) {
              done--;
            }
          }
          return check.applyAsInt(job.cost() + 1) + done;
        }

        static int check(int cost) {
          if (cost == 3) throw new IllegalArgumentException();
          return cost;
        }

        static Job job(int depth) {
          Job job = new Job(0, List.of());
          for (int i = 0; i < depth; i++) job = new Job(7, List.of(new Job(i % 6, List.of()), job, new Job(6, List.of())));
          return job;
        }
        """,
        "#.run(job(8), Holder::check)",
        "#.run(job(1500), Holder::check)",
        "#.run(new Job(2, List.of()), Holder::check)");
  }
}
