package dev.totum.kernel.witness;

import dev.totum.kernel.core.Name;
import java.util.Optional;

/** Leaves a run, or the part of it up to a handler. */
abstract sealed class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Stop() {
    super(null, null, false, false);
  }

  /** The core does not say what Java would do next. */
  static final class Unsure extends Stop {
    private static final long serialVersionUID = 1;

    /** The function that could not be followed, if that is the reason. */
    final transient Optional<Name> obstacle;

    Unsure() {
      obstacle = Optional.empty();
    }

    Unsure(Name obstacle) {
      this.obstacle = Optional.of(obstacle);
    }
  }

  /** A write to a container that the run takes to be fixed. */
  static final class Fixed extends Stop {
    private static final long serialVersionUID = 1;
  }

  static final class OutOfFuel extends Stop {
    private static final long serialVersionUID = 1;
  }

  /** What happens next depends on something that was forgotten. */
  static final class Needs extends Stop {
    private static final long serialVersionUID = 1;

    final transient Widening.Place place;

    Needs(Widening.Place place) {
      this.place = place;
    }
  }

  static final class Found extends Stop {
    private static final long serialVersionUID = 1;

    final transient Witness witness;

    Found(Witness witness) {
      this.witness = witness;
    }
  }

  /** The program throws. */
  static final class Thrown extends Stop {
    private static final long serialVersionUID = 1;

    final transient Values.Failure failure;

    Thrown(Values.Failure failure) {
      this.failure = failure;
    }

    Thrown(Class<? extends Throwable> type) {
      this(Values.Failure.of(type, true));
    }
  }
}
