package dev.totum.kernel.summary;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Writes;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Optionals;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.Probe.Place;
import dev.totum.kernel.symbolic.Probe.Step;
import dev.totum.kernel.symbolic.Probe.Sum;
import dev.totum.kernel.symbolic.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes the sums for which a summary seeks upper bounds. */
final class Templates {
  private static final int MOST_INPUTS = 14;
  private static final int MOST_OUTPUTS = 10;
  private static final int MOST_SUMMANDS = 4;
  private static final int DEEPEST_FIELD = 2;

  private final Symbols symbols;
  private final Head head;
  private final Writes writes;

  /** A value among the arguments or outputs, or a field of one. */
  private record Position(Place place, int index, List<Step> path, Term type) {
    Position field(Name constructor, int field, Term fieldType) {
      return new Position(
          place,
          index,
          Stream.concat(path.stream(), Stream.of(new Step(constructor, field))).toList(),
          fieldType);
    }
  }

  Templates(Symbols symbols, Head head, Writes writes) {
    this.symbols = symbols;
    this.head = head;
    this.writes = writes;
  }

  /**
   * @param tuple the constructor of the result, if its fields are worth bounds of their own
   */
  List<Sum> forResult(Declaration.Function function, Optional<Name> tuple) {
    List<Position> outputs =
        new ArrayList<>(List.of(new Position(Place.OUTPUT, 0, List.of(), function.result())));
    tuple.ifPresent(
        constructor -> outputs.addAll(fields(outputs.getFirst(), List.of(constructor))));
    for (int i = 0; i < head.parameters().size(); i++) {
      Term type = head.parameters().get(i).type();
      Variable holder = head.binders().get(i).variable();
      if (symbols.types().isOpaque(type)
          && (writes.mayChangeLength(holder, type) || writes.mayChangeSize(holder, type))) {
        outputs.add(new Position(Place.AFTER, i, List.of(), type));
      }
    }
    return relating(outputs);
  }

  /** The last integer in the result, which is where a parser puts its position. */
  List<Sum> positions(Declaration.Function function) {
    List<Position> candidates =
        new ArrayList<>(List.of(new Position(Place.OUTPUT, 0, List.of(), function.result())));
    for (Position field : fields(candidates.getFirst())) {
      candidates.addAll(Optionals.isOptional(function.result()) ? fields(field) : List.of(field));
    }
    return candidates.reversed().stream()
        .filter(each -> each.type.equals(Scalar.INT.type()))
        .limit(1)
        .map(
            each ->
                new Sum(
                    List.of(new Probe(each.place, each.index, each.path, Norm.VALUE)), List.of()))
        .toList();
  }

  private List<Position> fields(Position owner) {
    return fields(owner, symbols.types().wrappers(owner.type, owner.path.size()));
  }

  private List<Position> fields(Position owner, List<Name> constructors) {
    List<Position> found = new ArrayList<>();
    for (Name constructor : constructors) {
      List<Term> fields = symbols.types().ofFields(owner.type, constructor);
      IntStream.range(0, fields.size())
          .forEach(i -> found.add(owner.field(constructor, i, fields.get(i))));
    }
    return found;
  }

  List<Sum> forCallback(Term.Pi type) {
    return relating(
        IntStream.range(0, type.parameters().size())
            .mapToObj(
                i -> new Position(Place.OUTPUT, i, List.of(), type.parameters().get(i).type()))
            .toList());
  }

  private List<Sum> relating(List<Position> positions) {
    List<Probe> outputs = probes(positions, MOST_OUTPUTS);
    List<Probe> inputs =
        probes(
            IntStream.range(0, head.parameters().size())
                .mapToObj(
                    i -> new Position(Place.BEFORE, i, List.of(), head.parameters().get(i).type()))
                .toList(),
            MOST_INPUTS);
    Set<Sum> sums = new LinkedHashSet<>();
    for (Probe output : outputs) {
      bothWays(List.of(output), List.of(), sums);
      for (Probe input : inputs) {
        if (isComparable(output, input)) {
          bothWays(List.of(output), List.of(input), sums);
        }
      }
      addSums(output, inputs, sums);
    }
    // What an outcome tells of the arguments, as when a comparison comes out true.
    for (int i = 0; i < inputs.size(); i++) {
      Probe input = inputs.get(i);
      bothWays(List.of(input), List.of(), sums);
      for (Probe other : inputs.subList(0, i)) {
        if (other.index() != input.index()
            && (other.norm().equals(input.norm()) || (isNumber(other) && isNumber(input)))) {
          bothWays(List.of(input), List.of(other), sums);
        }
      }
    }
    return List.copyOf(sums);
  }

  /** A result may be made of several arguments, as by append, or be their difference. */
  private static void addSums(Probe output, List<Probe> inputs, Set<Sum> sums) {
    List<Probe> alike =
        inputs.stream()
            .filter(
                input ->
                    (input.norm().equals(output.norm()) || (isNumber(input) && isNumber(output)))
                        && input.path().isEmpty())
            .toList();
    bothWays(List.of(output), alike, sums);
    for (int i = 0; alike.size() <= MOST_SUMMANDS && i < alike.size(); i++) {
      for (Probe other : alike.subList(0, i)) {
        bothWays(List.of(output), List.of(other, alike.get(i)), sums);
        if (output.norm() instanceof Norm.Spine) {
          sums.add(new Sum(List.of(output, alike.get(i)), List.of(other)));
        }
      }
    }
  }

  private static void bothWays(List<Probe> some, List<Probe> others, Set<Sum> sums) {
    sums.add(new Sum(some, others));
    // Only an upper bound on the size of an output can help.
    if (!Norm.isOrdinal(some.getFirst().norm()) || some.getFirst().place() == Place.BEFORE) {
      sums.add(new Sum(others, some));
    }
  }

  private static boolean isComparable(Probe output, Probe input) {
    if (isNumber(output) || isNumber(input)) {
      return !Norm.isOrdinal(output.norm()) && !Norm.isOrdinal(input.norm());
    }
    if (output.norm() instanceof Norm.Height || input.norm() instanceof Norm.Height) {
      return output.norm().equals(input.norm());
    }
    return output.norm().equals(input.norm())
        || !(output.norm() instanceof Norm.Count || input.norm() instanceof Norm.Count);
  }

  private static boolean isNumber(Probe probe) {
    return probe.norm() == Norm.VALUE || probe.norm() == Norm.LENGTH;
  }

  /** Most opaque types, such as text, stand for no number. */
  private boolean isNumeric(Position position) {
    return position.type instanceof Term.ScalarType
        || head.parameters().stream()
            .anyMatch(each -> each.type().equals(position.type) && each.wasInspected(Norm.VALUE));
  }

  /** The quantities of the positions, and then of their fields while there is room. */
  private List<Probe> probes(List<Position> roots, int most) {
    List<Probe> probes = new ArrayList<>();
    Deque<Position> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty() && (probes.size() < most || roots.contains(pending.element()))) {
      Position next = pending.remove();
      symbols.norms(next.type).stream()
          .filter(norm -> norm != Norm.VALUE || isNumeric(next))
          .forEach(norm -> probes.add(new Probe(next.place, next.index, next.path, norm)));
      if (next.path.size() < DEEPEST_FIELD) {
        pending.addAll(fields(next));
      }
    }
    return probes;
  }
}
