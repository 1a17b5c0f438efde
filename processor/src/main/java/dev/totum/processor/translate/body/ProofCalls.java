package dev.totum.processor.translate.body;

import com.sun.source.tree.MethodInvocationTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.flow.Atom;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Translates the methods of {@code Proof}. */
record ProofCalls(Body body) {
  /** Empty if the method is not one of them. */
  Optional<Atom> translate(MethodInvocationTree call, ExecutableElement method) {
    if (!Hierarchy.owner(method).getQualifiedName().contentEquals("dev.totum.Proof")
        || !method.getSimpleName().contentEquals("impossible")) {
      return Optional.empty();
    }
    call.getArguments().forEach(body.expressions()::value);
    body.flow().end(new Term.Unmatched(body.span(call), true));
    return Optional.of(Body.placeholder(body.typeOf(call)));
  }
}
