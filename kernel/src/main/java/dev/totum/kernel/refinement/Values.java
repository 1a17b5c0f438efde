package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Refining.Signature;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.problem.RefinementProblem;
import dev.totum.kernel.problem.RefinementProblem.Use;
import dev.totum.kernel.refinement.Fact.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what is known of the value of a term, and checks what calls and constructors need.
 *
 * @param overload the text of the signature that is being checked
 */
record Values(Analysis analysis, String overload, Cells cells) {
  Domain domain() {
    return analysis.domain;
  }

  List<Node> of(List<Term> terms, Path path) {
    return terms.stream().map(term -> of(term, path)).toList();
  }

  /** The value of a let. */
  Node bound(Binder binder, Term term, Path path) {
    Node value = of(term, path);
    if (term instanceof Term.Operate operate && operate.operator() == Operator.CELL) {
      cells.write(binder.variable(), path.shape(value));
    }
    return value;
  }

  /** A value that is matched has the type that the host compiler found for it. */
  Node scrutinee(Term term, Path path) {
    Term type =
        switch (term) {
          case Term.Convert convert -> convert.type();
          case Term.Local local -> domain().types().get(local.variable());
          default -> null;
        };
    return type == null ? of(term, path) : typed(term, type, path);
  }

  Node of(Term term, Path path) {
    domain().shapes().budget.spend();
    return switch (term) {
      case Term.Local local -> path.find(local.variable());
      case Term.Literal literal when literal.value() instanceof Boolean truth ->
          path.add(new Fact.Truth(truth));
      case Term.Null nothing -> path.open(Shape.NONE, true);
      case Term.Convert convert -> of(convert.value(), path);
      case Term.Downcast cast -> typed(cast.value(), cast.type(), path);
      case Term.Construct construct -> construct(construct, path);
      case Term.Call call -> call(call, path);
      case Term.Field field ->
          new Narrowing(domain())
              .field(of(field.value(), path), field.constructor(), field.index(), path);
      case Term.Operate operate -> operate(operate, path);
      case Term.Lambda lambda -> {
        // Nothing ties a lambda to its callers: they may pass anything, and learn nothing.
        Path inside = path.copy();
        lambda.parameters().forEach(each -> inside.bind(each, inside.open(Shape.ANY, false)));
        Walk.of(lambda.body(), inside, this);
        yield path.open(Shape.ANY, false);
      }
      // Only in a type. Without a path through it, it would count as unreachable.
      case Term.Control control -> {
        Walk.of(control, path.copy(), this);
        yield path.open(Shape.ANY, true);
      }
      default -> {
        of(Terms.children(term), path);
        yield path.open(Shape.ANY, false);
      }
    };
  }

  /** Reports a value that may be outside a sort, at the place that the path last passed. */
  void require(Node value, Sort sort, Use use, Path path) {
    Optional<Pattern> example = outside(path.shape(value), sort);
    if (example.isPresent()) {
      var problem = new RefinementProblem.Outside(path.place, use, sort, example.get(), overload);
      Span handover = path.inherited;
      analysis.problems.putIfAbsent(
          handover == null ? path.place : handover,
          handover == null ? problem : new RefinementProblem.Inherited(handover, problem));
    }
  }

  private Optional<Pattern> outside(Shape shape, Sort sort) {
    return domain().inclusion().outside(shape, domain().shapes().of(sort));
  }

  private Node typed(Term value, Term type, Path path) {
    Node node = of(value, path);
    path.narrow(node, type);
    return node;
  }

  private Node operate(Term.Operate operate, Path path) {
    List<Node> operands = of(operate.operands(), path);
    return switch (operate.operator()) {
      case IS_NULL -> path.add(new Fact.NullTest(operands.getFirst()));
      case NOT ->
          operate.type().equals(Scalar.BOOLEAN.type())
              ? path.add(new Fact.Negation(operands.getFirst()))
              : path.open(Shape.ANY, false);
      case EQUAL -> path.add(new Fact.Same(operands.getFirst(), operands.getLast()));
      case NOT_EQUAL ->
          path.add(
              new Fact.Negation(path.add(new Fact.Same(operands.getFirst(), operands.getLast()))));
      case CELL -> operands.getFirst();
      case READ_CELL -> path.open(cells.read(cell(operate)), true);
      case WRITE_CELL -> {
        cells.write(cell(operate), path.shape(operands.getLast()));
        yield path.open(Shape.ANY, false);
      }
      default -> path.open(Shape.ANY, true);
    };
  }

  private static Variable cell(Term.Operate operate) {
    return ((Term.Local) operate.operands().getFirst()).variable();
  }

  private Node construct(Term.Construct construct, Path path) {
    Name name = construct.constructor();
    of(construct.parameters(), path);
    List<Node> fields = of(construct.fields(), path);
    path.pass(construct.span());
    List<Binder> declared = domain().program().constructor(name).fields();
    Optional<Refining.Components> refined = refinements().find(name, Refining.Components.class);
    for (int i = 0; i < fields.size(); i++) {
      path.narrow(fields.get(i), declared.get(i).type());
      if (refined.isPresent()) {
        Use use = new Use.Stored(name, declared.get(i).variable().name());
        require(fields.get(i), refined.get().fields().get(i), use, path);
      }
    }
    return path.add(new Fact.Built(name, fields));
  }

  private Node call(Term.Call call, Path path) {
    List<Node> arguments = of(call.arguments(), path);
    path.pass(call.span());
    Declaration.Callable callee = domain().program().callable(call.function());
    for (int i = 0; i < arguments.size(); i++) {
      path.narrow(arguments.get(i), callee.parameters().get(i).type());
    }
    if (callee.name().equals(Refinements.INHERITED)) {
      path.inherited = call.span();
      analysis.handovers.add(path.copy());
      return path.add(new Fact.Truth(true));
    }
    refinements()
        .find(callee.name(), Refining.Ascription.class)
        .ifPresent(
            local ->
                require(
                    arguments.getFirst(),
                    local.sort(),
                    new Use.Assigned(callee.name().display()),
                    path));
    List<Shape> returned = returnedArguments(callee, arguments, path);
    if (!returned.isEmpty()) {
      return path.open(domain().shapes().join(returned), false);
    }
    Shape result = result(callee, arguments, path);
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
  private Shape result(Declaration.Callable callee, List<Node> arguments, Path path) {
    List<Shape> shapes = arguments.stream().map(path::shape).toList();
    List<Signature> signatures = Analysis.signatures(callee, domain());
    List<Signature> fitting = signatures.stream().filter(each -> fits(shapes, each)).toList();
    if (fitting.isEmpty()) {
      for (int i = 0; i < shapes.size(); i++) {
        String parameter = callee.parameters().get(i).variable().name();
        Use use = new Use.Passed(callee.name(), parameter, signatures.size() > 1);
        require(arguments.get(i), signatures.getFirst().parameters().get(i), use, path);
      }
      // No value, so that one fault makes one error.
      return Shape.NONE;
    }
    Shape result = Shape.ANY;
    for (Signature signature : fitting) {
      result = domain().narrow(result, domain().shapes().of(signature.result()));
      if (callee instanceof Declaration.Function function) {
        result = domain().narrow(result, analysis.instances.result(function, signature, shapes));
      }
    }
    return result;
  }

  private boolean fits(List<Shape> arguments, Signature signature) {
    return IntStream.range(0, arguments.size())
        .allMatch(i -> outside(arguments.get(i), signature.parameters().get(i)).isEmpty());
  }

  private Refinements refinements() {
    return domain().program().refinements();
  }
}
