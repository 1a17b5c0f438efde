package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Return;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Makes all calls of a function without parameters give the same codata. A stream that is defined
 * in terms of itself then reads its own cells, where the source computes them again.
 */
record Sharing(Lowering lowering) {
  Statement sharing(Routine function, Statement body) {
    TypeMirror object = lowering.library.type(Object.class);
    Routine memo = function.helper(Routine.Kind.CONSTANT, List.of(), object);
    lowering.define(memo, new Return(Compute.of(new Action.Support("Memo", "create", object))));
    Routine compute = function.helper(Routine.Kind.PART, List.of(), function.result());
    lowering.define(compute, body);

    Expression shared = Compute.of(new Action.Shared(memo));
    Local known = Local.named("known", function.result());
    Local fresh = Local.temporary("", function.result());
    TypeMirror truth = lowering.library.primitive(TypeKind.BOOLEAN);
    Expression keep = Compute.of(new Action.Support("Memo", "keep", object), shared, fresh);
    return new Bind(
        known,
        Compute.of(new Action.Support("Memo", "get", object), shared),
        new Statement.Branch(
            Compute.of(new Action.Operate(Operator.IS_NULL, known.type(), truth), known),
            new Bind(fresh, Compute.of(new Action.Invoke(compute)), new Return(keep)),
            new Return(known)));
  }
}
