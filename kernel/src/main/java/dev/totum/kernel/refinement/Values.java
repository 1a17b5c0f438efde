package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Refining;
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
import java.util.List;
import java.util.Optional;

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
      case Term.Call call -> new Calls(this).result(call, path);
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

  Optional<Pattern> outside(Shape shape, Sort sort) {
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
    Optional<Refining.Components> refined =
        domain().program().refinements().find(name, Refining.Components.class);
    for (int i = 0; i < fields.size(); i++) {
      path.narrow(fields.get(i), declared.get(i).type());
      if (refined.isPresent()) {
        Use use = new Use.Stored(name, declared.get(i).variable().name());
        require(fields.get(i), refined.get().fields().get(i), use, path);
      }
    }
    return path.add(new Fact.Built(name, fields));
  }
}
