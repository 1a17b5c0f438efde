package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the type of a value says about its quantities. */
public final class Types {
  /** For a value whose type is not at hand: a type variable, of which nothing is known. */
  static final Term ANY = new Term.Local(Variable.temporary());

  private static final String LIST = "java.util.List";

  private final Program program;
  private final Families families;

  /** The types that may have values with a size, whatever their arguments are. */
  private final Set<Name> weighty;

  /** The constructors that count towards a size. */
  private final Set<Name> counted = new HashSet<>();

  public Types(Program program) {
    this.program = program;
    this.families = new Families(program);
    Set<Name> compound =
        weighty(constructor -> !program.constructor(constructor).fields().isEmpty());
    for (Declaration.Constructor constructor : program.constructors()) {
      if (!constructor.fields().stream().allMatch(field -> isWeightless(field.type(), compound))) {
        counted.add(constructor.name());
      }
    }
    weighty = weighty(counted::contains);
  }

  private Types(Types all, Set<Name> uncounted) {
    program = all.program;
    families = all.families;
    weighty = all.weighty;
    counted.addAll(all.counted);
    counted.removeAll(uncounted);
  }

  /**
   * The same types, where some constructors are only as large as their fields together. That is a
   * function of the value too, so it is as sound a size.
   */
  public Types notCounting(Set<Name> constructors) {
    return constructors.isEmpty() ? this : new Types(this, constructors);
  }

  private Set<Name> weighty(Predicate<Name> counts) {
    Set<Name> found = new HashSet<>();
    List<Declaration.TypeDeclaration> types = program.types();
    Map<Name, Integer> arities = new HashMap<>();
    types.forEach(type -> arities.put(type.name(), type.parameters().size()));
    for (Declaration.TypeDeclaration type : types) {
      if (holdsMoreThanItsParameters(type, counts)) {
        found.add(type.name());
        found.addAll(type.supertypes());
      }
      for (Name above : type.supertypes()) {
        if (arities.getOrDefault(above, Integer.MAX_VALUE) < type.parameters().size()) {
          found.add(above);
        }
      }
    }
    return found;
  }

  public boolean counts(Name constructor) {
    return counted.contains(constructor);
  }

  public Families families() {
    return families;
  }

  public Program program() {
    return program;
  }

  private static boolean holdsMoreThanItsParameters(
      Declaration.TypeDeclaration type, Predicate<Name> counts) {
    return switch (type) {
      case Declaration.OpaqueType opaque ->
          opaque.holds() == null
              || !opaque.inherited().isEmpty()
              || !Terms.uses(opaque.parameters()).containsAll(opaque.holds());
      case Declaration.DataType data ->
          data.alternatives().stream().anyMatch(each -> counts.test(each.constructor()));
    };
  }

  /** Whether all its values have size zero, as scalars, enum constants and lists of strings do. */
  boolean isWeightless(Term type) {
    return isWeightless(type, weighty);
  }

  private static boolean isWeightless(Term type, Set<Name> weighty) {
    return type instanceof Term.ScalarType
        || type instanceof Term.Universe
        || (type instanceof Term.NamedType named
            && !weighty.contains(named.name())
            && named.arguments().stream().allMatch(argument -> isWeightless(argument, weighty)));
  }

  /** Whether it is a list of records that have no size, so that no write to it changes a size. */
  boolean isListOfLeaves(Term type) {
    return type instanceof Term.NamedType list
        && (list.name().id().equals(LIST)
            || program.type(list.name()).supertypes().stream()
                .anyMatch(above -> above.id().equals(LIST)))
        && list.arguments().size() == 1
        && isData(list.arguments().getFirst())
        && isWeightless(type);
  }

  boolean isEnumConstant(Name constructor) {
    return isEnum(program.constructor(constructor).result());
  }

  boolean isEnum(@Nullable Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()).supertypes().stream()
            .anyMatch(above -> above.id().equals("java.lang.Enum"));
  }

  public boolean isData(Term type) {
    return !constructors(type).isEmpty();
  }

  /** Whether it is a type of the host that may have a length or stand for a number. */
  public boolean isOpaque(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.OpaqueType;
  }

  boolean areUnrelatedOpaque(Term one, Term other) {
    return one instanceof Term.NamedType first
        && other instanceof Term.NamedType second
        && isOpaque(one)
        && isOpaque(other)
        && !first.name().equals(second.name())
        && !program.type(first.name()).supertypes().contains(second.name())
        && !program.type(second.name()).supertypes().contains(first.name());
  }

  /** The constructors of a type that is not its own field, as a pair or an option is not. */
  public List<Name> wrappers(Term type) {
    if (Optionals.isOptional(type)) {
      return List.of(Optionals.CONTENT);
    }
    List<Name> constructors = constructors(type);
    return constructors.stream()
            .allMatch(each -> ofFields(type, each).stream().noneMatch(type::equals))
        ? constructors
        : List.of();
  }

  /** Inside another wrapper, a type with many constructors is most likely the payload. */
  public List<Name> wrappers(Term type, int depth) {
    List<Name> constructors = wrappers(type);
    return depth == 0 || constructors.size() <= 2 ? constructors : List.of();
  }

  /** The positions of the fields whose type has the constructor itself. */
  public List<Integer> recursiveFields(Name constructor) {
    List<Binder> fields = program.constructor(constructor).fields();
    return IntStream.range(0, fields.size())
        .filter(i -> constructors(fields.get(i).type()).contains(constructor))
        .boxed()
        .toList();
  }

  /** False only if the norm is zero throughout the type. */
  boolean mayCount(Norm.Structural norm, Term type) {
    List<Name> constructors = constructors(type);
    return !(type instanceof Term.ScalarType)
        && (constructors.isEmpty()
            || !(norm instanceof Norm.Spine spine)
            || constructors.contains(spine.constructor()));
  }

  public List<Name> constructors(Term type) {
    return type instanceof Term.NamedType named
            && program.type(named.name()) instanceof Declaration.DataType data
        ? data.alternatives().stream().map(Declaration.Alternative::constructor).toList()
        : List.of();
  }

  public static boolean isIntegral(Term type) {
    return type instanceof Term.ScalarType(var scalar) && scalar.isIntegral();
  }

  static boolean isBoolean(Term type) {
    return type instanceof Term.ScalarType(var scalar) && scalar == Scalar.BOOLEAN;
  }

  public static Range range(Term type) {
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
  public List<Term> ofFields(Term owner, Name name) {
    if (name.equals(Optionals.CONTENT)) {
      return Optionals.isOptional(owner) ? Terms.children(owner) : List.of(ANY);
    }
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

  public Optional<Term.Pi> asFunction(Term type) {
    return program.arrow(type);
  }
}
