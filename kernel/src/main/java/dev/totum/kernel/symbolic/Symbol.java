package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private final int id;
  private final Term type;
  private final @Nullable Part part;
  final Map<Name, List<Symbol>> fields = new LinkedHashMap<>();
  final Map<Norm, Linear> quantities = new HashMap<>();

  Symbol(int id, Term type, @Nullable Part part) {
    this.id = id;
    this.type = type;
    this.part = part;
  }

  int id() {
    return id;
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
}
