package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.HashSet;
import java.util.Set;

/** What the type of a value says about its size. */
public final class Types {
  /** For a value whose type is not at hand: a type variable, of which nothing is known. */
  static final Term ANY = new Term.Local(Variable.temporary());

  private final Program program;
  private final Set<Name> weighty = new HashSet<>();

  public Types(Program program) {
    this.program = program;
    for (Declaration.TypeDeclaration type : program.types()) {
      if (holdsAnything(type)) {
        weighty.add(type.name());
        weighty.addAll(type.supertypes());
      }
    }
  }

  private boolean holdsAnything(Declaration.TypeDeclaration type) {
    return switch (type) {
      case Declaration.OpaqueType opaque -> opaque.holds() == null || !opaque.holds().isEmpty();
      case Declaration.DataType data ->
          data.alternatives().stream()
              .anyMatch(each -> !program.constructor(each.constructor()).fields().isEmpty());
    };
  }

  /** Whether all its values have size zero, as scalars, strings and enum constants do. */
  boolean isWeightless(Term type) {
    return type instanceof Term.ScalarType
        || type instanceof Term.Universe
        || (type instanceof Term.NamedType named && !weighty.contains(named.name()));
  }
}
