package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.problem.DomainProblem.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Follows every path through one routine to its result (definition 6). */
final class Paths {
  /** A path that returns. One that throws or matches nothing is outside the domain. */
  record Clause(Path path, Term result) {}

  private static final int MOST_CLAUSES = 500;

  /** A value with more parts than this gets a name, or else each let could double it. */
  private static final int LARGEST_VALUE = 60;

  private final Lifting lifting;
  private final Program program;
  private final Routine routine;
  private final List<Clause> clauses = new ArrayList<>();
  private int ends;

  private Paths(Lifting lifting, Routine routine) {
    this.lifting = lifting;
    this.program = lifting.program;
    this.routine = routine;
  }

  static List<Clause> of(Lifting lifting, Routine routine) {
    Paths paths = new Paths(lifting, routine);
    paths.follow(routine.body(), new Path(routine.valueParameters()));
    return paths.clauses;
  }

  private void follow(Term body, Path path) {
    Term rest = body;
    while (rest instanceof Term.Let let) {
      bind(let.binder(), value(let.value(), path), path);
      rest = let.body();
    }
    if (!(rest instanceof Term.Control control)) {
      finish(value(rest, path), path);
      return;
    }
    switch (control) {
      case Term.Let let -> follow(let, path);
      case Term.If test -> test(test, path);
      case Term.Match match -> match(match, path);
      case Term.Join join -> follow(join.body(), path);
      case Term.Loop loop -> enter(loop, loop.initial(), path);
      case Term.Jump jump -> jump(jump, path);
      case Term.Throw thrown -> countEnd();
      case Term.Unmatched unmatched -> countEnd();
      case Term.Each each -> throw lifting.obstacle(each.span(), Reason.ITERATION);
      case Term.Try attempt -> throw lifting.obstacle(routine.span(), Reason.HANDLER);
    }
  }

  private void bind(Binder binder, Term value, Path path) {
    List<Term> parts = new ArrayList<>();
    Terms.forEach(value, parts::add);
    Term named = value;
    if (parts.size() > LARGEST_VALUE) {
      Term type = path.locals.apply(binder.type());
      named = path.assume(binder.variable().name(), type);
      path.assume("q", Equality.of(type, value, named));
    }
    path.locals.put(binder.variable(), named);
  }

  private void test(Term.If test, Path path) {
    Term condition = value(test.condition(), path);
    for (boolean outcome : List.of(true, false)) {
      Term guard = Equality.of(Scalar.BOOLEAN.type(), condition, Term.Literal.of(outcome));
      if (!condition.equals(Term.Literal.of(!outcome))) {
        Path taken = new Path(path);
        if (!(condition instanceof Term.Literal)) {
          taken.assume("q", guard);
        }
        follow(outcome ? test.then() : test.otherwise(), taken);
      }
    }
  }

  private void match(Term.Match match, Path path) {
    Term scrutinee = value(match.scrutinee(), path);
    Term bare = Terms.unconverted(scrutinee);
    Term.Construct known = bare instanceof Term.Construct built ? built : path.matched.get(bare);
    if (known != null) {
      choose(match, known, path);
      return;
    }
    Term.NamedType type = lifting.typeOf(match);
    List<Declaration.Alternative> remaining =
        new ArrayList<>(((Declaration.DataType) program.type(type.name())).alternatives());
    Path.Open earlier = path.open.get(bare);
    if (earlier != null) {
      remaining.removeIf(
          each ->
              earlier.remaining().stream()
                  .noneMatch(other -> other.constructor().equals(each.constructor())));
    }
    for (Term.Branch branch : match.branches()) {
      for (Declaration.Alternative alternative : List.copyOf(remaining)) {
        if (alternative.constructor().equals(branch.constructor())) {
          remaining.remove(alternative);
          Path taken = new Path(path);
          choose(match, split(bare, type, alternative, branch.fields(), taken), taken);
        }
      }
    }
    if (match.otherwise() != null && !remaining.isEmpty()) {
      path.open.put(bare, new Path.Open(type, remaining));
      follow(match.otherwise(), path);
    }
  }

