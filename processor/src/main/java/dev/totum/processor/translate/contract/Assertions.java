package dev.totum.processor.translate.contract;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Makes the calls by which a body speaks to the proof checker. None of them ever runs. */
public final class Assertions {
  /** The notes in one method. */
  private record Noted(boolean onResult, Map<Element, List<Note>> locals) {}

  private final Catalog catalog;
  private final Map<Element, Noted> methods = new HashMap<>();
  private final Set<Name> declared = new HashSet<>();

  private final Map<Tree, ExpressionTree> castProofs = new HashMap<>();

  public Assertions(Catalog catalog) {
    this.catalog = catalog;
  }

  static boolean isLocal(@Nullable Element variable) {
    return variable != null
        && (variable.getKind() == ElementKind.LOCAL_VARIABLE
            || variable.getKind() == ElementKind.BINDING_VARIABLE);
  }

  /** A call of one of the markers in {@link Proofs}. */
  public Term.Call marker(Name name, Span span) {
    declare(name, List.of(), Contract.NONE);
    return new Term.Call(name, List.of(), span);
  }

  /** For each partial call inside a cast, the proof of that cast. */
  public Map<Tree, ExpressionTree> castProofs() {
    return castProofs;
  }

  /** Whether something must be shown of a method's result. */
  public boolean constrainsResult(Element member) {
    return noted(member).onResult;
  }

  /**
   * A call that requires what is written on a local variable, which has just been assigned.
   *
   * @param generic the type parameters in scope
   * @param locals the value of each variable in scope
   */
  public Optional<Term.Call> on(
      Element variable,
      List<Binder> generic,
      Function<String, Optional<Atom>> locals,
      List<Refusal> refusals) {
    // In inherited equations this is the old function, and not the one that is being translated.
    Element member = Objects.requireNonNull(variable.getEnclosingElement());
    List<Note> notes = noted(member).locals.getOrDefault(variable, List.of());
    if (notes.isEmpty()) {
      return Optional.empty();
    }
    List<Binder> parameters = new ArrayList<>();
    generic.forEach(each -> parameters.add(Binder.of(each.variable().name(), each.type())));
    TypeSubstitution renaming = TypeSubstitution.of(generic, Terms.uses(parameters));
    List<Term> arguments = new ArrayList<>(Terms.uses(generic));
    Map<String, Optional<Atom>> passed = new LinkedHashMap<>();
    Function<String, Optional<Atom>> pass =
        name ->
            locals
                .apply(name)
                .map(
                    value -> {
                      arguments.add(value.term());
                      parameters.add(Binder.of(name, renaming.apply(value.type())));
                      return Atom.of(parameters.getLast());
                    });
    Scope scope =
        new Scope(catalog, member, parameters, name -> passed.computeIfAbsent(name, pass));
    Clauses clauses = new Clauses(scope);
    clauses.require(notes, scope.variable(variable.getSimpleName().toString()).orElseThrow());
    Span span = notes.getFirst().span();
    Name name = new Name(Proofs.ASSERTION + declared.size(), variable.getSimpleName().toString());
    return clauses
        .finish(span, refusals)
        .map(
            read -> {
              var clause = read.requires();
              declare(
                  name,
                  parameters,
                  new Contract(read.implicits(), read.result(), clause, clause, span));
              return new Term.Call(name, arguments, span);
            });
  }

  private void declare(Name name, List<Binder> parameters, Contract contract) {
    if (!declared.add(name)) {
      return;
    }
    Term.NamedType proof = catalog.types().named(Proofs.PROOF.id());
    ExecutableElement by =
        ElementFilter.methodsIn(catalog.origins().type(proof.name()).getEnclosedElements()).stream()
            .filter(method -> method.getSimpleName().contentEquals("by"))
            .findFirst()
            .orElseThrow();
    catalog.origins().addCallable(name, new Origin.Method(by));
    catalog.add(
        new Declaration.External(
            name,
            parameters,
            proof,
            List.of(),
            Model.readsOnly(false),
            contract.isEmpty() ? List.of() : List.of(contract)));
  }

  private Noted noted(Element member) {
    return methods.computeIfAbsent(
        member,
        key ->
            Optional.of(member)
                .filter(each -> each.getKind() == ElementKind.METHOD)
                .flatMap(method -> catalog.program().method((ExecutableElement) method))
                .map(Assertions::scan)
                .orElse(new Noted(false, Map.of())));
  }

  private static Noted scan(Written<MethodTree> written) {
    Map<Element, List<Note>> locals = new HashMap<>();
    Syntax.forEach(
        written.tree(),
        tree -> {
          List<Note> notes =
              tree instanceof VariableTree local ? Contracts.notes(written, local) : List.of();
          if (!notes.isEmpty() && isLocal(written.unit().element(tree))) {
            locals.put(written.unit().element(tree), notes);
          }
        });
    MethodTree method = written.tree();
    return new Noted(
        !Note.on(written.unit(), method.getModifiers(), method.getReturnType()).isEmpty(), locals);
  }
}
