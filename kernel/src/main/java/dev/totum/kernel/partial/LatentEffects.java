package dev.totum.kernel.partial;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.effect.FreeVariables;
import dev.totum.kernel.logic.Behaviours;
import dev.totum.kernel.logic.StaticTypes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the variables of partial functions that may hold partial code. Java's function types do not
 * say so, and so the effect is inferred, without regard to the order of statements.
 */
final class LatentEffects {
  private final Program program;
  private final Effects effects;
  private final StaticTypes types;
  private final HeldCode code;
  private final Set<Variable> general = new HashSet<>();
  private final Set<Name> generalResults = new HashSet<>();
  private final Set<Escape> escapes = EnumSet.noneOf(Escape.class);
  private final Map<Label, List<Binder>> labels = new HashMap<>();

  /** A total function from which partial code can get a lambda that runs what it is given. */
  private final Optional<Name> runner;

  /** Where partial code has gone that no variable accounts for. */
  private enum Escape {
    /** Into a container, which may have other names. */
    STORED,
    /** To a function value, which may be any lambda. */
    APPLIED
  }

  LatentEffects(Program program, Effects effects) {
    this.program = program;
    this.effects = effects;
    this.types = new Behaviours(program).types();
    this.code = new HeldCode(program);
    List<Declaration.Function> partial =
        program.functions().stream().filter(Declaration.Function::partial).toList();
    partial.forEach(types::declare);
    this.runner =
        code.withCallees(partial).stream()
            .filter(function -> !function.partial() && hasLambdaThatRunsItsArgument(function))
            .map(Declaration::name)
            .findFirst();
    int known;
    do {
      known = general.size() + generalResults.size() + escapes.size();
      for (Declaration.Function function : partial) {
        function.parameters().forEach(this::markIfStored);
        Terms.forEach(function.body(), term -> spread(function, term));
      }
    } while (general.size() + generalResults.size() + escapes.size() > known);
  }

  /** Whether a total function could run partial code that it is given in this argument. */
  boolean reaches(Term argument, Binder parameter, Declaration.Function callee) {
    return !parameter.bindsType() && mayBeIn(argument) && code.isRunFrom(parameter.type(), callee);
  }

  /**
   * A total function with a lambda that this step may apply to partial code, which it would run.
   */
  Optional<Name> totalLambdaReachedBy(Term step) {
    boolean applies =
        switch (step) {
          case Term.Apply apply -> apply.arguments().stream().anyMatch(this::mayBeIn);
          case Term.Call call ->
              !PartialityChecker.isPartial(program, call.function())
                  && IntStream.range(0, call.arguments().size()).anyMatch(i -> hides(call, i))
                  && code.appliesAny(call);
          default -> false;
        };
    return applies ? runner : Optional.empty();
  }

  private boolean hasLambdaThatRunsItsArgument(Declaration.Function function) {
    return Terms.any(
        function.body(),
        term ->
            term instanceof Term.Lambda lambda
                && lambda.parameters().stream()
                    .anyMatch(parameter -> code.isRunFrom(parameter.type(), function)));
  }

  /** Whether partial code goes where the callee's signature does not show a function. */
  private boolean hides(Term.Call call, int position) {
    return mayBeIn(call.arguments().get(position))
        && code.mayBeHidden(program.callable(call.function()).parameters().get(position).type());
  }

  private boolean mayBeIn(Term term) {
    return switch (term) {
      case Term.Local local -> general.contains(local.variable());
      case Term.Lambda lambda -> hasEffect(lambda.body());
      case Term.Call call when generalResults.contains(call.function()) -> true;
      default ->
          (term instanceof Term.Field
                  && PartialityChecker.unrestrictedConstructor(program, term).isPresent())
              || Terms.children(term).stream().anyMatch(this::mayBeIn);
    };
  }

