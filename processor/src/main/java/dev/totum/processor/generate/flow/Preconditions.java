package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** What evaluators do when unchecked code breaks a precondition. */
record Preconditions(JavaLibrary library) {
  Expression broken(String message) {
    TypeMirror string = library.type(String.class);
    return Compute.of(
        library.constructor(IllegalArgumentException.class, List.of(string)),
        Compute.of(new Action.Constant(message, string)));
  }
}
