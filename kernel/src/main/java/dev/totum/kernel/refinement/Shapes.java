package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining.Components;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes shapes, each only once, so that cyclic ones stay finite. */
final class Shapes {
  /** Abandons a check that needs a refinement which was refused. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the cases of a shape could not be found without knowing them. */
    final boolean circular;

    Refused(boolean circular) {
      super(null, null, false, false);
      this.circular = circular;
    }
  }

  private record Instance(Name type, List<Shape> arguments) {}

  /** A shape is kept, with its example and its inclusions, so the limit must bound memory too. */
  private static final int STEPS_PER_SHAPE = 400;

  final Program program;
  final Budget budget;
  private final Map<Name, Refinement> refinements = new HashMap<>();
  private final Refinements components;
  private final Map<Object, Shape> made = new HashMap<>();
  private final Map<Shape, List<Shape>> conjuncts = new HashMap<>();

  Shapes(Program program, List<Refinement> usable, Refinements components, Budget budget) {
    this.program = program;
    this.components = components;
    this.budget = budget;
    usable.forEach(refinement -> refinements.put(refinement.name(), refinement));
  }

  Shape of(Sort sort) {
    return switch (sort) {
      case Sort.Any any -> Shape.ANY;
      case Sort.Refused refused -> throw new Refused(false);
      case Sort.Data data -> whole(data.type(), of(data.arguments()));
      case Sort.Both both -> of(both.parts()).stream().reduce(Shape.ANY, this::meet);
      case Sort.Built built -> make(built, false, () -> List.of(written(built)));
      case Sort.Named named -> {
        Refinement refinement = refinement(named.refinement());
        yield make(named, false, () -> unfold(refinement, new HashSet<>()));
      }
    };
  }

  List<Shape> of(List<Sort> sorts) {
    return sorts.stream().map(this::of).toList();
  }

  /** All values of a type. Its arguments are left open, which keeps nested types finite. */
  Shape ofType(Term type) {
    return ofType(type, Map.of());
  }

  Shape union(List<Case> cases) {
    List<Case> distinct = List.copyOf(new LinkedHashSet<>(cases));
    return distinct.isEmpty() ? Shape.NONE : make(distinct, false, () -> distinct);
  }

  Shape join(List<Shape> shapes) {
    List<Shape> distinct = shapes.stream().distinct().toList();
    if (distinct.size() == 1) {
      return distinct.getFirst();
    }
    return distinct.contains(Shape.ANY)
        ? Shape.ANY
        : union(distinct.stream().flatMap(shape -> shape.cases().stream()).toList());
  }

  Shape meet(Shape left, Shape right) {
    if (left == Shape.ANY || right == Shape.ANY) {
      return left == Shape.ANY ? right : left;
    }
    Set<Shape> parts = new TreeSet<>(Comparator.comparingInt(shape -> shape.number));
    parts.addAll(conjuncts.getOrDefault(left, List.of(left)));
    parts.addAll(conjuncts.getOrDefault(right, List.of(right)));
    if (parts.size() == 1) {
      return left;
    }
    Shape both = make(Set.copyOf(parts), false, () -> product(left, right));
    conjuncts.put(both, List.copyOf(parts));
    return both;
  }

  /** All that a constructor can build. */
  Case anyBuiltBy(Name constructor) {
    return declared(constructor, Map.of());
  }

  private Refinement refinement(Name name) {
    Refinement refinement = refinements.get(name);
    if (refinement == null) {
      if (program.refinements().find(name, Refinement.class).isEmpty()) {
        throw new IllegalArgumentException(name.id() + " is not declared");
      }
      throw new Refused(false);
    }
    return refinement;
  }

  /** A case that names another refinement stands for all the cases of that one. */
  private List<Case> unfold(Refinement refinement, Set<Name> seen) {
    Set<Case> cases = new LinkedHashSet<>();
    if (seen.add(refinement.name())) {
      for (Sort each : refinement.cases()) {
        cases.addAll(
            each instanceof Sort.Named(Name other)
                ? unfold(refinement(other), seen)
                : of(each).cases());
      }
    }
    return List.copyOf(cases);
  }

  private Case written(Sort.Built built) {
    return meet(new Case(built.constructor(), of(built.fields())), anyBuiltBy(built.constructor()));
  }

  private List<Case> product(Shape left, Shape right) {
    Set<Case> cases = new LinkedHashSet<>();
    for (Case one : left.cases()) {
      budget.spend(right.cases().size());
      right.cases(one.constructor()).forEach(other -> cases.add(meet(one, other)));
    }
    return List.copyOf(cases);
  }

  private Case meet(Case one, Case other) {
    return new Case(
        one.constructor(),
        IntStream.range(0, one.fields().size())
            .mapToObj(i -> meet(one.fields().get(i), other.fields().get(i)))
            .toList());
  }

  private Shape whole(Name type, List<Shape> arguments) {
    if (!(program.type(type) instanceof Declaration.DataType data)) {
      return Shape.ANY;
    }
    boolean open = arguments.stream().allMatch(argument -> argument == Shape.ANY);
    Map<Variable, Shape> given = open ? Map.of() : bind(data.parameters(), arguments);
    return make(
        new Instance(type, open ? List.of() : arguments),
        true,
        () -> data.alternatives().stream().map(each -> alternative(each, given)).toList());
  }

  private Case alternative(Declaration.Alternative alternative, Map<Variable, Shape> given) {
    List<Binder> parameters = program.constructor(alternative.constructor()).parameters();
    return declared(
        alternative.constructor(), bind(parameters, arguments(alternative.arguments(), given)));
  }

  private Case declared(Name constructor, Map<Variable, Shape> given) {
    List<Binder> fields = program.constructor(constructor).fields();
    Case typed =
        new Case(constructor, fields.stream().map(field -> ofType(field.type(), given)).toList());
    return components
        .find(constructor, Components.class)
        .map(refined -> meet(typed, new Case(constructor, of(refined.fields()))))
        .orElse(typed);
  }

  /** Likewise, with some type variables standing for shapes. */
  Shape ofType(Term type, Map<Variable, Shape> given) {
    return switch (type) {
      case Term.Local local -> given.getOrDefault(local.variable(), Shape.ANY);
      case Term.NamedType named -> whole(named.name(), arguments(named.arguments(), given));
      default -> Shape.ANY;
    };
  }

  private List<Shape> arguments(List<Term> types, Map<Variable, Shape> given) {
    return types.stream()
        .map(type -> isRefined(type, given) ? ofType(type, given) : Shape.ANY)
        .toList();
  }

  private static boolean isRefined(Term type, Map<Variable, Shape> given) {
    return type instanceof Term.Local(Variable variable)
        ? given.getOrDefault(variable, Shape.ANY) != Shape.ANY
        : Terms.children(type).stream().anyMatch(part -> isRefined(part, given));
  }

  private static Map<Variable, Shape> bind(List<Binder> parameters, List<Shape> arguments) {
    Map<Variable, Shape> bound = new HashMap<>();
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      bound.put(parameters.get(i).variable(), arguments.get(i));
    }
    return bound;
  }

  private Shape make(Object key, boolean whole, Supplier<List<Case>> unfolding) {
    budget.spend(key instanceof Collection<?> parts ? parts.size() : 1);
    int number = made.size();
    if (!made.containsKey(key)) {
      budget.spend(STEPS_PER_SHAPE);
    }
    return made.computeIfAbsent(key, absent -> new Shape(number, whole, unfolding));
  }
}
