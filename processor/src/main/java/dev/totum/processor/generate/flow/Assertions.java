package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.read.Hierarchy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Lowers the two halves of an assert statement. */
final class Assertions {
  private final Lowering lowering;
  private final JavaLibrary library;
  private final Map<TypeElement, Routine> flags = new HashMap<>();

  Assertions(Lowering lowering) {
    this.lowering = lowering;
    this.library = lowering.library;
  }

  /** The status is that of the source's class, which {@code -ea:Foo} names, and is read once. */
  Expression areEnabled(Routine function) {
    Routine flag =
        flags.computeIfAbsent(Hierarchy.topLevel(function.source()), type -> flag(type, function));
    return Compute.of(new Action.Shared(flag));
  }

  private Routine flag(TypeElement type, Routine function) {
    TypeMirror truth = library.primitive(TypeKind.BOOLEAN);
    var flag = function.helper(Routine.Kind.CONSTANT, List.of(), truth);
    TypeMirror erased = lowering.origins.types().erasure(type.asType());
    Expression literal = Compute.of(new Action.ClassLiteral(erased, library.type(Class.class)));
    Action.Call status = library.method(Class.class, "desiredAssertionStatus", 0);
    lowering.define(flag, new Statement.Return(Compute.of(status, literal)));
    return flag;
  }

  Expression failure() {
    return Compute.of(library.constructor(AssertionError.class, List.of()));
  }

  Expression failure(Expression detail, TypeMirror type) {
    var text = new Action.Concatenate(List.of(type), library.type(String.class));
    return Compute.of(
        library.constructor(AssertionError.class, List.of(library.type(Object.class))),
        type.getKind().isPrimitive() ? Compute.of(text, detail) : detail);
  }
}
