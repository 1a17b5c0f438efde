import dev.totum.*;
import java.io.IOException;
import java.util.*;

/** Exceptions that get past their declarations, and initialisers that run without being named. */
class Escaping {
  interface Task<X extends Exception> { void run() throws X; }

  @Fun static void asUnchecked() {
    Task<RuntimeException> task = () -> { throw new IllegalStateException(); }; // coverage: IllegalStateException
    task.run();
  }

  @Fun static <X extends Exception> Task<X> asVariable() {
    return () -> { throw new IllegalStateException(); }; // coverage: IllegalStateException
  }

  @Fun static void asChecked() throws IOException {
    Task<IOException> task = () -> { throw new IOException(); };
    task.run();
  }

  @Fun static void narrowerHandler() {
    RuntimeException failure = new IllegalStateException();
    try {
      throw failure; // coverage: IllegalStateException
    } catch (IllegalStateException e) {
      throw e;
    } catch (RuntimeException e) {
      return;
    }
  }

  @Fun static void unrelatedHandler() {
    try {
      throw new ArithmeticException();
    } catch (IllegalStateException e) {
      throw e;
    } catch (RuntimeException e) {
      return;
    }
  }

  @Fun static Runnable later() throws IllegalStateException {
    try {
      throw new IllegalStateException();
    } catch (IllegalStateException e) {
      return () -> { throw e; }; // coverage: IllegalStateException
    }
  }

  record Unprintable() {
    public String toString() throws IllegalStateException { throw new IllegalStateException(); } // unsupported: throws clause
  }

  @Fun static String printed() { return "" + List.of(new Unprintable()); }

  static int spin() { while (true) {} }

  interface WithDefault {
    int SPUN = spin(); // effect: spin
    int run();
    default int twice() { return 2; }
  }

  interface WithoutDefault {
    int SPUN = spin();
    int run();
  }

  @Fun static int lambdas() {
    WithDefault one = () -> 1;
    WithoutDefault other = () -> 2;
    return one.run() + other.run();
  }

  sealed interface Token {}
  record Word() implements Token {}
  enum Mark implements Token {
    STOP;
    static final int SPUN = spin(); // effect: spin
  }

  @Fun static boolean isStop(Token token) { return token == Mark.STOP; }

  enum Day {
    SUNDAY;
    static final long STARTED = System.nanoTime();
  }

  @Fun static boolean isSunday(Day day) { return day == Day.SUNDAY; }

  static class Spinning extends RuntimeException {
    public Integer get() { return spin(); }
  }

  static class Supplying extends Spinning implements java.util.function.Supplier<Integer> {}

  @Fun static int inheritedRole() {
    java.util.function.Supplier<Integer> supplier = new Supplying(); // effect: overrides get
    return supplier.get();
  }

  @Fun static Exception noRole() { return new Spinning(); }

  enum Mode {
    QUIET,
    LOUD { public String toString() { return "" + spin(); } } // effect: spin
  }

    enum Tone {
    SHRILL { public String toString() { return "" + spin(); } } // effect: spin
  }

  @Fun static String named(Class<Tone> type, String name) {
    Object found = Enum.valueOf(type, name);
    return found.toString();
  }

  @Fun static int others(Mode mode) {
    int length = 0;
    for (Object other : EnumSet.complementOf(EnumSet.of(mode))) length += other.toString().length();
    return length;
  }
}
