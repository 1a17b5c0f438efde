package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Frozen;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.effect.Writes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * A change to containers or cells. A quantity that it may change is a new unknown afterwards, and
 * all that was known stays true of the old one.
 */
final class Write {
  final int time;

  /** The symbols that are written for certain. */
  final List<Symbol> targets;

  private final BiPredicate<Symbol, Norm> reach;
  private final Map<Meaning.Quantity, Boolean> answers = new HashMap<>();

  private Write(Symbols symbols, List<Symbol> targets, BiPredicate<Symbol, Norm> reach) {
    this.time = symbols.tick();
    this.targets = targets;
    this.reach = reach;
  }

  static Write toCell(Symbols symbols, Symbol cell) {
    return new Write(symbols, List.of(cell), (symbol, norm) -> symbol.equals(cell));
  }

  static Write toAll(Symbols symbols) {
    return new Write(
        symbols,
        List.of(),
        (symbol, norm) -> Norm.isOrdinal(norm) || norm == Norm.LENGTH || norm == Norm.CONTENTS);
  }

  static Write toContainers(Symbols symbols, List<Symbol> targets, Writes writes) {
    Writes ofSizes = writes.withoutAliasesOf(symbols.types()::isListOfLeaves);
    return new Write(
        symbols,
        targets,
        (symbol, norm) -> {
          boolean frozen = isFrozen(symbol, symbols);
          if (Norm.isOrdinal(norm)) {
            return targets.contains(symbol)
                || (frozen
                    ? Terms.children(symbol.type()).stream()
                        .anyMatch(element -> ofSizes.mayChangeSize(null, element))
                    : ofSizes.mayChangeSize(symbol.holder, symbol.type()))
                // What has no size may still have a height.
                || (norm != Norm.SIZE
                    && writes.mayReach(symbol.holder)
                    && symbols.types().families().holdsContainers(symbol.type()));
          }
          if (frozen) {
            return targets.contains(symbol);
          }
          if (norm == Norm.LENGTH) {
            return targets.contains(symbol) || writes.mayChangeLength(symbol.holder, symbol.type());
          }
          return norm == Norm.CONTENTS
              && (targets.contains(symbol)
                  || writes.mayChangeContents(symbol.holder, symbol.type()));
        });
  }

  /**
   * What the host may do between two calls. It leaves data well-founded, so sizes do not matter.
   */
  static Write byHost(Symbols symbols, Effects effects) {
    return new Write(
        symbols,
        List.of(),
        (symbol, norm) ->
            (norm == Norm.LENGTH || norm == Norm.CONTENTS)
                && !isFrozen(symbol, symbols)
                && effects.canChange(symbol.type(), norm == Norm.LENGTH));
  }

  private static boolean isFrozen(Symbol symbol, Symbols symbols) {
    return symbol.part() instanceof Symbol.Part(var owner, var constructor, int index)
        && !constructor.equals(Optionals.CONTENT)
        && Frozen.holds(symbols.program().constructor(constructor), index);
  }

  /** Stands for any number of these writes, in any order. */
  static Write anyOf(Symbols symbols, Collection<Write> writes) {
    return new Write(
        symbols,
        writes.stream().flatMap(write -> write.targets.stream()).distinct().toList(),
        (symbol, norm) -> writes.stream().anyMatch(write -> write.mayChange(symbol, norm)));
  }

  boolean mayChange(Symbol symbol, Norm norm) {
    return symbol.birth < time
        && answers.computeIfAbsent(
            new Meaning.Quantity(symbol, norm, 0), key -> reach.test(symbol, norm));
  }
}