  private void choose(Term.Match match, Term.Construct known, Path path) {
    for (Term.Branch branch : match.branches()) {
      if (branch.constructor().equals(known.constructor())) {
        List<Term> types = lifting.fieldTypes(known.constructor(), known.parameters());
        for (int i = 0; i < types.size(); i++) {
          Binder field = branch.fields().get(i);
          Term value = known.fields().get(i);
          bind(
              field,
              types.get(i).equals(field.type()) ? value : new Term.Convert(value, field.type()),
              path);
        }
        follow(branch.body(), path);
        return;
      }
    }
    follow(Objects.requireNonNullElse(match.otherwise(), new Term.Unmatched(match.span())), path);
  }

  /** Assumes that the value is built by one constructor, whose fields are named after the hints. */
  private Term.Construct split(
      Term value,
      Term.NamedType type,
      Declaration.Alternative alternative,
      List<Binder> hints,
      Path path) {
    List<Term> parameters =
        TypeSubstitution.of(program.type(type.name()).parameters(), type.arguments())
            .apply(alternative.arguments());
    List<Term> types = lifting.fieldTypes(alternative.constructor(), parameters);
    List<Binder> fields =
        IntStream.range(0, types.size())
            .mapToObj(i -> Binder.of(hints.get(i).variable().name(), types.get(i)))
            .toList();
    Term.Construct pattern =
        new Term.Construct(alternative.constructor(), parameters, Terms.uses(fields), Span.NONE);
    path.assumeMatch(value, type, pattern, fields);
    return pattern;
  }

  private void jump(Term.Jump jump, Path path) {
    if (lifting.target(jump.label()) instanceof Term.Join join) {
      List<Term> arguments = values(jump.arguments(), path);
      for (int i = 0; i < arguments.size(); i++) {
        bind(join.parameters().get(i), arguments.get(i), path);
      }
      follow(join.target(), path);
    } else {
      enter((Term.Loop) lifting.target(jump.label()), jump.arguments(), path);
    }
  }

  private void enter(Term.Loop loop, List<Term> next, Path path) {
    Routine round = lifting.routine(loop, routine);
    List<Binder> around = round.parameters().subList(0, round.parameters().size() - next.size());
    List<Term> arguments = new ArrayList<>(values(Terms.uses(around), path));
    arguments.addAll(values(next, path));
    finish(call(round, arguments, loop.span(), path), path);
  }

  /** The patterns of the clauses must exclude each other, so a default is spelled out. */
  private void finish(Term result, Path path) {
    if (path.open.isEmpty()) {
      countEnd();
      clauses.add(new Clause(path, result));
      return;
    }
    Map.Entry<Term, Path.Open> first = path.open.entrySet().iterator().next();
    for (Declaration.Alternative alternative : first.getValue().remaining()) {
      Path taken = new Path(path);
      split(
          first.getKey(),
          first.getValue().type(),
          alternative,
          program.constructor(alternative.constructor()).fields(),
          taken);
      finish(result, taken);
    }
  }

  private void countEnd() {
    if (++ends > MOST_CLAUSES) {
      throw lifting.obstacle(routine.span(), Reason.TOO_MANY_PATHS);
    }
  }

  private List<Term> values(List<Term> terms, Path path) {
    return terms.stream().map(term -> value(term, path)).toList();
  }

  /** The total translation of a term, after assuming that its partial calls end (definition 5). */
  private Term value(Term term, Path path) {
    return switch (term) {
      case Term.Local local -> path.locals.apply(local);
      case Term.Pi pi -> pi;
      case Term.Implied implied -> Term.Literal.VOID;
      case Term.TypeTest test -> path.locals.apply(lifting.named(test, Scalar.BOOLEAN.type()));
      case Term.Lambda lambda when lifting.mayLoop(lambda) -> {
        Declaration.Function closing = lifting.closing(lambda);
        List<Term> arguments = new ArrayList<>(path.locals.apply(Terms.uses(closing.parameters())));
        arguments.set(
            arguments.size() - 1,
            path.assume("H", path.locals.apply(closing.parameters().getLast().type())));
        yield new Term.Call(closing.name(), arguments, lambda.span());
      }
      case Term.Lambda lambda ->
          path.locals.apply(
              lifting.named(lambda, new Term.Pi(lambda.parameters(), lambda.result())));
      case Term.Call call
          when lifting.callee(call).orElse(null) instanceof Declaration.Function callee ->
          call(Routine.of(callee), values(call.arguments(), path), call.span(), path);
      default -> Substitution.withParts(term, part -> value(part, path));
    };
  }

  private static Term call(Routine callee, List<Term> arguments, Span span, Path path) {
    return callee.value(arguments, path.assume("h", callee.ends(arguments)), span);
  }
}
