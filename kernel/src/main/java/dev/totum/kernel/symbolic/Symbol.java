package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value of which only the type is given. All else that is known of it is in a {@link State}, so
 * the states that pass through a term can share its symbol.
 */
public final class Symbol implements Value {
  /**
   * A field of another symbol. If that one was made by another constructor, or is null, the field
   * counts as null. So a field is a function of its owner, and can serve as a measure.
   */
  public record Part(Symbol owner, Name constructor, int index) {}

  final int id;

  /** When its value came to be, on the clock of {@link Symbols}. A field is as old as its owner. */
  final int birth;

  final Map<Name, List<Symbol>> fields = new LinkedHashMap<>();

  /** The norms that anything has asked for, on any path. */
  final Set<Norm> inspected = new LinkedHashSet<>();

  /** The first variable that held it. */
  @Nullable Variable holder;

  private final Term type;
  private final @Nullable Part part;

  Symbol(int id, int birth, Term type, @Nullable Part part) {
    this.id = id;
    this.birth = birth;
    this.type = type;
    this.part = part;
  }

  public Term type() {
    return type;
  }

  public @Nullable Part part() {
    return part;
  }

  /** The symbol that this is a part of, at any depth, or else itself. */
  public Symbol root() {
    return part == null ? this : part.owner().root();
  }

  /** The fields that have been looked at so far, on any path. */
  public List<Symbol> inspectedFields() {
    return fields.values().stream().flatMap(List::stream).toList();
  }

  public boolean wasInspected(Norm norm) {
    return inspected.contains(norm);
  }

  /** What the user would call it, such as {@code node.children()}; empty if it has no name. */
  public String name(Program program) {
    if (holder != null && !holder.name().isEmpty()) {
      return holder.name();
    }
    String owner = part == null ? "" : part.owner().name(program);
    return part == null || owner.isEmpty()
        ? ""
        : owner + new Probe.Step(part.constructor(), part.index()).accessor(program);
  }
}
