package dev.totum.kernel.core;

import dev.totum.kernel.core.Declaration.Callable;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Declarations, looked up by name. Nothing here has been checked. */
public final class Program {
  private final Map<Name, TypeDeclaration> types = new LinkedHashMap<>();
  private final Map<Name, Constructor> constructors = new LinkedHashMap<>();
  private final Map<Name, Callable> callables = new LinkedHashMap<>();
  private final Refinements refinements;

  public Program(List<? extends Declaration> declarations) {
    this(declarations, Refinements.NONE);
  }

  public Program(List<? extends Declaration> declarations, Refinements refinements) {
    this.refinements = refinements;
    for (Declaration declaration : declarations) {
      Declaration earlier =
          switch (declaration) {
            case TypeDeclaration type -> types.put(type.name(), type);
            case Constructor constructor -> constructors.put(constructor.name(), constructor);
            case Callable callable -> callables.put(callable.name(), callable);
          };
      if (earlier != null) {
        throw new IllegalArgumentException(declaration.name().id() + " is declared twice");
      }
    }
  }

  /** The same program with further declarations. */
  public Program with(List<? extends Declaration> more) {
    List<Declaration> all = new ArrayList<>(types.values());
    all.addAll(constructors.values());
    all.addAll(callables.values());
    all.addAll(more);
    return new Program(all, refinements);
  }

  public Refinements refinements() {
    return refinements;
  }

  public TypeDeclaration type(Name name) {
    return find(types, name);
  }

  public Constructor constructor(Name name) {
    return find(constructors, name);
  }

  public Callable callable(Name name) {
    return find(callables, name);
  }

  public List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>(types.values());
    all.addAll(constructors.values());
    all.addAll(callables.values());
    return all;
  }

  public List<TypeDeclaration> types() {
    return List.copyOf(types.values());
  }

  public List<Constructor> constructors() {
    return List.copyOf(constructors.values());
  }

  public List<Declaration.Function> functions() {
    return callables.values().stream()
        .filter(Declaration.Function.class::isInstance)
        .map(Declaration.Function.class::cast)
        .toList();
  }

  private static <D> D find(Map<Name, D> namespace, Name name) {
    D found = namespace.get(name);
    if (found == null) {
      throw new IllegalArgumentException(name.id() + " is not declared");
    }
    return found;
  }

  /** The arrow that a type is or stands for, if any. */
  public Optional<Term.Pi> arrow(Term type) {
    if (type instanceof Term.NamedType named
        && type(named.name()) instanceof Declaration.OpaqueType opaque
        && opaque.holds() != null
        && opaque.holds().size() == 1
        && opaque.holds().getFirst() instanceof Term.Pi held) {
      return Optional.of(
          (Term.Pi) TypeSubstitution.of(opaque.parameters(), named.arguments()).apply(held));
    }
    return type instanceof Term.Pi pi ? Optional.of(pi) : Optional.empty();
  }

  /**
   * Whether type arguments can rule out a case, as {@code IntLiteral implements Expr<Integer>} is
   * no {@code Expr<String>}.
   */
  public boolean mayRuleOut(Declaration.DataType data, Declaration.Alternative alternative) {
    return !data.parameters().isEmpty()
        && (!alternative.arguments().containsAll(Terms.uses(data.parameters()))
            || !constructor(alternative.constructor()).bounds().isEmpty());
  }
}
