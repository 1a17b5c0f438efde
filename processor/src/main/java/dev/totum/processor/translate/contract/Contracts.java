package dev.totum.processor.translate.contract;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Claim;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Frozen;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.OwnEquality;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.FrozenComponents;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The way in: reads the contract of each declaration, which can call for more declarations. */
public final class Contracts {
  private record Key(Name name, boolean isConstructor) {
    static Key of(Declaration declaration) {
      return new Key(declaration.name(), declaration instanceof Declaration.Constructor);
    }
  }

  private final Catalog catalog;
  private final List<Refusal> refusals = new ArrayList<>();

  /** Empty for a contract that was refused. */
  private final Map<Key, Optional<Contract>> read = new HashMap<>();

  public Contracts(Catalog catalog) {
    this.catalog = catalog;
  }

  public List<Refusal> refusals() {
    return refusals;
  }

  /** Reads those of all the declarations so far. */
  public void readAll() {
    for (int known = -1; known < read.size(); ) {
      known = read.size();
      for (Declaration declaration : catalog.declarations()) {
        if (!(declaration instanceof Declaration.TypeDeclaration)
            && !read.containsKey(Key.of(declaration))) {
          read.put(Key.of(declaration), read(declaration));
        }
      }
    }
  }

  /** A function whose contract was refused stays behind as a signature. */
  public Declaration attach(Declaration declaration) {
    Contract contract = read.getOrDefault(Key.of(declaration), none()).orElse(null);
    if (contract == null && declaration instanceof Declaration.Function old) {
      return new Declaration.External(
          old.name(), old.parameters(), old.result(), old.raises(), Model.readsOnly(false));
    }
    List<Claim> claims = new ArrayList<>();
    if (contract != null && !contract.isEmpty()) {
      claims.add(contract);
    }
    if (declaration instanceof Declaration.Constructor constructor && hasOwnEquals(constructor)) {
      claims.add(new OwnEquality(constructor.span()));
    }
    if (declaration instanceof Declaration.Constructor constructor
        && catalog.origins().constructor(constructor.name()) instanceof TypeElement record) {
      new FrozenComponents(catalog.program())
          .of(record)
          .forEach(field -> claims.add(new Frozen(field, constructor.span())));
    }
    if (claims.isEmpty()) {
      return declaration;
    }
    return switch (declaration) {
      case Declaration.Function old ->
          new Declaration.Function(
              old.name(),
              old.parameters(),
              old.result(),
              old.raises(),
              old.body(),
              old.span(),
              old.measure(),
              old.traits(),
              Stream.concat(old.claims().stream(), claims.stream()).toList());
      case Declaration.External old ->
          new Declaration.External(
              old.name(), old.parameters(), old.result(), old.raises(), old.model(), claims);
      case Declaration.Constructor old ->
          new Declaration.Constructor(
              old.name(),
              old.parameters(),
              old.bounds(),
              old.fields(),
              old.result(),
              old.span(),
              claims);
      case Declaration.TypeDeclaration type -> type;
    };
  }

  /** Without its source, nothing tells a record's own method from the implicit one. */
  private boolean hasOwnEquals(Declaration.Constructor constructor) {
    return catalog.origins().constructor(constructor.name()) instanceof TypeElement record
        && catalog
            .program()
            .type(record)
            .map(
                written ->
                    written.tree().getMembers().stream()
                        .anyMatch(
                            member ->
                                member instanceof MethodTree method
                                    && method.getName().contentEquals("equals")))
            .orElse(true);
  }

  private Optional<Contract> read(Declaration declaration) {
    Element element = catalog.origins().element(declaration).orElse(null);
    if (declaration instanceof Declaration.Constructor constructor && element != null) {
      TypeElement type = element instanceof TypeElement record ? record : Hierarchy.owner(element);
      return catalog.program().type(type).map(tree -> read(constructor, type, tree)).orElse(none());
    }
    if (declaration instanceof Declaration.Callable callable
        && element instanceof ExecutableElement method
        && method.getKind() == ElementKind.METHOD) {
      return catalog
          .program()
          .method(method)
          .map(tree -> read(callable, method, tree))
          .orElse(none());
    }
    return none();
  }

  private Optional<Contract> read(
      Declaration.Callable callable, ExecutableElement method, Written<MethodTree> written) {
    MethodTree tree = written.tree();
    List<Binder> values = callable.parameters().stream().filter(each -> !each.bindsType()).toList();
    Clauses clauses = clauses(method, callable.parameters(), values);
    int first = values.size() - tree.getParameters().size();
    for (int i = first; i < values.size(); i++) {
      VariableTree parameter = tree.getParameters().get(i - first);
      clauses.require(notes(written, parameter), Atom.of(values.get(i)));
    }
    if (tree.getReceiverParameter() != null) {
      clauses.require(notes(written, tree.getReceiverParameter()), Atom.of(values.getFirst()));
    }
    clauses.ensure(
        Note.on(written.unit(), tree.getModifiers(), tree.getReturnType()), callable.result());
    return clauses.finish(written.span(), refusals);
  }

  private Optional<Contract> read(
      Declaration.Constructor constructor, TypeElement type, Written<ClassTree> written) {
    Clauses clauses = clauses(type, constructor.parameters(), constructor.fields());
    for (Tree member : written.tree().getMembers()) {
      for (Binder field : constructor.fields()) {
        if (member instanceof VariableTree component
            && component.getName().contentEquals(field.variable().name())) {
          clauses.require(notes(written, component), Atom.of(field));
        }
      }
    }
    List<Note> built =
        written.tree().getImplementsClause().stream()
            .flatMap(each -> Note.on(written.unit(), null, each).stream())
            .filter(note -> note.mark() == Mark.AT)
            .toList();
    List<Family> families = Family.above(type, catalog);
    if (families.size() > 1 || (families.size() == 1 && built.size() != 1)) {
      Name family = catalog.types().name(families.getFirst().type());
      refusals.add(
          new Refusal(
              Code.TYPE,
              written.span(),
              families.size() > 1
                  ? "%s is in more than one @Indexed type\nGive one of them all the indices."
                      .formatted(constructor.name())
                  : "%s does not say which indices of %s it builds\nWrite implements @At(\"...\") %s."
                      .formatted(constructor.name(), family, family)));
      return Optional.empty();
    }
    clauses.ensure(built, constructor.result());
    return clauses.finish(written.span(), refusals);
  }

  private Clauses clauses(Element declaration, List<Binder> generic, List<Binder> variables) {
    return new Clauses(
        new Scope(
            catalog,
            declaration,
            generic,
            name ->
                variables.stream()
                    .filter(each -> each.variable().name().equals(name))
                    .findFirst()
                    .map(Atom::of)));
  }

  static List<Note> notes(Written<?> written, VariableTree variable) {
    return Note.on(written.unit(), variable.getModifiers(), variable.getType());
  }

  static Lookup lookup(TypeElement place, Catalog catalog) {
    return new Lookup(
        catalog.program().elements(),
        place,
        catalog.program().type(place).map(written -> written.unit().imports()).orElse(List.of()));
  }

  /** Whether it is marked, or overrides a method that is. */
  static boolean isChecked(ExecutableElement method, Catalog catalog) {
    return Mark.isChecked(method)
        || catalog.overrides().overriddenBy(method).stream().anyMatch(Mark::isFun);
  }

  private static Optional<Contract> none() {
    return Optional.of(Contract.NONE);
  }
}