  private void spread(Declaration.Function function, Term term) {
    FreeVariables.boundBy(term).forEach(this::markIfStored);
    switch (term) {
      case Term.Lambda lambda ->
          lambda
              .parameters()
              .forEach(parameter -> mark(parameter, escapes.contains(Escape.APPLIED)));
      case Term.Apply apply when apply.arguments().stream().anyMatch(this::mayBeIn) ->
          escapes.add(Escape.APPLIED);
      case Term.Operate write
          when write.operator() == Operator.WRITE_CELL && mayBeIn(write.operands().getLast()) ->
          general.add(((Term.Local) write.operands().getFirst()).variable());
      case Term.Let let -> {
        mark(let.binder(), mayBeIn(let.value()));
        if (general.contains(let.binder().variable())) {
          generalResults.add(function.name());
        }
      }
      case Term.Match match -> {
        boolean inside =
            mayBeIn(match.scrutinee())
                || PartialityChecker.unrestrictedConstructor(program, match).isPresent();
        match.branches().forEach(branch -> branch.fields().forEach(field -> mark(field, inside)));
        if (inside) {
          generalResults.add(function.name());
        }
      }
      case Term.Join join -> labels.put(join.label(), join.parameters());
      case Term.Loop loop -> enter(loop.label(), loop.parameters(), loop.initial());
      case Term.Each each -> {
        mark(each.element(), mayBeIn(each.collection()));
        enter(each.label(), each.parameters(), each.initial());
      }
      case Term.Jump jump -> pass(jump.arguments(), labels.getOrDefault(jump.label(), List.of()));
      case Term.Call call -> call(call);
      default -> {}
    }
  }

  private void call(Term.Call call) {
    Declaration.Callable callee = program.callable(call.function());
    if (PartialityChecker.isPartial(program, call.function())) {
      pass(call.arguments(), callee.parameters());
      return;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      if (hides(call, i)) {
        // A generic callee cannot run it, but can hand it to a lambda or put it in a container.
        escapes.add(Escape.APPLIED);
        if (!(callee instanceof Declaration.External external) || writes(external)) {
          stored(callee, i);
        }
      }
    }
  }

  private void stored(Declaration.Callable callee, int position) {
    for (int i = 0; i < callee.parameters().size(); i++) {
      if (i != position && code.hasContainer(callee.parameters().get(i).type())) {
        escapes.add(Escape.STORED);
      }
    }
  }

  private static boolean writes(Declaration.External external) {
    return !external.model().known()
        || external.model().uses().values().stream()
            .anyMatch(uses -> uses.contains(Model.Use.WRITE));
  }

  private void markIfStored(Binder binder) {
    mark(binder, escapes.contains(Escape.STORED) && code.hasContainer(binder.type()));
  }

  private void enter(Label label, List<Binder> parameters, List<Term> initial) {
    labels.put(label, parameters);
    pass(initial, parameters);
  }

  private void pass(List<Term> arguments, List<Binder> parameters) {
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      mark(parameters.get(i), mayBeIn(arguments.get(i)));
    }
  }

  private void mark(Binder binder, boolean mayBeGeneral) {
    if (mayBeGeneral && (code.isOffered(binder.type()) || code.mayBeHidden(binder.type()))) {
      general.add(binder.variable());
    }
  }

  /** No loop inside a partial function has been shown to end. */
  private boolean hasEffect(Term body) {
    List<Term> parts = new ArrayList<>();
    Terms.forEach(body, parts::add);
    return parts.stream()
        .anyMatch(
            part ->
                part instanceof Term.Loop
                    || (part instanceof Term.Each each && mayFeedItself(each))
                    || (part instanceof Term.Local && mayBeIn(part))
                    || (part instanceof Term.Call call
                        && PartialityChecker.isPartial(program, call.function()))
                    || PartialityChecker.unrestrictedConstructor(program, part).isPresent());
  }

  private boolean mayFeedItself(Term.Each each) {
    Term collection = Terms.unconverted(each.collection());
    Term type = types.of(collection);
    Variable holder = collection instanceof Term.Local(var variable) ? variable : null;
    return !each.steady()
        && (type == null || effects.within(each.body()).mayChangeLength(holder, type));
  }
}
