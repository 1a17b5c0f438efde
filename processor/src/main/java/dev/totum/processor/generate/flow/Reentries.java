package dev.totum.processor.generate.flow;

import dev.totum.kernel.graph.Components;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/**
 * Finds where recursion passes through a method of the JDK that calls a lambda back. No evaluator
 * can move that method's frames to the heap, so its user has to be told.
 */
public final class Reentries {
  /** The source of a routine hands a lambda, which may lead back to it, to a method. */
  public record Reentry(Element source, ExecutableElement through) {}

  private Reentries() {}

  public static List<Reentry> in(List<Routine> routines, Elements elements) {
    Map<Routine, Integer> cycles = new HashMap<>();
    List<List<Routine>> components = Components.of(routines, routine -> routine.body().routines());
    for (int i = 0; i < components.size(); i++) {
      for (Routine member : components.get(i).size() > 1 ? components.get(i) : List.<Routine>of()) {
        cycles.put(member, i);
      }
    }
    Map<Element, Reentry> found = new LinkedHashMap<>();
    for (Routine routine : routines) {
      Integer cycle = cycles.get(routine);
      if (cycle != null) {
        firstIn(routine.body(), lambda -> cycle.equals(cycles.get(lambda)), elements)
            .ifPresent(
                method ->
                    found.putIfAbsent(routine.source(), new Reentry(routine.source(), method)));
      }
    }
    return List.copyOf(found.values());
  }

  private static Optional<ExecutableElement> firstIn(
      Statement body, Predicate<Routine> leadsBack, Elements elements) {
    Set<Expression> lambdas = new HashSet<>();
    List<ExecutableElement> methods = new ArrayList<>();
    Predicate<Expression> isLambda =
        value ->
            lambdas.contains(value)
                || (value instanceof Compute(Action.Capture capture, var captured)
                    && leadsBack.test(capture.routine()));
    body.forEach(
        statement -> {
          if (statement instanceof Statement.Bind bind && isLambda.test(bind.value())) {
            lambdas.add(bind.local());
          }
          for (Expression value : statement.expressions()) {
            if (value instanceof Compute(Action.Call(var method), var operands)
                && callsBack(method, operands, isLambda, elements)) {
              methods.add(method);
            }
          }
        });
    return methods.stream().findFirst();
  }

  /** A method that takes the lambda as any object only keeps it. */
  private static boolean callsBack(
      ExecutableElement method,
      List<Expression> operands,
      Predicate<Expression> isLambda,
      Elements elements) {
    List<? extends VariableElement> parameters = method.getParameters();
    int first = operands.size() - parameters.size();
    return Hierarchy.isPlatform(method, elements)
        && IntStream.range(0, parameters.size())
            .anyMatch(
                i ->
                    isLambda.test(operands.get(first + i))
                        && parameters.get(i).asType().getKind() == TypeKind.DECLARED
                        && elements.isFunctionalInterface(
                            Hierarchy.element(parameters.get(i).asType())));
  }
}
