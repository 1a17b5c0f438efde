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
import dev.totum.processor.origin.Origin;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.declare.TypeScope;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.refine.RefinementTable;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Leaves calls that tell the check of refinements where it is. */
record RefinementMarks(Body body) {
  /** Comes before an expression whose value may be returned. */
  void place(Tree expression) {
    if (body.catalog().refinements().blamesResults(body.member())) {
      declare(Refinements.PLACE, List.of(), Scalar.VOID.type());
      mark(Refinements.PLACE, List.of(), body.span(expression));
    }
  }

  /** Whether the inherited equations run, and not the old function. */
  Atom inherits(Tree call) {
    Name name = Refinements.INHERITED;
    Term truth = Scalar.BOOLEAN.type();
    body.catalog().origins().addCallable(name, Origin.Syntax.INHERITS);
    declare(name, List.of(), truth);
    return body.flow().let(truth, new Term.Call(name, List.of(), body.span(call)));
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
            "#local " + declaration.source() + ":" + declaration.start() + ":" + variable,
            variable.getSimpleName().toString());
    Term object = body.types().object();
    body.catalog().refinements().add(new Refining.Ascription(name, local.get().sort()));
    declare(name, List.of(Binder.of("value", object)), Scalar.VOID.type());
    mark(name, List.of(value.as(object).term()), place == null ? declaration : body.span(place));
  }

  private void declare(Name name, List<Binder> values, Term result) {
    body.catalog()
        .external(
            name,
            () -> new Signature(name, new TypeScope(List.of()), values, result, List.of()),
            made -> Model.readsOnly(false));
  }

  private void mark(Name callee, List<Term> arguments, Span span) {
    body.flow().let(Scalar.VOID.type(), new Term.Implied(new Term.Call(callee, arguments, span)));
  }
}
