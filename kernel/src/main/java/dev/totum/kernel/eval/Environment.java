package dev.totum.kernel.eval;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values of the variables in one run of a body. It only grows: a run binds each variable at
 * most once, so a closure can keep the environment itself and need not copy it.
 */
public final class Environment {
  private static final class Entry {
    private final Binder binder;
    private final Supplier<Value> source;
    private @Nullable Value value;

    Entry(Binder binder, Supplier<Value> source) {
      this.binder = binder;
      this.source = source;
    }

    Binder binder() {
      return binder;
    }

    Value value() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }

  private final @Nullable Environment outer;
  private final Map<Variable, Entry> entries = new HashMap<>();

  public Environment() {
    this(null);
  }

  private Environment(@Nullable Environment outer) {
    this.outer = outer;
  }

  /** An inner environment, in which variables can be bound anew. */
  public Environment inner() {
    return new Environment(this);
  }

  /** An inner environment with these binders bound. */
  public Environment with(List<Binder> binders, List<Value> values) {
    Environment inner = inner();
    inner.bind(binders, values);
    return inner;
  }

  /** Returns false, and changes nothing, if this run has bound the variable already. */
  public boolean bind(Binder binder, Value value) {
    return bindLater(binder, () -> value);
  }

  /** Most types do not depend on the arguments before them, which then need no value. */
  public boolean bindLater(Binder binder, Supplier<Value> value) {
    return entries.putIfAbsent(binder.variable(), new Entry(binder, value)) == null;
  }

  void bind(List<Binder> binders, List<Value> values) {
    for (int i = 0; i < binders.size(); i++) {
      bind(binders.get(i), values.get(i));
    }
  }

  public Value valueOf(Variable variable) {
    return Objects.requireNonNull(find(variable), variable::toString).value();
  }

  /** The variables of this environment that a term uses, in the order of their first use. */
  List<Binder> usedBy(Term term) {
    Map<Variable, Binder> used = new LinkedHashMap<>();
    Terms.forEach(
        term,
        part -> {
          Entry entry = part instanceof Term.Local local ? find(local.variable()) : null;
          if (entry != null) {
            used.putIfAbsent(entry.binder().variable(), entry.binder());
          }
        });
    return List.copyOf(used.values());
  }

  /** The values that a closure over this term depends on. */
  public List<Value> capturedBy(Term term) {
    return usedBy(term).stream().map(binder -> valueOf(binder.variable())).toList();
  }

  private @Nullable Entry find(Variable variable) {
    for (Environment level = this; level != null; level = level.outer) {
      Entry entry = level.entries.get(variable);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }
}
