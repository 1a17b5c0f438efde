package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.declare.TypeScope;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.refine.RefinementTable;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Leaves calls that are checked but never run, which tell the check of refinements where it is. */
record RefinementMarks(Body body) {
  /** Comes before an expression whose value may be returned. */
  void place(Tree expression) {
    if (body.catalog().refinements().blamesResults(body.member())) {
      mark(signature(Refinements.PLACE, List.of()), List.of(), body.span(expression));
    }
  }

  void inherited(Tree call) {
    mark(signature(Refinements.INHERITED, List.of()), List.of(), body.span(call));
  }

  /** The place is null if it is the variable's declaration. */
  void assigned(Element variable, Atom value, @Nullable Tree place) {
    Optional<RefinementTable.Local> local = body.catalog().refinements().ofLocal(variable);
    if (local.isEmpty() || value.scalar().isPresent()) {
      return;
    }
    Span declaration = local.get().declaration();
    // The locals of inherited equations were refined for the old arguments, and checked for those.
    if (new Inheritance(body).isInherited(declaration)) {
      return;
    }
    Name name =
        new Name(
            "#" + declaration.source() + ":" + declaration.start() + ":" + variable,
            variable.getSimpleName().toString());
    Term object = body.types().object();
    Signature ascription =
        body.catalog()
            .external(
                name,
                () -> {
                  body.catalog()
                      .refinements()
                      .add(new Refining.Ascription(name, local.get().sort()));
                  return plain(name, List.of(Binder.of("value", object)));
                },
                made -> Model.readsOnly(false));
    mark(
        ascription,
        List.of(value.as(object).term()),
        place == null ? declaration : body.span(place));
  }

  private Signature signature(Name name, List<Binder> values) {
    return body.catalog().external(name, () -> plain(name, values), made -> Model.readsOnly(false));
  }

  private static Signature plain(Name name, List<Binder> values) {
    return new Signature(name, new TypeScope(List.of()), values, Scalar.VOID.type(), List.of());
  }

  private void mark(Signature callee, List<Term> arguments, Span span) {
    body.flow()
        .let(Scalar.VOID.type(), new Term.Implied(new Term.Call(callee.name(), arguments, span)));
  }
}
