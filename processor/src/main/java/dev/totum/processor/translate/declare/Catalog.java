package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.TypedProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Collects the declarations of a program, and keeps the list of bodies still to translate. */
public final class Catalog {
  private final TypedProgram program;
  private final Origins origins;
  private final CoreTypes types;
  private final DataRules rules;
  private final TypeDeclarations typeDeclarations;
  private final Signatures signatures;
  private final Map<Name, Declaration.Callable> callables = new LinkedHashMap<>();
  private final Set<ExecutableElement> wanted = new HashSet<>();
  private final Queue<ExecutableElement> pending = new ArrayDeque<>();

  public Catalog(TypedProgram program) {
    this.program = program;
    origins = new Origins(program.elements(), program.types());
    types = new CoreTypes(origins);
    rules = new DataRules(program);
    typeDeclarations = new TypeDeclarations(program, origins, types, rules);
    signatures = new Signatures(origins, types);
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

  /** The signature of a method whose body will be translated and checked. */
  public Signature checked(ExecutableElement method) {
    if (wanted.add(method)) {
      pending.add(method);
    }
    return signatures.of(method);
  }

  /** The signature of a method that is taken to be total. */
  public Signature assumed(ExecutableElement method) {
    Signature signature = signatures.of(method);
    callables.computeIfAbsent(signature.name(), name -> signature.external());
    return signature;
  }

  public Optional<ExecutableElement> nextPending() {
    return Optional.ofNullable(pending.poll());
  }

  public void add(Declaration.Callable callable) {
    callables.put(callable.name(), callable);
  }

  public List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>(typeDeclarations.all());
    all.addAll(callables.values());
    return all;
  }
}
