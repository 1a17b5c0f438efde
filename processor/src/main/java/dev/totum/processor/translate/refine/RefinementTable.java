package dev.totum.processor.translate.refine;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.StrayRefinements;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.refine.Overloads.Overload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Collects all that a program says in terms of refinements, as its parts come up. */
public final class RefinementTable {
  /** A local variable that has a refinement. */
  public record Local(Sort sort, Span declaration) {}

  private final Catalog catalog;
  private final Set<Refusal> refusals = new LinkedHashSet<>();
  private final DeclaredRefinements declared;
  private final Set<Refining> said = new LinkedHashSet<>();
  private final Set<Element> refinedResults = new HashSet<>();
  private final Map<Element, Local> locals = new HashMap<>();
  private final Set<Name> constructors = new HashSet<>();

  public RefinementTable(Catalog catalog) {
    this.catalog = catalog;
    this.declared = new DeclaredRefinements(catalog, refusals);
  }

  public Set<Refusal> refusals() {
    return refusals;
  }

  public Extensions extensions() {
    return new Extensions(catalog, refusals);
  }

  /** Reads what a class says, whether or not checked code comes to use it. */
  public void readClass(TypeElement type) {
    if (Mark.REFINEMENT.isOn(type)) {
      declared.sort(type);
    }
    components(type);
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        if (Mark.TRUSTED.isOn(member) || Mark.EXTENDS.isOn(member)) {
          new Overloads(catalog, this).of(member);
          extensions().ancestors(method);
        }
      } else if (member.getKind() == ElementKind.FIELD
          && Hierarchy.isStatic(member)
          && catalog
              .program()
              .declaration(member, VariableTree.class)
              .filter(field -> StrayRefinements.isConstant(member, field.tree()))
              .filter(this::hasRefinement)
              .isPresent()) {
        catalog.checked(member, "It has a refinement, so what sets it is checked.");
      }
    }
  }

  /** Notes the signatures of something that checked code may call. */
  public void readCallable(Element member, Signature signature) {
    if (Hierarchy.isPlatform(member, catalog.program().elements())) {
      return;
    }
    List<Overload> overloads = new Overloads(catalog, this).of(member);
    if (overloads.stream().anyMatch(overload -> !overload.saysNothing())) {
      for (Overload overload : overloads) {
        List<Sort> parameters =
            new ArrayList<>(Collections.nCopies(signature.scope().binders().size(), Sort.ANY));
        parameters.addAll(overload.values());
        // What Java runs to initialise a constant gives nothing back.
        Sort result =
            signature.result().equals(Scalar.VOID.type()) && member.getKind().isField()
                ? Sort.ANY
                : overload.result();
        said.add(new Refining.Signature(signature.name(), parameters, result, overload.text()));
      }
    }
    if (Mark.EXTENDS.isOn(member)
        || overloads.stream().anyMatch(overload -> !overload.result().equals(Sort.ANY))) {
      refinedResults.add(member);
    }
  }

  /** Notes the refinements of the local variables in a definition. */
  public void readLocals(Written<Tree> definition) {
    List<? extends Tree> parameters =
        definition.tree() instanceof MethodTree method ? method.getParameters() : List.of();
    WrittenSorts reader = reader(definition.unit());
    Syntax.forEach(
        definition.tree(),
        tree -> {
          if (tree instanceof VariableTree variable && !parameters.contains(tree)) {
            Sort sort = reader.of(variable);
            if (!sort.equals(Sort.ANY)
                && definition.unit().element(tree) instanceof VariableElement local) {
              locals.put(local, new Local(sort, definition.unit().span(tree)));
            }
          }
        });
  }

  /** Empty unless the variable has a refinement. */
  public Optional<Local> ofLocal(Element variable) {
    return Optional.ofNullable(locals.get(variable));
  }

  /** Whether a result of this member can be at fault, and so needs a place of its own. */
  public boolean blamesResults(Element member) {
    return refinedResults.contains(member);
  }

  public void add(Refining refining) {
    said.add(refining);
  }

  /** Call last. It may name more types, which then are among the catalog's declarations. */
  public Refinements finish() {
    for (int known = -1; known < constructors.size(); ) {
      known = constructors.size();
      for (Declaration declaration : catalog.typeDeclarations().all()) {
        if (declaration instanceof Declaration.Constructor constructor
            && constructors.add(constructor.name())
            && catalog.origins().constructor(constructor.name()) instanceof TypeElement record) {
          List<Sort> fields = components(record);
          if (!Sorts.areAny(fields)) {
            said.add(new Refining.Components(constructor.name(), fields));
          }
        }
      }
    }
    List<Refining> all = new ArrayList<>(declared.all());
    all.addAll(said);
    return new Refinements(all);
  }

  DeclaredRefinements declared() {
    return declared;
  }

  WrittenSorts reader(TypedUnit unit) {
    return new WrittenSorts(new Sorts(catalog), declared, unit, refusals);
  }

  /** None unless the type is a record with a source. Its fields stand for its components. */
  List<Sort> components(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return List.of();
    }
    return catalog.program().type(type).stream()
        .flatMap(
            record ->
                record.tree().getMembers().stream()
                    .filter(VariableTree.class::isInstance)
                    .map(VariableTree.class::cast)
                    .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC))
                    .map(reader(record.unit())::of))
        .toList();
  }

  private boolean hasRefinement(Written<VariableTree> field) {
    List<Sort> sorts = new ArrayList<>();
    Syntax.forEach(
        field.tree(),
        tree -> {
          if (tree instanceof VariableTree variable) {
            sorts.add(reader(field.unit()).of(variable));
          }
        });
    return !Sorts.areAny(sorts);
  }
}
