package dev.totum.processor.translate.contract;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Limit;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.flow.Atom;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the strings of one contract can name. */
final class Scope {
  private static final long MOST_STEPS = Limit.CONTRACT_STEPS.standard();

  private record Use(Tree tree, @Nullable Term hint, Map<Tree, Boolean> decisions) {}

  final Catalog catalog;
  final Lookup lookup;
  final Map<String, Binder> implicits = new LinkedHashMap<>();

  /** Which way each conditional inside a value goes, in the case that is being translated. */
  final Map<Tree, Boolean> decisions = new HashMap<>();

  /** Whether a name that means nothing else is a new implicit variable. */
  boolean introduces;

  private Function<String, Optional<Atom>> variables;
  private final Map<Use, Atom> translated = new HashMap<>();
  private int steps;

  Scope(Catalog catalog, Lookup lookup, Function<String, Optional<Atom>> variables) {
    this.catalog = catalog;
    this.lookup = lookup;
    this.variables = variables;
  }

  /** Inferring a type looks at an expression more than once, at each level of nesting. */
  Atom once(Tree tree, @Nullable Term hint, Supplier<Atom> translation) {
    step();
    Use use = new Use(tree, hint, Map.copyOf(decisions));
    Atom value = translated.get(use);
    if (value == null) {
      value = translation.get();
      translated.put(use, value);
    }
    return value;
  }

  /** Conditionals are written out case by case, which can double a proposition many times. */
  void step() {
    if (steps++ > MOST_STEPS) {
      throw new Invalid(Code.LIMIT, "there are too many cases; move some into a @Fun method");
    }
  }

  /** Adds a name, unless a variable has it. */
  void offer(String name, Atom value) {
    Function<String, Optional<Atom>> earlier = variables;
    variables =
        asked -> earlier.apply(asked).or(() -> Optional.of(value).filter(v -> asked.equals(name)));
  }

  Optional<Atom> variable(String name) {
    return variables.apply(name).or(() -> Optional.ofNullable(implicits.get(name)).map(Atom::of));
  }

  Atom introduce(String name, Term type) {
    implicits.put(name, Binder.of(name, type));
    return variable(name).orElseThrow();
  }
}
