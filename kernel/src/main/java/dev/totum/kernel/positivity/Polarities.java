package dev.totum.kernel.positivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.PositivityProblem.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The worst position in which each type uses each of its parameters. All start strictly positive
 * and are made worse until nothing changes. Declarations need not be well typed.
 */
public final class Polarities {
  private final Map<Name, TypeDeclaration> types = new HashMap<>();
  private final Map<Name, Constructor> constructors = new HashMap<>();
  private final Map<Variable, Position> parameters = new HashMap<>();
  private boolean changed;

  public Polarities(Program program) {
    program.types().forEach(type -> types.put(type.name(), type));
    program
        .constructors()
        .forEach(constructor -> constructors.put(constructor.name(), constructor));
    List<TypeDeclaration> genericTypes =
        program.types().stream().filter(type -> !type.parameters().isEmpty()).toList();
    List<Constructor> genericConstructors =
        program.constructors().stream().filter(each -> !each.parameters().isEmpty()).toList();
    do {
      changed = false;
      genericConstructors.forEach(this::update);
      genericTypes.forEach(this::update);
    } while (changed);
  }

  /** The position of a type's argument within that type. */
  public Position of(Name type, int argument) {
    TypeDeclaration declaration = types.get(type);
    return declaration == null || argument >= declaration.parameters().size()
        ? Position.NEGATIVE
        : of(declaration.parameters().get(argument));
  }

  /** Reports each variable and named type in a type, with its position. */
  void forEachOccurrence(Term type, Position position, BiConsumer<Term, Position> visitor) {
    switch (type) {
      case Term.Local local -> visitor.accept(local, position);
      case Term.NamedType named -> {
        visitor.accept(named, position);
        for (int i = 0; i < named.arguments().size(); i++) {
          forEachOccurrence(
              named.arguments().get(i), worse(position, of(named.name(), i)), visitor);
        }
      }
      case Term.Pi pi -> {
        pi.parameters()
            .forEach(parameter -> forEachOccurrence(parameter.type(), Position.NEGATIVE, visitor));
        forEachOccurrence(pi.result(), position, visitor);
      }
      case Term.Lambda family when family.result() instanceof Term.Universe ->
          forEachOccurrence(new Term.Pi(family.parameters(), family.body()), position, visitor);
      case Term.Apply apply -> {
        forEachOccurrence(apply.function(), position, visitor);
        apply
            .arguments()
            .forEach(argument -> forEachOccurrence(argument, Position.NEGATIVE, visitor));
      }
      default ->
          Terms.children(type).forEach(part -> forEachOccurrence(part, Position.NEGATIVE, visitor));
    }
  }

  private Position of(Binder parameter) {
    return parameters.getOrDefault(parameter.variable(), Position.STRICTLY_POSITIVE);
  }

  private void update(Constructor constructor) {
    constructor.bounds().forEach(bound -> use(bound, Position.STRICTLY_POSITIVE));
    constructor.fields().forEach(field -> use(field.type(), Position.STRICTLY_POSITIVE));
    // A pattern can recover the constructor from an opaque supertype, with that type's arguments.
    TypeDeclaration own = types.get(constructor.result().name());
    for (Name name : own == null ? Set.<Name>of() : own.supertypes()) {
      if (types.get(name) instanceof OpaqueType supertype) {
        supertype.parameters().forEach(parameter -> use(parameter.use(), worst(constructor)));
      }
    }
  }

  private void update(TypeDeclaration type) {
    switch (type) {
      case DataType data -> data.alternatives().forEach(alternative -> update(data, alternative));
      case OpaqueType opaque -> {
        if (opaque.holds() == null) {
          opaque.parameters().forEach(parameter -> use(parameter.use(), Position.HIDDEN));
        } else {
          opaque.holds().forEach(held -> use(held, Position.STRICTLY_POSITIVE));
        }
      }
    }
  }

  /**
   * The host may know more about a constructor's parameters than the alternative says: {@code C<B>}
   * may implement {@code D<List<B>>}, or a bound may tie one parameter to another. A parameter of
   * the type that could be linked in such a way is as bad as the constructor's worst.
   */
  private void update(DataType data, Alternative alternative) {
    Constructor constructor = constructors.get(alternative.constructor());
    if (constructor == null || constructor.parameters().size() != alternative.arguments().size()) {
      return;
    }
    for (int i = 0; i < constructor.parameters().size(); i++) {
      use(alternative.arguments().get(i), of(constructor.parameters().get(i)));
    }
    boolean tied =
        !constructor.bounds().isEmpty()
            && !Terms.uses(data.parameters()).containsAll(alternative.arguments());
    for (Binder parameter : data.parameters()) {
      if (tied || !alternative.arguments().contains(parameter.use())) {
        use(parameter.use(), worst(constructor));
      }
    }
  }

  private Position worst(Constructor constructor) {
    return constructor.parameters().stream()
        .map(this::of)
        .reduce(Position.STRICTLY_POSITIVE, Polarities::worse);
  }

  private void use(Term type, Position position) {
    forEachOccurrence(
        type,
        position,
        (occurrence, found) -> {
          if (occurrence instanceof Term.Local(var variable)
              && found.compareTo(parameters.getOrDefault(variable, Position.STRICTLY_POSITIVE))
                  > 0) {
            parameters.put(variable, found);
            changed = true;
          }
        });
  }

  private static Position worse(Position one, Position other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
