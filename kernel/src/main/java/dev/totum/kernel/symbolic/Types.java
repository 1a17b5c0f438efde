package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the type of a value says about its quantities. */
public final class Types {
  /** For a value whose type is not at hand: a type variable, of which nothing is known. */
  static final Term ANY = new Term.Local(Variable.temporary());

  private final Program program;

  /** The types that may have values with a size, whatever their arguments are. */
  private final Set<Name> weighty = new HashSet<>();

  public Types(Program program) {
    this.program = program;
    for (Declaration.TypeDeclaration type : program.types()) {
      if (holdsMoreThanItsParameters(type)) {
        weighty.add(type.name());
        weighty.addAll(type.supertypes());
      }
    }
    for (Declaration.TypeDeclaration type : program.types()) {
      for (Declaration.TypeDeclaration above :
          type.parameters().isEmpty() ? List.<Declaration.TypeDeclaration>of() : program.types()) {
        if (type.supertypes().contains(above.name())
            && above.parameters().size() < type.parameters().size()) {
          weighty.add(above.name());
        }
      }
    }
  }

  Program program() {
    return program;
  }

  private boolean holdsMoreThanItsParameters(Declaration.TypeDeclaration type) {
    return switch (type) {
      case Declaration.OpaqueType opaque ->
          opaque.holds() == null || !Terms.uses(opaque.parameters()).containsAll(opaque.holds());
      case Declaration.DataType data ->
          data.alternatives().stream()
              .anyMatch(each -> !program.constructor(each.constructor()).fields().isEmpty());
    };
  }

  /** Whether all its values have size zero, as scalars, enum constants and lists of strings do. */
  boolean isWeightless(Term type) {
    return type instanceof Term.ScalarType
        || type instanceof Term.Universe
        || (type instanceof Term.NamedType named
            && !weighty.contains(named.name())
            && named.arguments().stream().allMatch(this::isWeightless));
  }

  /** Whether it is a type of the host that may have a length or stand for a number. */
  public boolean isOpaque(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.OpaqueType;
  }

  boolean isFunction(Term type) {
    return type instanceof Term.Pi
        || (type instanceof Term.NamedType named
            && program.type(named.name()) instanceof Declaration.OpaqueType opaque
            && opaque.holds() != null
            && opaque.holds().stream().anyMatch(Term.Pi.class::isInstance));
  }

  public static boolean isIntegral(Term type) {
    return type instanceof Term.ScalarType(var scalar) && scalar.isIntegral();
  }

  static boolean isBoolean(Term type) {
    return type instanceof Term.ScalarType(var scalar) && scalar == Scalar.BOOLEAN;
  }

  static Range range(Term type) {
    if (!(type instanceof Term.ScalarType(var scalar))) {
      return Range.ALL;
    }
    return switch (scalar) {
      case BOOLEAN -> Range.unsigned(1);
      case BYTE -> Range.signed(Byte.SIZE);
      case SHORT -> Range.signed(Short.SIZE);
      case CHAR -> Range.unsigned(Character.SIZE);
      case INT -> Range.signed(Integer.SIZE);
      case LONG -> Range.signed(Long.SIZE);
      case EXACT, VOID, FLOAT, DOUBLE -> Range.ALL;
    };
  }

  /** The types of the fields of a value. Type arguments that its own type lacks stay variables. */
  List<Term> ofFields(Term owner, Name name) {
    Declaration.Constructor constructor = program.constructor(name);
    List<Term> declared = Terms.types(constructor.fields());
    if (!constructor.parameters().isEmpty()
        && owner instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.DataType data) {
      for (Declaration.Alternative alternative : data.alternatives()) {
        if (alternative.constructor().equals(name)) {
          List<Term> arguments =
              TypeSubstitution.of(data.parameters(), named.arguments())
                  .apply(alternative.arguments());
          return TypeSubstitution.of(constructor.parameters(), arguments).apply(declared);
        }
      }
    }
    return declared;
  }
}
