package dev.totum.kernel.witness;

import dev.totum.kernel.core.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to make an argument: a choice among those for its type, and an input for each of its parts.
 * Each run makes its own values, since it may write to them.
 */
record Input(Term type, int index, List<Input> parts) {
  /** A value that was made, and those inside it. */
  record Made(Object value, List<Made> parts) {}

  /** The most choices in a simplest input. Wide records inside each other soon have millions. */
  private static final int LARGEST = 100;

  /** The simplest input with this choice at the top, or else with the next that is small enough. */
  static Optional<Input> of(Term type, int index, Choices choices) {
    for (int i = index; i < choices.of(type).size(); i++) {
      try {
        return Optional.of(simplest(type, i, choices, new Fuel(LARGEST)));
      } catch (Stop.OutOfFuel tooLarge) {
        // A later choice may have smaller parts.
      }
    }
    return Optional.empty();
  }

  private static Input simplest(Term type, int index, Choices choices, Fuel fuel) {
    fuel.spend(1);
    List<Term> parts = choices.of(type).get(index).parts();
    return new Input(
        type, index, parts.stream().map(part -> simplest(part, 0, choices, fuel)).toList());
  }

  int size() {
    return 1 + parts.stream().mapToInt(Input::size).sum();
  }

  int cost(Choices choices) {
    return (index == 0 ? 0 : choices.of(type).get(index).cost())
        + parts.stream().mapToInt(part -> part.cost(choices)).sum();
  }

  Made make(Choices choices, Run run, boolean writable) {
    run.fuel.spend(1);
    List<Made> made = parts.stream().map(part -> part.make(choices, run, writable)).toList();
    Object value = choices.of(type).get(index).maker().make(values(made), run, writable);
    return new Made(value, made);
  }

  static List<Object> values(List<Made> made) {
    return made.stream().map(Made::value).toList();
  }

  /**
   * The lists that take the next choice in one place. Data that the run never looked at is left as
   * it is, as in Lazy SmallCheck (Runciman, Naylor and Lindblad).
   *
   * @param made what the run was given; empty if that could not be made
   */
  static List<List<Input>> variations(List<Input> inputs, List<Made> made, Choices choices) {
    List<List<Input>> variations = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Made given = made.isEmpty() ? null : made.get(i);
      if (given != null && given.value() instanceof Values.Data data && !data.inspected) {
        continue;
      }
      for (Input other :
          inputs.get(i).variations(given == null ? List.of() : given.parts(), choices)) {
        List<Input> changed = new ArrayList<>(inputs);
        changed.set(i, other);
        variations.add(changed);
      }
    }
    return variations;
  }

  private List<Input> variations(List<Made> made, Choices choices) {
    List<Input> variations = new ArrayList<>();
    of(type, index + 1, choices).ifPresent(variations::add);
    variations(parts, made, choices)
        .forEach(other -> variations.add(new Input(type, index, other)));
    return variations;
  }

  /** The types follow from the choices above, so they need no comparing. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input input && index == input.index && parts.equals(input.parts);
  }

  @Override
  public int hashCode() {
    return Integer.rotateLeft(parts.hashCode() * 0x9E3779B1, 7) + index;
  }
}
