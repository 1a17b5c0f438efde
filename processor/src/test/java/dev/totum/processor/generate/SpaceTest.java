package dev.totum.processor.generate;

import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.testing.Sources.holder;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceTest {
  @TempDir Path folder;

  @Test
  void goesTenMillionLevelsDeep() throws IOException, InterruptedException {
    var source =
        holder(
            NAT
                + """
                @Fun static Nat copy(Nat n) { return n instanceof Succ(var p) ? new Succ(copy(p)) : n; }

                @Fun static long count(Nat n, LongSupplier last) {
                  return n instanceof Succ(var p) ? 1 + call(() -> count(p, last)) : last.getAsLong();
                }

                @Fun static long call(LongSupplier rest) { return rest.getAsLong(); }

                public static void main(String[] args) {
                  Nat deep = nat(10_000_000);
                  assert HolderEval.deepEquals(deep, HolderEval.copy(deep));
                  assert HolderEval.deepHashCode(deep) == 0;
                  assert HolderEval.count(deep, () -> 0) == 10_000_000;
                }
                """);
    SmallJvm.run(Programs.accepted(source), folder, "Holder", "-Xmx2g");
  }

  @Test
  void fitsTheStackWhenInterpretedAndEnteredTwice() throws IOException, InterruptedException {
    var source =
        holder(
            NAT
                + """
                @Fun static long sum(Nat n, long a, long b, long c, LongSupplier last) {
                  return n instanceof Succ(var p) ? a + sum(p, b, c, a, last) : last.getAsLong();
                }

                public static void main(String[] args) {
                  LongSupplier inner = () -> HolderEval.sum(nat(1000), 1, 1, 1, () -> ("" + args.length).length());
                  assert HolderEval.sum(nat(1000), 1, 1, 1, inner) == 2001;
                }
                """);
    SmallJvm.run(Programs.accepted(source), folder, "Holder", "-Xint");
  }

  @Test
  void makesTailCallsBetweenPackagesInConstantSpace() throws IOException, InterruptedException {
    var ping =
        source(
            "Ping",
            """
            package ping;
            import dev.totum.*;
            public class Ping {
              @Data public sealed interface Nat {}
              public record Zero() implements Nat {}
              public record Succ(Nat pred) implements Nat {}

              @Fun public static long ping(Nat rounds, Nat left, Nat all, long calls) {
                if (left instanceof Succ(var p)) return pong.Pong.pong(rounds, p, all, calls + 1);
                return rounds instanceof Succ(var p) ? pong.Pong.pong(p, all, all, calls) : calls;
              }

              @Fun public static int up(Nat n) { return n instanceof Succ(var p) ? 1 + pong.Pong.down(p) : 0; }

              public static void main(String[] args) {
                Nat n = new Zero();
                for (int i = 0; i < 4000; i++) n = new Succ(n);
                assert PingEval.ping(n, n, n, 0) == 4000L * 4001;
                assert PingEval.up(n) == 3 * 4000;
              }
            }
            """);
    var pong =
        source(
            "Pong",
            """
            package pong;
            import dev.totum.*;
            import ping.Ping;
            public class Pong {
              @Fun public static long pong(Ping.Nat rounds, Ping.Nat left, Ping.Nat all, long calls) {
                return Ping.ping(rounds, left, all, calls);
              }

              @Fun public static int down(Ping.Nat n) { return Ping.up(n) + 2; }
            }
            """);
    SmallJvm.run(Programs.accepted(ping, pong), folder, "ping.Ping", "-Xmx16m");
  }
}
