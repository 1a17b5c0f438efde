package dev.totum.processor.translate.contract;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.flow.Atom;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the strings of one contract can name. */
final class Scope {
  final Catalog catalog;
  final Lookup lookup;
  final Map<String, Binder> implicits = new LinkedHashMap<>();

  /** Which way each conditional inside a value goes, in the case that is being translated. */
  final Map<Tree, Boolean> decisions = new IdentityHashMap<>();

  /** Whether a name that means nothing else is a new implicit variable. */
  boolean introduces;

  private Function<String, Optional<Atom>> variables;

  Scope(Catalog catalog, Lookup lookup, Function<String, Optional<Atom>> variables) {
    this.catalog = catalog;
    this.lookup = lookup;
    this.variables = variables;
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
