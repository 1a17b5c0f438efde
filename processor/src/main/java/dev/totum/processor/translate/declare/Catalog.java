package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.processor.jdk.Jdk;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.contract.Assertions;
import dev.totum.processor.translate.refine.RefinementTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Collects the declarations of a program, and keeps the list of bodies still to translate. */
public final class Catalog {
  private final TypedProgram program;
  private final Origins origins;
  private final CoreTypes types;
  private final DataRules rules;
  private final TypeDeclarations typeDeclarations;
  private final Signatures signatures;
  private final Jdk jdk;
  private final Observers observers;
  private final Assertions assertions = new Assertions(this);
  private final RefinementTable refinements;
  private final Applications applications = new Applications();
  private final ClassInitialisers classInitialisers;
  private final Map<Name, Declaration.Callable> callables = new LinkedHashMap<>();
  private final Map<Object, Signature> known = new HashMap<>();
  private final Queue<Definition> pending = new ArrayDeque<>();

  public Catalog(TypedProgram program) {
    this.program = program;
    origins = new Origins(program.elements(), program.types());
    types = new CoreTypes(origins);
    rules = new DataRules(program);
    typeDeclarations = new TypeDeclarations(program, origins, types, rules);
    signatures = new Signatures(origins, types);
    jdk = new Jdk(program.elements(), program.types());
    observers = new Observers(this);
    refinements = new RefinementTable(this);
    classInitialisers = new ClassInitialisers(this);
  }

  public TypedProgram program() {
    return program;
  }

  public Origins origins() {
    return origins;
  }

  public CoreTypes types() {
    return types;
  }

  public DataRules rules() {
    return rules;
  }

  public TypeDeclarations typeDeclarations() {
    return typeDeclarations;
  }

  public Signatures signatures() {
    return signatures;
  }

  public Jdk jdk() {
    return jdk;
  }

  public RefinementTable refinements() {
    return refinements;
  }

  public Assertions assertions() {
    return assertions;
  }

  public Observers observers() {
    return observers;
  }

  public Applications applications() {
    return applications;
  }

  public ClassInitialisers classInitialisers() {
    return classInitialisers;
  }

  public Overrides overrides() {
    return new Overrides(program);
  }

  /** The signature of a method or a constant whose source will be translated and checked. */
  public Signature checked(Element member, String reason) {
    return want(member, reason, false);
  }

  /** Likewise for a constructor or an enum constant, as code that Java runs by itself. */
  public Signature initialiser(Element member, String reason) {
    return want(member, reason, true);
  }

  /** The signature of a member that is taken to be total, as seen through a receiver's class. */
  public Signature assumed(Element member, TypeElement through, Function<Signature, Model> model) {
    return external(
        List.of(member, through),
        () -> {
          Signature made = signatures.of(member, "@" + through.getQualifiedName());
          refinements.readCallable(member, made);
          return made;
        },
        model);
  }

  /** Likewise for a method whose receiver and only argument have the same type. */
  public Signature assumedOnTwoOf(Element member, Term type, Function<Signature, Model> model) {
    return external(
        List.of(member, type),
        () -> {
          Signature general = signatures.of(member, "=");
          List<Binder> values = List.of(Binder.of("this", type), Binder.of("other", type));
          return new Signature(
              general.name(), general.scope(), values, general.result(), general.raises());
        },
        model);
  }

  /** Declares an external function, once for each key. */
  public Signature external(
      Object key, Supplier<Signature> signature, Function<Signature, Model> model) {
    return known.computeIfAbsent(
        key,
        absent -> {
          Signature made = signature.get();
          add(made.external(model.apply(made)));
          return made;
        });
  }

  public boolean hasPending() {
    return !pending.isEmpty();
  }

  public Optional<Definition> nextPending() {
    return Optional.ofNullable(pending.poll());
  }

  public void add(Declaration.Callable callable) {
    callables.put(callable.name(), callable);
  }

  /** How many functions there are so far, which makes a name that is new. */
  int count() {
    return callables.size();
  }

  public List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>(typeDeclarations.all());
    all.addAll(callables.values());
    return all;
  }

  private Signature want(Element member, String reason, boolean initialiser) {
    return known.computeIfAbsent(
        List.of(member, initialiser),
        absent -> {
          Signature made =
              initialiser ? signatures.ofInitialiser(member) : signatures.of(member, "");
          refinements.readCallable(member, made);
          pending.add(new Definition(member, made, reason));
          return made;
        });
  }
}
