package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.read.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * Turns {@code andThen}, {@code compose}, {@code and}, {@code or} and negations into lambdas of the
 * evaluator's own. Recursion can build a chain of them at any length, and calling the JDK's would
 * take a frame of the Java stack for each link.
 */
record Compositions(Lowering lowering, Routine function) {
  private static final Set<String> NAMES =
      Set.of("andThen", "compose", "and", "or", "negate", "not");

  /** Empty if the method is none of these. */
  Optional<Expression> of(ExecutableElement method, List<Expression> operands) {
    String name = method.getSimpleName().toString();
    if (!NAMES.contains(name)
        || !(method.isDefault() || Hierarchy.isStatic(method))
        || !Hierarchy.owner(method).getQualifiedName().toString().startsWith("java.util.function.")
        || !operands.stream().allMatch(Expression::isAtom)) {
      return Optional.empty();
    }
    Types types = lowering.origins.types();
    TypeMirror type = types.erasure(method.getReturnType());
    Local receiver = Local.named("receiver", type);
    boolean negates = operands.size() == 1;
    Local argument =
        negates
            ? receiver
            : Local.named("other", types.erasure(method.getParameters().getFirst().asType()));
    Action.FunctionType composed = lowering.functionTypes.of(type);
    List<Local> values =
        lowering.library.erasures(composed.method().getParameters()).stream()
            .map(each -> Local.named("value", each))
            .toList();
    Local result = Local.temporary("", types.erasure(composed.method().getReturnType()));
    Routine lambda =
        function.helper(
            Routine.Kind.LAMBDA,
            Stream.concat(values.stream(), Stream.of(receiver, argument).limit(operands.size()))
                .toList(),
            result.type());
    boolean isReversed = name.equals("compose");
    lowering.define(
        lambda,
        new Statement.Bind(
            result,
            apply(isReversed ? argument : receiver, values),
            rest(name, result, isReversed ? receiver : argument, values)));
    var capture = new Action.Capture(lambda, composed);
    lowering.captures.put(lambda, capture);
    var isPlain =
        new Action.Support(
            "Closure", "composePlainly", lowering.library.primitive(TypeKind.BOOLEAN));
    return Optional.of(
        Compute.of(
            new Action.Choose(type),
            Compute.of(isPlain, operands.getFirst(), operands.getLast()),
            new Compute(capture, operands),
            new Compute(new Action.Call(method), operands)));
  }

  /** What follows the call of the first function. */
  private Statement rest(String name, Local result, Local second, List<Local> values) {
    Statement onSameValues = new Statement.Return(apply(second, values));
    return switch (name) {
      case "and" -> new Statement.Branch(result, onSameValues, new Statement.Return(result));
      case "or" -> new Statement.Branch(result, new Statement.Return(result), onSameValues);
      case "negate", "not" ->
          new Statement.Return(
              Compute.of(new Action.Operate(Operator.NOT, result.type(), result.type()), result));
      default ->
          result.isVoid() ? onSameValues : new Statement.Return(apply(second, List.of(result)));
    };
  }

  private Expression apply(Local callee, List<Local> arguments) {
    return new Compute(
        new Action.Apply(lowering.functionTypes.of(callee.type())),
        Stream.<Expression>concat(Stream.of(callee), arguments.stream()).toList());
  }
}
