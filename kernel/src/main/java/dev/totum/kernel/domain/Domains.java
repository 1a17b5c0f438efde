package dev.totum.kernel.domain;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.partial.PartialityChecker;
import dev.totum.kernel.problem.DomainProblem;
import dev.totum.kernel.problem.DomainProblem.Obstacle;
import dev.totum.kernel.problem.DomainProblem.Reason;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Derives domain predicates on demand, and has them checked. */
public final class Domains {
  private final Program program;
  private final Effects effects;
  private final Function<Program, Predicate<Name>> kernel;
  private final List<Declaration> equality = Equality.declarations();
  private final Map<Name, Domain> own = new HashMap<>();
  private final Map<Name, Domain> checked = new HashMap<>();

  /** Takes the kernel as what says which functions of a program pass. */
  public Domains(Program program, Effects effects, Function<Program, Predicate<Name>> kernel) {
    this.program = program;
    this.effects = effects;
    this.kernel = kernel;
  }

  /** The function is well typed, and so are those that it calls. */
  public Domain of(Declaration.Function function) {
    return checked.computeIfAbsent(function.name(), name -> deriveGroup(function));
  }

  /**
   * The places where a declaration says that a partial function ends, and no proof could. A
   * function that has not passed has no predicate yet, and nothing can be cast by it.
   */
  public List<Problem> check(Declaration declaration, Predicate<Name> passed) {
    List<Problem> problems = new ArrayList<>();
    for (Contract.Clause clause : Contract.of(declaration).clauses().toList()) {
      clause
          .proposition()
          .atoms()
          .filter(Proposition.Terminates.class::isInstance)
          .flatMap(Proposition::terms)
          .flatMap(term -> obstacles(term, clause.span(), passed))
          .findFirst()
          .ifPresent(problems::add);
    }
    if (problems.isEmpty() && declaration instanceof Declaration.Function function) {
      Proofs.casts(function.body()).stream()
          .sorted(Comparator.comparingInt(call -> call.span().start()))
          .flatMap(call -> obstacles(call, call.span(), passed))
          .forEach(problems::add);
    }
    return problems;
  }

  private Stream<Problem> obstacles(Term term, Span span, Predicate<Name> passed) {
    return partialCallees(term).stream()
        .filter(callee -> passed.test(callee.name()))
        .flatMap(
            callee ->
                of(callee)
                    .obstacle()
                    .map(obstacle -> new DomainProblem(span, callee.name(), obstacle))
                    .stream());
  }

  private Domain deriveGroup(Declaration.Function root) {
    List<Declaration.Function> functions = new ArrayList<>(List.of(root));
    Set<Name> seen = new HashSet<>(Set.of(root.name()));
    List<Declaration> declarations = new ArrayList<>();
    Optional<Obstacle> unprovable = Optional.empty();
    for (int i = 0; i < functions.size(); i++) {
      Declaration.Function function = functions.get(i);
      Domain domain = own.computeIfAbsent(function.name(), name -> derive(function));
      if (domain.declarations().isEmpty()) {
        return domain;
      }
      declarations.addAll(domain.declarations());
      unprovable = unprovable.or(domain::obstacle);
      partialCallees(function.body()).stream()
          .filter(callee -> seen.add(callee.name()))
          .forEach(functions::add);
    }
    declarations.addAll(equality);
    Predicate<Name> passed = kernel.apply(Surroundings.of(declarations, program));
    return declarations.stream()
            .filter(Declaration.Function.class::isInstance)
            .map(Declaration::name)
            .allMatch(passed)
        ? new Domain(declarations, unprovable)
        : Domain.none(new Obstacle(root.span(), root.name(), Reason.UNCHECKED));
  }

  private Domain derive(Declaration.Function function) {
    Lifting lifting = new Lifting(program, function);
    List<Declaration> declarations = new ArrayList<>();
    try {
      Terms.forEach(function.body(), term -> requireApplicable(term, lifting));
      for (int i = 0; i < lifting.routines.size(); i++) {
        Routine routine = lifting.routines.get(i);
        declarations.addAll(Predicates.of(routine, Paths.of(lifting, routine)));
      }
    } catch (Lifting.Stopped stopped) {
      return Domain.none(stopped.obstacle);
    }
    declarations.addAll(lifting.helpers);
    return new Domain(declarations, lifting.unprovable.stream().findFirst());
  }

  private void requireApplicable(Term term, Lifting lifting) {
    if (PartialityChecker.unrestrictedConstructor(program, term).isPresent()) {
      throw lifting.obstacle(lifting.function.span(), Reason.UNRESTRICTED_TYPE);
    } else if (term instanceof Term.Each each) {
      throw lifting.obstacle(each.span(), Reason.ITERATION);
    } else if (term instanceof Term.Call call
        && lifting.callee(call).isEmpty()
        && !effects.at(call).isEmpty()) {
      throw lifting.obstacle(call.span(), Reason.WRITE);
    }
  }

  private List<Declaration.Function> partialCallees(Term term) {
    List<Declaration.Function> callees = new ArrayList<>();
    Terms.forEach(
        term,
        part -> {
          if (part instanceof Term.Call call
              && program.callable(call.function()) instanceof Declaration.Function callee
              && callee.partial()) {
            callees.add(callee);
          }
        });
    return callees;
  }
}
