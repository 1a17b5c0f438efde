package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which host types can change, and what kind of container each is. */
final class Containers {
  /** Stands for a type of which nothing is known. */
  static final Term ANY = new Term.Universe();

  /** The contracts of the JDK keep these two families apart: no set is a list, or a view of one. */
  private static final Set<String> KEYED =
      Set.of("java.util.Set", "java.util.Map", "java.util.Map$Entry");

  private static final Set<String> SEQUENTIAL = Set.of("java.util.List", "java.util.Queue");
  private static final Set<String> EITHER =
      Set.of("java.util.Collection", "java.util.Iterator", "java.util.stream.BaseStream");

  private static final Set<String> ABOVE_ARRAYS =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  private final Program program;
  private final Aliasing aliasing;
  private final Set<Name> opaque = new HashSet<>();
  private final Set<Name> written = new HashSet<>();

  Containers(Program program, List<Declaration.External> externals) {
    this.program = program;
    program.types().stream()
        .filter(Declaration.OpaqueType.class::isInstance)
        .forEach(type -> opaque.add(type.name()));
    boolean iteratesStreams = false;
    for (Declaration.External external : externals) {
      for (Binder parameter : external.parameters()) {
        if (external.model().usesOf(parameter.variable()).contains(Model.Use.WRITE)
            && parameter.type() instanceof Term.NamedType type) {
          written.add(type.name());
        }
        iteratesStreams |= isStream(parameter.type()) && isIterator(external.result());
      }
    }
    aliasing = new Aliasing(program, this, iteratesStreams);
  }

  Aliasing aliasing() {
    return aliasing;
  }

  boolean isContainer(Term type) {
    return type instanceof Term.NamedType named
        && opaque.contains(named.name())
        && (isCollection(named.name())
            || written.stream().anyMatch(each -> isSubtype(named.name(), each))
            || isBuilder(type));
  }

  /** Whether a cast may find a collection in a value of a type that says nothing of one. */
  boolean mayHideCollection(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.OpaqueType host
        && isExtensible(host)
        && (host.mixin() || !named.name().id().startsWith("java."))
        && !isCollection(named.name())
        && !isOpenText(type);
  }

  /** Whether it is a text that is neither a string nor a builder for certain. */
  boolean isOpenText(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.OpaqueType host
        && isExtensible(host)
        && isIn(named.name(), Set.of("java.lang.CharSequence"));
  }

  /** The collections among the types that some code looks for. */
  List<Term> collectionsAmong(Collection<Term> types) {
    return types.stream()
        .filter(type -> type instanceof Term.NamedType named && isCollection(named.name()))
        .toList();
  }

  static boolean isBuilder(Term type) {
    return type instanceof Term.NamedType named
        && named.name().id().equals("java.lang.StringBuilder");
  }

  boolean isIterator(Term type) {
    return type instanceof Term.NamedType named && isIn(named.name(), Set.of("java.util.Iterator"));
  }

  boolean isStream(Term type) {
    return type instanceof Term.NamedType named
        && isIn(named.name(), Set.of("java.util.stream.BaseStream"));
  }

  boolean runsStream(Declaration.External external) {
    return external.model().known()
        && external.parameters().stream().map(Binder::type).anyMatch(this::isStream);
  }

  boolean canGrow(Term type) {
    return !(type instanceof Term.NamedType named)
        || (isCollection(named.name()) && !isArray(named.name()));
  }

  /**
   * An array may be one of a narrower type, and checks only the class of what is stored. Arguments
   * that are plain text or numbers have no narrower type, so they fit wherever the class does.
   */
  boolean mayPollute(Term container, Term stored) {
    return hasFixedLength(container)
        && isGeneric(stored)
        && (!isGeneric(container)
            || Stream.of(container, stored).anyMatch(type -> Terms.any(type, this::mayBeNarrower)));
  }

  boolean isGeneric(Term type) {
    return hasFixedLength(type)
        ? isGeneric(Terms.children(type).getFirst())
        : !Terms.children(type).isEmpty();
  }

  private boolean mayBeNarrower(Term type) {
    return Terms.children(type).isEmpty()
        && !(type instanceof Term.ScalarType)
        && !(type instanceof Term.NamedType named
            && program.type(named.name()) instanceof Declaration.OpaqueType opaque
            && !isExtensible(opaque));
  }

  boolean isList(Term type) {
    return type instanceof Term.NamedType named && isIn(named.name(), Set.of("java.util.List"));
  }

  boolean hasFixedLength(Term type) {
    return type instanceof Term.NamedType named && isArray(named.name());
  }

  boolean isMap(Term type) {
    return type instanceof Term.NamedType named
        && named.arguments().size() == 2
        && isIn(named.name(), Set.of("java.util.Map"));
  }

  boolean isCollection(Name type) {
    return isIn(type, KEYED)
        || isSequential(type)
        || isIn(type, EITHER)
        || type.id().equals("java.lang.Iterable");
  }

  boolean isKeyed(Name type) {
    return isIn(type, KEYED);
  }

  boolean isSequential(Name type) {
    return isArray(type) || isIn(type, SEQUENTIAL);
  }

  static boolean isArray(Name type) {
    return type.id().equals("[]");
  }

  boolean isIn(Name type, Set<String> family) {
    return family.contains(type.id())
        || program.type(type).supertypes().stream().anyMatch(each -> family.contains(each.id()));
  }

  /** Arrays are not, and neither are the types that are known to hold nothing, such as text. */
  static boolean isExtensible(Declaration.OpaqueType type) {
    return !isArray(type.name()) && (type.holds() == null || !type.holds().isEmpty());
  }

  boolean isSubtype(Name one, Name other) {
    TypeDeclaration declaration = program.type(one);
    return one.equals(other)
        || declaration.supertypes().contains(other)
        || (isArray(one) && ABOVE_ARRAYS.contains(other.id()));
  }
}
