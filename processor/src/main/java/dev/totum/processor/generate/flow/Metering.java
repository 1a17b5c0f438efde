package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.origin.Origin;
import java.util.List;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Adds to partial functions the calls of the runtime's {@code Fuel}. */
record Metering(JavaLibrary library) {
  Expression spend() {
    return fuel("spend");
  }

  Statement spending(Statement body) {
    return then(spend(), body);
  }

  /** The body of a routine that calls the other one and records that call in a derivation. */
  Statement recording(Routine recorded) {
    List<Expression> arguments = List.copyOf(recorded.parameters());
    Expression name =
        Compute.of(
            new Action.Constant(
                recorded.source().getSimpleName().toString(), library.type(String.class)));
    Expression boxes =
        new Compute(
            new Action.OnArray(
                Origin.Syntax.ARRAY_OF_ELEMENTS, types().getArrayType(library.type(Object.class))),
            recorded.parameters().stream().map(this::boxed).toList());
    Local result = Local.named("result", recorded.result());
    Statement finish =
        result.isVoid()
            ? then(fuel("leave"), new Statement.Return(Compute.VOID))
            : then(fuel("leave", boxed(result)), new Statement.Return(result));
    Local thrown = Local.named("thrown", library.type(Throwable.class));
    return then(
        fuel("enter", name, boxes),
        new Statement.Try(
            new Bind(result, new Compute(new Action.Invoke(recorded), arguments), finish),
            thrown,
            then(fuel("fail"), new Statement.Raise(thrown))));
  }

  private Expression boxed(Local local) {
    if (!local.type().getKind().isPrimitive()) {
      return local;
    }
    TypeMirror box = types().boxedClass((PrimitiveType) local.type()).asType();
    return Compute.of(new Action.Operate(Operator.BOX, local.type(), box), local);
  }

  private Expression fuel(String method, Expression... operands) {
    return Compute.of(new Action.Support("Fuel", method, nothing()), operands);
  }

  private Statement then(Expression effect, Statement next) {
    return new Bind(Local.temporary("", nothing()), effect, next);
  }

  private TypeMirror nothing() {
    return types().getNoType(TypeKind.VOID);
  }

  private Types types() {
    return library.origins().types();
  }
}
