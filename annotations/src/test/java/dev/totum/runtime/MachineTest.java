package dev.totum.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MachineTest {
  @Test
  void givesBackWhatWasPushedAcrossChunks() {
    var machine = new Machine((running, state) -> running.popInt());
    Deque<Object> expected = new ArrayDeque<>();
    var random = new Random(1);
    for (int round = 0; round < 40; round++) {
      for (int pushes = random.nextInt(20_000); pushes > 0; pushes--) {
        long number = random.nextLong();
        switch (random.nextInt(3)) {
          case 0 -> {
            machine.pushInt((int) number);
            expected.push((int) number);
          }
          case 1 -> {
            machine.pushLong(number);
            expected.push(number);
          }
          default -> {
            machine.push("n" + number);
            expected.push("n" + number);
          }
        }
      }
      for (int pops = random.nextInt(expected.size() + 1); pops > 0; pops--) {
        Object next = expected.pop();
        Object found =
            switch (next) {
              case Integer number -> machine.popInt();
              case Long number -> machine.popLong();
              default -> machine.pop();
            };
        assertThat(found).isEqualTo(next);
      }
    }
  }

  @Test
  void letsACheckedExceptionThroughAsItIs() {
    var failure = new IOException();
    var machine =
        new Machine(
            (running, state) -> {
              throw failure;
            });
    assertThat(assertThrows(IOException.class, () -> machine.run(0))).isSameInstanceAs(failure);
  }
}
