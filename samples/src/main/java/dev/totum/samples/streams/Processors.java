package dev.totum.samples.streams;

import dev.totum.Codata;
import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Lazy;
import java.util.function.LongFunction;

/**
 * Stream processors, after Mugda 5.5.4. A processor is codata, so it writes for ever. A step is
 * data, so it reads only finitely often before it writes: none can swallow its input.
 */
@Fun
public final class Processors {
  @Codata
  public record Processor(Lazy<Step> step) {}

  @Data
  public sealed interface Step {}

  public record Read(LongFunction<Step> then) implements Step {}

  public record Write(long value, Processor then) implements Step {}

  private Processors() {}

  /** Reads a count and that many numbers, writes their sum, and starts again. */
  public static Processor packetSums() {
    return new Processor(Lazy.of(() -> new Read(count -> sum(count, 0, packetSums()))));
  }

  public static Endless<Long> run(Processor processor, Endless<Long> input) {
    return run(processor.step().get(), input);
  }

  private static Endless<Long> run(Step step, Endless<Long> input) {
    return switch (step) {
      case Read(var then) -> run(then.apply(input.head()), input.rest());
      case Write(var value, var then) -> Endless.of(value, () -> run(then, input));
    };
  }

  private static Step sum(long count, long total, Processor then) {
    return count <= 0
        ? new Write(total, then)
        : new Read(next -> sum(count - 1, total + next, then));
  }
}
