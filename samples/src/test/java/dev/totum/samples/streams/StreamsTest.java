package dev.totum.samples.streams;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.samples.streams.EndlessEval.drop;
import static dev.totum.samples.streams.EndlessEval.iterate;
import static dev.totum.samples.streams.EndlessEval.map;
import static dev.totum.samples.streams.EndlessEval.take;

import java.math.BigInteger;
import net.jqwik.api.Example;

class StreamsTest {
  /** Without sharing, this would take as many steps as the number that it gives. */
  @Example
  void theTenThousandthFibonacciNumberComesFromTheDefinitionByZipWith() {
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (int i = 0; i < 10_000; i++) {
      next = current.add(next);
      current = next.subtract(current);
    }
    assertThat(drop(SequencesEval.fibonacci(), 10_000).head()).isEqualTo(current);
  }

  @Example
  void hammingNumbersComeInOrderAndOnce() {
    assertThat(take(SequencesEval.hamming(), 9))
        .containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 8L, 9L, 10L)
        .inOrder();
    assertThat(drop(SequencesEval.hamming(), 1690).head()).isEqualTo(2_125_764_000L);
  }

  @Example
  void aStreamOfStreamsMayFeedOnItself() {
    assertThat(take(drop(SequencesEval.pascal(), 3).head(), 5))
        .containsExactly(1L, 4L, 10L, 20L, 35L)
        .inOrder();
  }

  @Example
  void aProcessorSumsEachPacket() {
    Endless<Long> sums = ProcessorsEval.run(ProcessorsEval.packetSums(), iterate(1L, n -> n + 1));
    assertThat(take(sums, 3))
        .containsExactly(2L, 4L + 5 + 6, 8L + 9 + 10 + 11 + 12 + 13 + 14)
        .inOrder();
  }

  @Example
  void aLongChainOfDelaysNeedsNoStack() {
    Endless<Integer> numbers = iterate(0, n -> n + 1);
    for (int i = 0; i < 100_000; i++) {
      numbers = map(numbers, n -> n + 1);
    }
    assertThat(numbers.tail().get().head()).isEqualTo(100_001);
  }
}
