package dev.totum.kernel.core;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a program consists of. The order of declarations does not matter. */
public sealed interface Declaration {
  Name name();

  /** A declaration that {@link Term.NamedType} can name. */
  sealed interface TypeDeclaration extends Declaration {
    List<Binder> parameters();

    /** The names of all its proper supertypes in the host language, direct or not. */
    Set<Name> supertypes();
  }

  /**
   * An inductive type. A Java record is a data type with one constructor, and each sealed interface
   * above it is another data type that shares that constructor.
   */
  record DataType(
      Name name,
      List<Binder> parameters,
      List<Binder> indices,
      List<Alternative> alternatives,
      Set<Name> supertypes,
      Span span,
      Recursion recursion)
      implements TypeDeclaration {
    public DataType(
        Name name,
        List<Binder> parameters,
        List<Binder> indices,
        List<Alternative> alternatives,
        Set<Name> supertypes,
        Span span) {
      this(name, parameters, indices, alternatives, supertypes, span, Recursion.INDUCTIVE);
    }

    public boolean coinductive() {
      return recursion == Recursion.COINDUCTIVE;
    }
  }

  /** How a data type may occur in itself. */
  enum Recursion {
    /** Strictly positively, so that its values are finite. */
    INDUCTIVE,
    /** Also behind delays, so that its values may be endless. */
    COINDUCTIVE,
    /** Anywhere, so that only partial code may take it apart. */
    UNRESTRICTED
  }

  /**
   * A constructor as a member of one data type.
   *
   * @param arguments the constructor's parameters, in terms of the data type's
   */
  record Alternative(Name constructor, List<Term> arguments) {}

  /**
   * A host type that checked code passes around but cannot match on.
   *
   * @param holds the types of what its values keep inside, in terms of the parameters: {@code E}
   *     for a list, {@code A -> B} for a functional interface. Null if that is unknown, and then no
   *     parameter is positive.
   * @param inherited the containers and functions that it is, where its own arguments do not show
   *     theirs: {@code List<List<E>>} for a class {@code Rows<E>} that implements that
   * @param mixin whether a class that the program never mentions may have it beside unrelated types
   */
  record OpaqueType(
      Name name,
      List<Binder> parameters,
      @Nullable List<Term> holds,
      Set<Name> supertypes,
      List<Term> inherited,
      boolean mixin)
      implements TypeDeclaration {}

  /**
   * A constructor of one or more data types.
   *
   * @param bounds what the host requires of the parameters; values of a parameter's type can be
   *     used at these types, so positivity counts them as fields
   * @param result the smallest data type that has this constructor
   */
  record Constructor(
      Name name,
      List<Binder> parameters,
      List<Term> bounds,
      List<Binder> fields,
      Term.NamedType result,
      Span span,
      List<Claim> claims)
      implements Declaration {
    public Constructor(
        Name name,
        List<Binder> parameters,
        List<Term> bounds,
        List<Binder> fields,
        Term.NamedType result,
        Span span) {
      this(name, parameters, bounds, fields, result, span, List.of());
    }
  }

  /** A declaration that {@link Term.Call} can name. */
  sealed interface Callable extends Declaration {
    List<Binder> parameters();

    Term result();

    /** The exception types that it declares. */
    List<Name> raises();

    /**
     * Whether each call gives the same value. That need not be what its body says: the host may
     * read a constant before it has been set.
     */
    default boolean constant() {
      return false;
    }
  }

  /**
   * A function that the kernel checks.
   *
   * @param measure what the user says gets smaller, lexicographically: exact integers over the
   *     parameters. Empty if the kernel is to find a measure.
   * @param claims what else the user says of it, each of which is checked
   */
  record Function(
      Name name,
      List<Binder> parameters,
      Term result,
      List<Name> raises,
      Term body,
      Span span,
      List<Decrease> measure,
      Set<Trait> traits,
      List<Claim> claims)
      implements Callable {
    public Function(
        Name name, List<Binder> parameters, Term result, List<Name> raises, Term body, Span span) {
      this(name, parameters, result, raises, body, span, List.of(), Set.of(), List.of());
    }

    public boolean internal() {
      return traits.contains(Trait.INTERNAL);
    }

    public boolean late() {
      return traits.contains(Trait.LATE);
    }

    public boolean partial() {
      return traits.contains(Trait.PARTIAL);
    }

    @Override
    public boolean constant() {
      return traits.contains(Trait.CONSTANT);
    }

    /** The claims of one kind. */
    public <C extends Claim> List<C> claims(Class<C> kind) {
      return claims.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }

  /** What sets a function apart. */
  enum Trait {
    /** Only checked code can call it. */
    INTERNAL,
    /** See {@link Callable#constant}. */
    CONSTANT,
    /** A constant that the host may read before it has been set, even if it is a reference. */
    LATE,
    /** It need not end, and total code may not call it. */
    PARTIAL,
    /**
     * The host runs it at the first use of its class, whose name is its own up to the {@code #}.
     */
    INITIALISER,
    /** A container of some type variable in it may really be one of a narrower type. */
    COVARIANT
  }

  /** One component of a written measure, with the user's text for it. */
  record Decrease(Term amount, String text, Span span) {}

  /** A function whose body the kernel does not see, and which it assumes total. */
  record External(
      Name name,
      List<Binder> parameters,
      Term result,
      List<Name> raises,
      Model model,
      List<Claim> claims)
      implements Callable {
    public External(
        Name name, List<Binder> parameters, Term result, List<Name> raises, Model model) {
      this(name, parameters, result, raises, model, List.of());
    }

    public External(Name name, List<Binder> parameters, Term result, List<Name> raises) {
      this(name, parameters, result, raises, Model.unknown());
    }
  }
}
