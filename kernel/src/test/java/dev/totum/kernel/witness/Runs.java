package dev.totum.kernel.witness;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs programs of plain data with the witnesses' interpreter, which no check makes use of. */
public final class Runs {
  private static final int STEPS = 500_000;

  /** A value. The one with an empty name is null, which matches no constructor. */
  public record Tree(String constructor, List<Tree> fields) {}

  /** For programs with no external functions, and constructors that only construct. */
  private static final class PlainHost implements Host {
    @Override
    public Optional<Meaning> meaning(Name external) {
      return Optional.empty();
    }

    @Override
    public boolean isValidator(Name function) {
      return false;
    }

    @Override
    public Making making(Name constructor) {
      return new Making(true, true, false, Optional.empty(), Optional.empty());
    }

    @Override
    public boolean fits(Name constructor, Term.NamedType type) {
      return true;
    }

    @Override
    public boolean takesIntegers(Name function) {
      return true;
    }
  }

  private Runs() {}

  public static boolean ends(Program program, Name function, List<Tree> arguments) {
    Setting setting = new Setting(program, new PlainHost());
    try {
      new Run(setting, Set.of(), STEPS, null, true)
          .call(function, values(arguments, setting), Span.NONE);
      return true;
    } catch (Stop.OutOfFuel endless) {
      return false;
    }
  }

  private static List<Object> values(List<Tree> trees, Setting setting) {
    return trees.stream()
        .map(
            tree ->
                tree.constructor().isEmpty()
                    ? (Object) Values.Nothing.NULL
                    : setting.build(Name.of(tree.constructor()), values(tree.fields(), setting)))
        .toList();
  }
}
