package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Refining.Signature;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.problem.RefinementProblem.Use;
import dev.totum.kernel.refinement.Fact.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the arguments of a call, and finds what is known of its result. */
record Calls(Values values) {
  Node result(Term.Call call, Path path) {
    List<Node> arguments = values.of(call.arguments(), path);
    path.pass(call.span());
    Declaration.Callable callee = domain().program().callable(call.function());
    for (int i = 0; i < arguments.size(); i++) {
      path.narrow(arguments.get(i), callee.parameters().get(i).type());
    }
    if (callee.name().equals(Refinements.INHERITED)) {
      path.inherited = call.span();
      values.analysis().handovers.add(path.copy());
      return path.add(new Fact.Truth(true));
    }
    domain()
        .program()
        .refinements()
        .find(callee.name(), Refining.Ascription.class)
        .ifPresent(
            local ->
                values.require(
                    arguments.getFirst(),
                    local.sort(),
                    new Use.Assigned(callee.name().display()),
                    path));
    List<Shape> returned = returnedArguments(callee, arguments, path);
    if (!returned.isEmpty()) {
      return path.open(domain().shapes().join(returned), false);
    }
    Shape result = bySignatures(callee, arguments, path);
    Node node = path.open(result, result == Shape.ANY && callee instanceof Declaration.External);
    path.narrow(node, callee.result());
    return node;
  }

  /**
   * The arguments of which a method of the host, such as requireNonNull, returns one. Empty if it
   * has any other way to a value of its result's type variable.
   */
  private static List<Shape> returnedArguments(
      Declaration.Callable callee, List<Node> arguments, Path path) {
    List<Shape> returned = new ArrayList<>();
    if (callee instanceof Declaration.External external && callee.result() instanceof Term.Local) {
      for (int i = 0; i < arguments.size(); i++) {
        Binder parameter = callee.parameters().get(i);
        if (parameter.type().equals(callee.result())
            && external.model().usesOf(parameter.variable()).contains(Model.Use.VIEW)) {
          returned.add(path.shape(arguments.get(i)));
        } else if (Terms.mentions(parameter.type(), callee.result())) {
          return List.of();
        }
      }
    }
    return returned;
  }

  /** It is in the result of every signature that fits, and so in that of the most precise. */
  private Shape bySignatures(Declaration.Callable callee, List<Node> arguments, Path path) {
    List<Shape> shapes = arguments.stream().map(path::shape).toList();
    List<Signature> signatures = Analysis.signatures(callee, domain());
    List<Signature> fitting = signatures.stream().filter(each -> fits(shapes, each)).toList();
    if (fitting.isEmpty()) {
      for (int i = 0; i < shapes.size(); i++) {
        String parameter = callee.parameters().get(i).variable().name();
        Use use = new Use.Passed(callee.name(), parameter, signatures.size() > 1);
        values.require(arguments.get(i), signatures.getFirst().parameters().get(i), use, path);
      }
      // No value, so that one fault makes one error.
      return Shape.NONE;
    }
    Shape result = Shape.ANY;
    for (Signature signature : fitting) {
      result = domain().narrow(result, domain().shapes().of(signature.result()));
      if (callee instanceof Declaration.Function function) {
        result =
            domain()
                .narrow(result, values.analysis().instances.result(function, signature, shapes));
      }
    }
    return result;
  }

  private boolean fits(List<Shape> arguments, Signature signature) {
    return IntStream.range(0, arguments.size())
        .allMatch(i -> values.outside(arguments.get(i), signature.parameters().get(i)).isEmpty());
  }

  private Domain domain() {
    return values.domain();
  }
}
