package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.TypedUnit;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.TypeScope;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * What the translation of one body works with. Each kind of construct has a translator of its own,
 * and they reach each other through here.
 */
record Body(
    Catalog catalog,
    TypedUnit unit,
    TypeScope scope,
    Flow flow,
    Exits exits,
    List<Refusal> refusals) {

  Body with(Exits other) {
    return new Body(catalog, unit, scope, flow, other, refusals);
  }

  /** For the body of a function or a lambda, which has a flow of its own. */
  Body returning(Term result, Flow inner) {
    Body plain = new Body(catalog, unit, scope, inner, exits, refusals);
    return plain.with(
        Exits.returningTo(value -> inner.end(plain.conversions().convert(value, result).term())));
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
    Atom converted = conversions().convert(value, translate(variable.asType()));
    String name = variable.getSimpleName().toString();
    boolean named =
        converted.term() instanceof Term.Local(Variable local) && local.name().equals(name);
    Atom stored = named ? converted : flow.let(name, converted.type(), converted.term());
    flow.set(variable, stored);
    return stored;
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
