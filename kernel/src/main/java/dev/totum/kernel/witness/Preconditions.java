package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An input that breaks what the user wrote about the parameters would show nothing. */
record Preconditions(Program program, Run run) {
  /** Whether all that the function asks of its arguments can be tested on them. */
  static boolean areTestable(Declaration.Function function) {
    // A large enough size bounds any finite value, but not what a function makes of one.
    return function.claims().stream()
        .allMatch(
            claim ->
                switch (claim) {
                  case SizeClaim size ->
                      size.parameter() == SizeClaim.RESULT || size.path().isEmpty();
                  case Contract contract -> contract.implicits().isEmpty();
                  default -> false;
                });
  }

  boolean hold(Declaration.Function function, List<Object> arguments) {
    List<Refining.Signature> signatures = program.refinements().signatures(function.name());
    List<Binder> parameters = function.parameters().stream().filter(p -> !p.bindsType()).toList();
    if (!hold(Contract.of(function), parameters, arguments)) {
      return false;
    }
    return signatures.isEmpty()
        || signatures.stream()
            .map(Refining.Signature::parameters)
            .anyMatch(
                sorts ->
                    areIn(arguments, sorts.subList(sorts.size() - arguments.size(), sorts.size())));
  }

  boolean hold(Name constructor, List<Object> fields) {
    Declaration.Constructor declared = program.constructor(constructor);
    return hold(Contract.of(declared), declared.fields(), fields)
        && program
            .refinements()
            .find(constructor, Refining.Components.class)
            .map(components -> areIn(fields, components.fields()))
            .orElse(true);
  }

  private boolean hold(Contract contract, List<Binder> binders, List<Object> values) {
    Map<Variable, Object> frame = new HashMap<>();
    for (int i = 0; i < binders.size(); i++) {
      frame.put(binders.get(i).variable(), values.get(i));
    }
    return contract.requires().stream().allMatch(clause -> holds(clause.proposition(), frame));
  }

  private boolean holds(Proposition proposition, Map<Variable, Object> frame) {
    return switch (proposition) {
      case Proposition.Holds(var test) -> value(test, frame).equals(true);
      case Proposition.Not(var operand) -> !holds(operand, frame);
      case Proposition.And(var left, var right) -> holds(left, frame) && holds(right, frame);
      case Proposition.Or(var left, var right) -> holds(left, frame) || holds(right, frame);
      case Proposition.Same(var left, var right) ->
          structure(left, frame).equals(structure(right, frame));
      case Proposition.Terminates ends -> throw new Stop.Unsure();
      case Proposition.At at -> throw new Stop.Unsure();
    };
  }

  /** Of data, strings and numbers, which are the same just if their pictures are. */
  private List<Picture> structure(Term term, Map<Variable, Object> frame) {
    Object value = value(term, frame);
    run.heap.forEach(
        value,
        part -> {
          if (!(part instanceof Values.Data) && !Values.isPlain(part)) {
            throw new Stop.Unsure();
          }
        });
    return run.heap.picture(List.of(value));
  }

  private Object value(Term term, Map<Variable, Object> frame) {
    return run.withDoubt(() -> run.value(term, frame));
  }

  private boolean areIn(List<Object> values, List<Sort> sorts) {
    return IntStream.range(0, values.size())
        .allMatch(i -> isIn(values.get(i), sorts.get(i), Set.of()));
  }

  /** A refinement that names itself with no constructor in between adds no value that way. */
  private boolean isIn(Object value, Sort sort, Set<Name> unfolding) {
    return switch (sort) {
      case Sort.Any any -> true;
      case Sort.Refused refused -> false;
      case Sort.Both both -> both.parts().stream().allMatch(part -> isIn(value, part, unfolding));
      case Sort.Built(var constructor, var fields) ->
          value instanceof Values.Data data
              && data.constructor.name().equals(constructor)
              && areIn(data.fields, fields);
      case Sort.Data(var type, var arguments) ->
          value instanceof Values.Data data
              && program.type(type) instanceof Declaration.DataType declared
              && declared.alternatives().stream()
                  .anyMatch(each -> each.constructor().equals(data.constructor.name()))
              && (data.fields.isEmpty() || arguments.stream().allMatch(Sort.ANY::equals));
      case Sort.Named(var name) -> {
        Set<Name> more = new HashSet<>(unfolding);
        yield more.add(name)
            && program.refinements().find(name, Refining.Refinement.class).stream()
                .flatMap(refinement -> refinement.cases().stream())
                .anyMatch(each -> isIn(value, each, more));
      }
    };
  }
}
