package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The written bounds on the heights in a signature, or in the type of one function parameter. They
 * say that for all sizes, if the inputs keep their bounds then the outputs keep theirs.
 *
 * @param callbacks by position, what a function parameter must itself guarantee for every size
 * @param passed by position, the bounds on what is passed to a function parameter
 */
public record WrittenSizes(
    List<Bound> inputs,
    List<Bound> outputs,
    Map<Integer, WrittenSizes> callbacks,
    Map<Integer, List<Bound>> passed) {
  public static final WrittenSizes NONE =
      new WrittenSizes(List.of(), List.of(), Map.of(), Map.of());

  /** The probe is at most the variable plus the offset. */
  public record Bound(Probe probe, String variable, int offset, Span span) {
    public Linear value(Frame frame) {
      return frame.value(new Probe.Sum(List.of(probe), List.of()));
    }
  }

  public Set<Norm> norms() {
    Set<Norm> norms = new LinkedHashSet<>();
    Stream.of(inputs, outputs)
        .flatMap(List::stream)
        .forEach(bound -> norms.add(bound.probe.norm()));
    passed.values().forEach(bounds -> bounds.forEach(bound -> norms.add(bound.probe.norm())));
    callbacks.values().forEach(callback -> norms.addAll(callback.norms()));
    return norms;
  }

  /**
   * The least size under which the inputs of a call keep their bounds, and each bound has room for
   * a constructor.
   */
  public Linear least(String variable, Frame frame) {
    List<Linear> floors = new ArrayList<>();
    for (Bound input : inputs) {
      if (input.variable.equals(variable)) {
        floors.add(input.value(frame).plus(-input.offset));
        floors.add(Linear.of(1L - input.offset));
      }
    }
    return Heights.greatest(frame.state(), floors);
  }

  /** Assumes the bounds on the outputs of a call, if the analysis follows all these heights. */
  void assume(Frame frame) {
    if (!outputs.isEmpty() && frame.state().symbols.structural().containsAll(norms())) {
      for (Bound output : outputs) {
        frame
            .state()
            .assume(
                Formula.atMost(
                    output.value(frame), least(output.variable, frame).plus(output.offset)));
      }
    }
  }
}
