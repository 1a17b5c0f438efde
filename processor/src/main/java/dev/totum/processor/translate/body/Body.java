package dev.totum.processor.translate.body;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.EndlessTypes;
import dev.totum.processor.translate.declare.TypeScope;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What the translation of one body works with. Each kind of construct has a translator of its own,
 * and they reach each other through here.
 */
record Body(
    Catalog catalog,
    Element member,
    TypedUnit unit,
    TypeScope scope,
    Flow flow,
    Exits exits,
    List<Refusal> refusals) {

  Body with(Exits other) {
    return new Body(catalog, member, unit, scope, flow, other, refusals);
  }

  /** For the body of a function or a lambda, which has a flow of its own. */
  Body returning(Term result, Flow inner) {
    Body plain = new Body(catalog, member, unit, scope, inner, Exits.NONE, refusals);
    Sink end = value -> inner.end(plain.conversions().convert(value, result).term());
    return plain.with(Exits.NONE.with(Exits.RETURN, result, end));
  }

  Statements statements() {
    return new Statements(this);
  }

  Expressions expressions() {
    return new Expressions(this);
  }

  Conditions conditions() {
    return new Conditions(this);
  }

  Conversions conversions() {
    return new Conversions(this);
  }

  Patterns patterns() {
    return new Patterns(this);
  }

  Variables variables() {
    return new Variables(this);
  }

  Calls calls() {
    return new Calls(this);
  }

  Library library() {
    return new Library(this);
  }

  Loops loops() {
    return new Loops(this, List.of());
  }

  CoreTypes types() {
    return catalog.types();
  }

  Term translate(TypeMirror type) {
    return types().translate(type, scope);
  }

  Term typeOf(Tree tree) {
    return translate(unit.type(tree));
  }

  /** A value at the bound of its type, if that is a variable. */
  Atom atBound(Atom value) {
    return value.as(types().upperBound(value.type(), scope));
  }

  Element element(Tree tree) {
    return Objects.requireNonNull(unit.element(tree), tree::toString);
  }

  Span span(Tree tree) {
    return unit.span(tree);
  }

  /** Gives a Java variable a value, under the user's name for it. */
  Atom assign(Element variable, Atom value) {
    return assign(variable, value, null);
  }

  /** The place is null if it is the variable's declaration. */
  Atom assign(Element variable, Atom value, @Nullable Tree place) {
    Atom converted = conversions().convert(value, translate(variable.asType()));
    String name = variable.getSimpleName().toString();
    boolean named =
        converted.term() instanceof Term.Local(Variable local) && local.name().equals(name);
    Atom stored = named ? converted : flow.let(name, converted.type(), converted.term());
    flow.set(variable, stored);
    new RefinementMarks(this).assigned(variable, stored, place);
    for (Map<Element, Atom> cells : exits.cells()) {
      Atom cell = cells.get(variable);
      if (cell != null) {
        new Operators(this).operate(Operator.WRITE_CELL, Scalar.VOID.type(), cell, stored);
      }
    }
    new ProofCalls(this).check(variable);
    return stored;
  }

  /** The variables that are assigned anywhere in a tree. */
  Set<Element> assignedIn(Tree tree) {
    return Syntax.assignedIn(tree).stream()
        .filter(IdentifierTree.class::isInstance)
        .map(this::element)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Notes that this code may be the first to use a class, which would initialise it. */
  void use(TypeElement type) {
    catalog.classInitialisers().use(type, Hierarchy.owner(member));
  }

  /** Only a collection promises that its elements come to an end. */
  void requireFinite(Term type, Tree use) {
    if (types().isSubclass(type, "java.lang.Iterable")
        && !types().isSubclass(type, "java.util.Collection")) {
      throw new Unsupported(
          use, "an Iterable, which may be endless", "Use a Collection or a List instead.");
    }
  }

  void requireNoEndlessIn(Term type, TypeScope variables, String from, Tree use) {
    Optional<Name> endless = new EndlessTypes(catalog).findIn(type, variables);
    if (endless.isPresent()) {
      throw new Unsupported(
          use,
          "a value of type " + endless.get() + " " + from + ", which may be endless",
          "Pass a List instead.");
    }
    new SecondRoles(this).requireNoneIn(type, variables, from, use);
  }

  /** Gives up on the current construct, for the reasons why a type is not a data type. */
  void requireData(TypeElement type, Tree use) {
    List<Refusal> objections = catalog.rules().objections(type);
    if (!objections.isEmpty()) {
      throw new Unsupported(use, objections);
    }
  }

  void refuse(Unsupported unsupported) {
    refusals.addAll(unsupported.refusals(unit));
  }

  /** Stands for a value in code that is unreachable, or that has been refused already. */
  static Atom placeholder(Term type) {
    return new Atom(new Term.Null(type, Span.NONE), type);
  }
}
