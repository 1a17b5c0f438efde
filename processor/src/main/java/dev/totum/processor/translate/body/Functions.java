package dev.totum.processor.translate.body;

import com.sun.source.tree.MethodTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** The way in: translates the body of one method. */
public final class Functions {
  private Functions() {}

  /** Empty if something was refused, and then {@code refusals}, empty before, says what. */
  public static Optional<Term> translate(
      Catalog catalog,
      ExecutableElement method,
      Written<MethodTree> written,
      List<Refusal> refusals) {
    Signature signature = catalog.signatures().of(method);
    Flow flow = new Flow();
    Body body =
        new Body(
                catalog,
                written.unit(),
                signature.scope(),
                flow,
                Exits.returningTo(value -> {}),
                refusals)
            .returning(signature.result(), flow);
    for (int i = 0; i < method.getParameters().size(); i++) {
      flow.set(method.getParameters().get(i), Atom.of(signature.values().get(i)));
    }
    body.statements().runToEnd(written.tree().getBody());
    return refusals.isEmpty() ? Optional.of(flow.build()) : Optional.empty();
  }
}
