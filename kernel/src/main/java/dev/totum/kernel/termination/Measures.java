package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Meaning;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.symbolic.Value;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proposes measures. A measure is the greater of zero and an expression over a head, so any
 * expression is a sound one and this is free to guess. It never proposes the distance to the end of
 * a type's range, with which a proof could rely on wrapping around.
 */
final class Measures {
  private static final int MOST_PARTS = 24;
  private static final int MOST_DISTANCES = 16;
  private static final int MOST_NEIGHBOURS = 6;

  /** Bounds beyond this come from the range of a type, and not from the program's tests. */
  private static final BigInteger NEAR = BigInteger.valueOf(100);

  final Symbols symbols;
  private List<Transition> transitions = List.of();

  /** For each head: the distances to bounds, keyed by the expression without its constant. */
  private final Map<Head, Map<List<Linear.Summand>, Linear>> distances = new HashMap<>();

  Measures(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Turns to some transitions, and keeps what earlier ones have suggested. */
  void consider(List<Transition> next) {
    transitions = next;
    for (Transition transition : transitions) {
      // What passes the test e <= 0 has 1 - e above zero.
      transition
          .source()
          .guards(transition.state())
          .forEach(guard -> propose(transition.source(), Linear.ONE.minus(guard)));
    }
  }

  /** The sizes of the parameters, and the distances to the bounds that tests mention. */
  List<Linear> plain(Head head) {
    Set<Linear> measures = new LinkedHashSet<>(sizes(head));
    measures.addAll(distancesOf(head).values());
    return List.copyOf(measures);
  }

  /**
   * Also the sum of the sizes, and every quantity of the parameters and of the fields that the code
   * looks at. Fields take the place of the order on nested patterns (Mugda 4.6): they follow a part
   * through a rebuilt argument.
   */
  List<Linear> all(Head head) {
    Set<Linear> measures = new LinkedHashSet<>(plain(head));
    measures.add(sizes(head).stream().reduce(Linear.ZERO, Linear::plus));
    State start = head.start();
    for (Norm norm : symbols.structural()) {
      List<Linear> quantities =
          head.parameters().stream().map(each -> start.quantity(each, norm)).toList();
      measures.addAll(quantities);
      measures.add(quantities.stream().reduce(Linear.ZERO, Linear::plus));
    }
    for (Transition transition : transitions) {
      if (transition.target().equals(head)) {
        measures.addAll(bitPatterns(transition));
      }
    }
    Deque<Symbol> pending = new ArrayDeque<>(head.parameters());
    int most = measures.size() + MOST_PARTS;
    while (!pending.isEmpty() && measures.size() < most) {
      Symbol next = pending.remove();
      measures.add(start.size(next));
      symbols.structural().stream()
          .filter(Norm.Spine.class::isInstance)
          .forEach(norm -> measures.add(start.quantity(next, norm)));
      if (next.part() == null && Types.isIntegral(next.type())) {
        measures.add(start.quantity(next, Norm.VALUE));
        measures.add(start.quantity(next, Norm.VALUE).negate());
      } else if (next.part() == null && symbols.types().isOpaque(next.type())) {
        measures.add(start.quantity(next, Norm.LENGTH));
      }
      pending.addAll(next.inspectedFields());
    }
    // A loop may test only whether a removal took place.
    for (Value value : start.namedValues().values()) {
      if (value instanceof Symbol container
          && container.wasInspected(Norm.LENGTH)
          && head.varies(start.quantity(container, Norm.LENGTH))
          && measures.size() < most) {
        measures.add(start.quantity(container, Norm.LENGTH));
      }
    }
    // The size of a container that the code writes to, such as a list of work to do.
    for (Linear distance : distancesOf(head).values()) {
      for (Unknown unknown : distance.unknowns()) {
        if (symbols.meaning(unknown) instanceof Meaning.Quantity quantity
            && quantity.norm() == Norm.LENGTH) {
          measures.add(start.size(quantity.symbol()));
        }
      }
    }
    measures.removeIf(measure -> !head.varies(measure));
    return List.copyOf(measures);
  }

  /** Clearing bits lowers a number that is read without its sign. */
  private List<Linear> bitPatterns(Transition transition) {
    List<Linear> patterns = new ArrayList<>();
    for (int i = 0; i < transition.arguments().size(); i++) {
      if (transition.arguments().get(i) instanceof Value.Integral(var number)
          && number.unknowns().stream()
              .anyMatch(
                  unknown ->
                      symbols.meaning(unknown) instanceof Meaning.Result result
                          && result.operation() == Meaning.Operation.AND)) {
        transition
            .target()
            .start()
            .unsigned(transition.target().parameters().get(i))
            .ifPresent(patterns::add);
      }
    }
    return patterns;
  }

  /** Adds the distances that no single test of a function spells out. */
  void widen(Map<Head, List<Linear>> written) {
    written.forEach((head, measures) -> measures.forEach(measure -> propose(head, measure)));
    transitions.forEach(this::proposeImplied);
    transitions.stream()
        .filter(each -> !each.source().equals(each.target()))
        .map(Transition::source)
        .distinct()
        .forEach(this::proposeEnds);
    boolean grew = true;
    for (int round = 0; grew && round < transitions.size(); round++) {
      grew = false;
      for (Transition transition : transitions.reversed()) {
        if (round == 0 || !transition.source().equals(transition.target())) {
          grew |= pullBack(transition);
        }
      }
    }
  }

  /** A function may pass a position on towards the end of a text, and leave the test to others. */
  private void proposeEnds(Head head) {
    State start = head.start();
    for (Symbol text : head.parameters()) {
      for (Symbol position : head.parameters()) {
        if (symbols.types().isOpaque(text.type()) && Types.isIntegral(position.type())) {
          propose(
              head,
              start
                  .quantity(text, Norm.LENGTH)
                  .minus(start.quantity(position, Norm.VALUE))
                  .plus(1));
        }
      }
    }
  }

  /** What the callee measures, the caller can measure on the way there. */
  private boolean pullBack(Transition transition) {
    boolean grew = false;
    State state = transition.state().fork();
    for (Linear measure : List.copyOf(distancesOf(transition.target()).values())) {
      Linear before = transition.target().at(measure, transition.arguments(), state);
      if (!distancesOf(transition.source()).containsKey(before.summands())) {
        grew |= propose(transition.source(), before);
      }
    }
    return grew;
  }

  /** Bounds between two numbers that follow from several tests, or from a test of a result. */
  private void proposeImplied(Transition original) {
    Transition transition = original.fork();
    Head head = transition.source();
    List<Linear> numbers = new ArrayList<>(List.of(Linear.ZERO));
    transition.state().neighbours(head.guards(transition.state())).stream()
        .filter(unknown -> symbols.meaning(unknown) instanceof Meaning.Quantity)
        .map(Linear::of)
        .filter(number -> head.canExpress(number) && isArithmetic(number))
        .limit(MOST_NEIGHBOURS)
        .forEach(numbers::add);
    State start = head.start();
    for (Symbol parameter : head.parameters()) {
      symbols.norms(parameter.type()).stream()
          .filter(
              norm ->
                  norm instanceof Norm.Spine
                      || (!Norm.isOrdinal(norm)
                          && !(norm instanceof Norm.Structural)
                          && parameter.wasInspected(norm)))
          .map(norm -> start.quantity(parameter, norm))
          .filter(number -> !numbers.contains(number) && numbers.size() < 3 * MOST_NEIGHBOURS)
          .forEach(numbers::add);
    }
    List<Linear> values = numbers.stream().map(transition::before).toList();
    Region known = transition.state().region(values);
    List<Range> ranges = values.stream().map(known::bounds).toList();
    for (int upper = 0; upper < numbers.size(); upper++) {
      for (int lower = 0; lower < numbers.size(); lower++) {
        Linear distance = numbers.get(upper).minus(numbers.get(lower));
        // What is constant on this path bounds nothing that the other number does not show alone.
        boolean informative = lower == 0 || upper == 0 || ranges.get(lower).onlyValue().isEmpty();
        BigInteger least =
            informative && head.varies(distance)
                ? known.lowerBound(values.get(upper).minus(values.get(lower)))
                : null;
        if (least != null
            && least.abs().compareTo(NEAR) < 0
            && !BigInteger.ZERO.equals(distance.range().least())) {
          propose(head, distance.minus(Linear.of(least)).plus(1));
        }
      }
    }
  }

  private boolean propose(Head head, Linear distance) {
    Map<List<Linear.Summand>, Linear> known = distancesOf(head);
    if (!head.varies(distance)
        || !isArithmetic(distance)
        || (known.size() >= MOST_DISTANCES && !known.containsKey(distance.summands()))) {
      return false;
    }
    // The farther bound serves for the nearer one too.
    known.merge(
        distance.summands(),
        distance,
        (one, other) -> one.constant().compareTo(other.constant()) < 0 ? other : one);
    return true;
  }

  /** Sizes may be ordinals, which have no differences; and a remainder heads for no bound. */
  private boolean isArithmetic(Linear expression) {
    return expression.unknowns().stream()
        .allMatch(
            unknown ->
                switch (symbols.meaning(unknown)) {
                  case Meaning.Quantity quantity -> !Norm.isOrdinal(quantity.norm());
                  case Meaning.Result result ->
                      result.operation() != Meaning.Operation.REMAINDER
                          && result.operation() != Meaning.Operation.CATEGORY
                          && result.operands().stream().allMatch(this::isArithmetic);
                });
  }

  private Map<List<Linear.Summand>, Linear> distancesOf(Head head) {
    return distances.computeIfAbsent(head, key -> new LinkedHashMap<>());
  }

  private static List<Linear> sizes(Head head) {
    State start = head.start();
    return head.parameters().stream().map(start::size).filter(size -> !size.isConstant()).toList();
  }
}
