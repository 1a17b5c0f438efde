package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The JDK calls equals, hashCode, toString and compareTo on what it is given, and data may override
 * them. This finds the overrides that such a call can reach, from the types alone, so that they are
 * checked and take part in the call graph.
 */
public final class Observers {
  /** Supertypes in the JDK that a value built by checked code may have. */
  public static final Set<String> PLATFORM_SUPERTYPES =
      Set.of(
          "java.lang.Object",
          "java.lang.Record",
          "java.lang.Enum",
          "java.lang.Comparable",
          "java.lang.Cloneable",
          "java.lang.constant.Constable",
          "java.util.RandomAccess",
          "java.io.Serializable");

  private final Catalog catalog;
  private final Set<Element> built = new LinkedHashSet<>();
  private final Map<Observed, Signature> anyValue = new EnumMap<>(Observed.class);

  /** What the maps whose values checked code takes may call on their keys. */
  private final Set<Signature> ofHiddenKeys = new LinkedHashSet<>();

  private @Nullable Signature anyHiddenKey;

  Observers(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Notes that checked code makes values with a record or an enum constant. */
  public void builds(Element constructor) {
    built.add(constructor);
  }

  /** The functions that observing a value of this type may call, on the value or on a part. */
  public Set<Signature> reachedFrom(Term type, Observed observed) {
    Search search = new Search();
    search.visit(type, observed, true);
    return search.found;
  }

  /** Notes that checked code takes the values of a map, whose type no longer shows the keys. */
  public void hides(Term key) {
    for (Observed observed : List.of(Observed.EQUALS, Observed.HASH_CODE, Observed.COMPARE_TO)) {
      ofHiddenKeys.addAll(reachedFrom(key, observed));
    }
  }

  /** Stands for all that removing one of those values may call, since that looks up its key. */
  public Signature hiddenKeyObserver() {
    if (anyHiddenKey == null) {
      anyHiddenKey = observer("any#key", Observed.EQUALS);
    }
    return anyHiddenKey;
  }

  /**
   * Defines the observers of values whose type says nothing, such as Object. Each calls the
   * overrides of all that checked code builds; what unchecked code hands in is assumed total. Call
   * again after translating what this asked for.
   */
  public void defineOpenObservers() {
    anyValue.forEach(
        (observed, signature) -> {
          Set<Signature> overrides = new LinkedHashSet<>();
          built.forEach(constructor -> override(constructor, observed).ifPresent(overrides::add));
          define(signature, overrides);
        });
    if (anyHiddenKey != null) {
      define(anyHiddenKey, ofHiddenKeys);
    }
  }

  private void define(Signature observer, Set<Signature> callees) {
    Term body = Term.Literal.VOID;
    for (Signature callee : callees) {
      Term call = call(callee, Terms.uses(observer.values()), Span.NONE);
      body = new Term.Let(Binder.of("", Scalar.VOID.type()), call, body);
    }
    catalog.add(observer.function(body, Span.NONE, List.of(), Set.of(), List.of()));
  }

  /** Calls an observer on a part of each value, and on anything where the values run out. */
  public Term.Implied call(Signature observer, List<Term> wholes, Span span) {
    return call(observer, wholes, List.of(), span);
  }

  /** Likewise, where it may be given one of some other values to compare with. */
  public Term.Implied call(Signature observer, List<Term> wholes, List<Term> others, Span span) {
    List<Term> arguments = new ArrayList<>();
    observer.scope().binders().forEach(parameter -> arguments.add(catalog.types().object()));
    TypeSubstitution types = TypeSubstitution.of(observer.scope().binders(), arguments);
    for (int i = 0; i < observer.values().size(); i++) {
      Term type = types.apply(observer.values().get(i).type());
      Term any = new Term.Operate(Operator.ANY, i == 0 ? List.of() : others, type);
      arguments.add(
          i < wholes.size()
              ? new Term.Operate(Operator.WITHIN, List.of(any, wholes.get(i)), type)
              : any);
    }
    return new Term.Implied(new Term.Call(observer.name(), arguments, span));
  }

  /** Stands for any value inside another. */
  public Term partOf(Term whole) {
    Term object = catalog.types().object();
    return new Term.Operate(
        Operator.WITHIN, List.of(new Term.Operate(Operator.ANY, List.of(), object), whole), object);
  }

  /** The method of Object or Comparable. */
  public ExecutableElement method(Observed observed) {
    String name =
        switch (observed) {
          case EQUALS -> "equals";
          case HASH_CODE -> "hashCode";
          case TO_STRING -> "toString";
          case COMPARE_TO -> "compareTo";
        };
    String owner = observed == Observed.COMPARE_TO ? "java.lang.Comparable" : "java.lang.Object";
    return ElementFilter.methodsIn(catalog.types().element(owner).getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals(name))
        .findFirst()
        .orElseThrow();
  }

  /**
   * An enum from a library has no source to check, and is trusted like the library's other values.
   */
  private Optional<Signature> override(Element constructor, Observed observed) {
    Overrides overrides = catalog.overrides();
    ExecutableElement method = method(observed);
    return overrides
        .implementation(method, overrides.classOf(constructor))
        .filter(found -> catalog.program().method(found).isPresent())
        .map(
            found ->
                catalog.checked(
                    found,
                    "Checked code can reach this " + method.getSimpleName() + " through the JDK."));
  }

  private Signature openObserver(Observed observed) {
    return anyValue.computeIfAbsent(observed, absent -> observer("any#" + observed, observed));
  }

  private Signature observer(String id, Observed observed) {
    Name name = new Name(id, method(observed).getSimpleName().toString());
    catalog.origins().addCallable(name, new Origin.Method(method(observed)));
    Term object = catalog.types().object();
    List<Binder> values = List.of(Binder.of("this", object), Binder.of("other", object));
    return new Signature(name, new TypeScope(List.of()), values, Scalar.VOID.type(), List.of());
  }

  private final class Search {
    private final Set<Signature> found = new LinkedHashSet<>();
    private final Set<List<Object>> seen = new HashSet<>();

    /**
     * Inside a declaration a variable stands for an argument, which is visited where it is given.
     */
    void visit(Term type, Observed observed, boolean outermost) {
      if (type instanceof Term.Local && outermost) {
        found.add(openObserver(observed));
      }
      if (!(type instanceof NamedType named)) {
        return;
      }
      Declaration.TypeDeclaration declaration =
          catalog.typeDeclarations().declaration(named.name());
      // Equality of sets and maps looks keys up, by their hashes or their order.
      boolean keyed =
          observed == Observed.EQUALS
              && declaration instanceof OpaqueType
              && !catalog.types().isSubclass(named, "java.util.List")
              && !catalog.types().isSubclass(named, "java.util.Optional");
      for (Observed each :
          keyed ? List.of(observed, Observed.HASH_CODE, Observed.COMPARE_TO) : List.of(observed)) {
        named.arguments().forEach(argument -> visit(argument, each, outermost));
      }
      if (!seen.add(List.of(named.name(), observed))) {
        return;
      }
      if (declaration instanceof DataType data) {
        data.alternatives().forEach(alternative -> visit(alternative, observed));
      } else if (catalog.types().element(named).filter(this::canHoldData).isPresent()) {
        found.add(openObserver(observed));
      } else if (declaration instanceof OpaqueType opaque) {
        opaque.inherited().forEach(above -> visit(above, observed, false));
      }
    }

    private void visit(Alternative alternative, Observed observed) {
      Element constructor = catalog.origins().constructor(alternative.constructor());
      Optional<Signature> override = override(constructor, observed);
      if (override.isPresent()) {
        found.add(override.get());
      } else if (observed != Observed.COMPARE_TO) {
        alternative.arguments().forEach(argument -> visit(argument, observed, false));
        for (Binder field : catalog.typeDeclarations().constructor(constructor).fields()) {
          visit(field.type(), observed, false);
        }
      }
    }

    private boolean canHoldData(TypeElement type) {
      return Hierarchy.isPlatform(type, catalog.program().elements())
          ? PLATFORM_SUPERTYPES.contains(type.getQualifiedName().toString())
          : type.getKind().isInterface();
    }
  }
}
