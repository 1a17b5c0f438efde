package dev.totum.kernel.witness;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run needs to know of Java that the core does not say. */
public interface Host {
  /** Empty if it cannot be known, as for a trusted method. */
  Optional<Meaning> meaning(Name external);

  /** Whether an implied call of this function is sure to happen, and just once. */
  boolean isValidator(Name function);

  Making making(Name constructor);

  /** Whether the constructor makes values of the type, at these type arguments. */
  boolean fits(Name constructor, Term.NamedType type);

  /** Whether Integer is within the bounds of all the function's type parameters. */
  boolean takesIntegers(Name function);

  /** What an external function does. */
  sealed interface Meaning {}

  /**
   * A method, a constructor ({@code <init>}) or a static field of the JDK.
   *
   * @param parameters the erased types as Java writes them; null for a field
   */
  record Member(String owner, String name, @Nullable List<String> parameters) implements Meaning {}

  /** What Java does with no call of a method. */
  enum Builtin implements Meaning {
    ARRAY_LENGTH,
    ARRAY_READ,
    ARRAY_WRITE,
    ARRAY_CLONE,
    ARRAY_OF_LENGTH,
    ARRAY_OF_ELEMENTS,
    CONCATENATION,
    ASSERTIONS_ENABLED,
    NEW_EXCEPTION,
    NOTHING
  }

  /**
   * How Java makes the values of a constructor.
   *
   * @param faithful whether a value holds, and gives back, just what was put in
   * @param plain whether equals, hashCode and toString are those that Java supplies
   * @param validates whether code of the user's runs first
   * @param validator that code, if the program has it
   * @param printer its own toString, if the program has that
   */
  record Making(
      boolean faithful,
      boolean plain,
      boolean validates,
      Optional<Name> validator,
      Optional<Name> printer) {}
}
