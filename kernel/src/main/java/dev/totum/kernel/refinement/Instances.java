package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Refining.Signature;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lets a type parameter stand for a refinement, so that the head of a list of even numbers is even.
 * Java's generics are not parametric, so the callee's body is walked again for each such instance.
 * An instance that comes up while it is being walked is assumed, like any signature.
 */
final class Instances {
  private record Instance(Signature signature, Variable parameter, Shape argument) {}

  final Domain domain;
  private final List<Shape> arguments;
  private final Coinduction<Instance, Boolean> verdicts = new Coinduction<>();

  /** The arguments are what a type parameter may stand for. */
  Instances(Domain domain, List<Shape> arguments) {
    this.domain = domain;
    this.arguments = arguments;
  }

  /** What the instances of a signature say about the result, given arguments that fit it. */
  Shape result(Declaration.Function callee, Signature signature, List<Shape> given) {
    Shape result = Shape.ANY;
    for (Binder parameter : callee.parameters()) {
      for (Shape argument : parameter.bindsType() ? arguments : List.<Shape>of()) {
        Instance instance = new Instance(signature, parameter.variable(), argument);
        Shape promised = shape(callee.result(), instance);
        if (promised != domain.shapes().ofType(callee.result())
            && fits(given, callee, instance)
            && holds(callee, instance)) {
          result = domain.narrow(result, promised);
        }
      }
    }
    return result;
  }

  private boolean fits(List<Shape> given, Declaration.Function callee, Instance instance) {
    return IntStream.range(0, given.size())
        .allMatch(i -> domain.inclusion().holds(given.get(i), parameter(callee, i, instance)));
  }

  private boolean holds(Declaration.Function callee, Instance instance) {
    return verdicts.refutation(instance, () -> walk(callee, instance) ? null : true).isEmpty();
  }

  private boolean walk(Declaration.Function callee, Instance instance) {
    List<Shape> parameters =
        IntStream.range(0, callee.parameters().size())
            .mapToObj(i -> parameter(callee, i, instance))
            .toList();
    Shape result = shape(callee.result(), instance);
    List<Shape> candidates = new ArrayList<>(List.of(instance.argument(), result));
    callee.parameters().forEach(each -> candidates.add(shape(each.type(), instance)));
    Analysis analysis = new Analysis(this, callee, candidates);
    return analysis.endings(parameters).stream()
            .allMatch(
                end ->
                    end.result() == null
                        || domain.inclusion().holds(end.path().shape(end.result()), result))
        && analysis.problems.isEmpty();
  }

  private Shape parameter(Declaration.Function callee, int index, Instance instance) {
    Shapes shapes = domain.shapes();
    return shapes.meet(
        shapes.of(instance.signature().parameters().get(index)),
        shape(callee.parameters().get(index).type(), instance));
  }

  private Shape shape(Term type, Instance instance) {
    return domain.shapes().ofType(type, Map.of(instance.parameter(), instance.argument()));
  }
}
