package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the paths through one function or lambda, with what has escaped on each. */
final class ControlWalk {
  private record Arrival(Map<Variable, Span> escaped, List<Set<Variable>> arguments) {
    /** Whether nothing but variables holds an argument, and no other argument does. */
    boolean owns(int index) {
      Set<Variable> sites = arguments.get(index);
      return Collections.disjoint(sites, escaped.keySet())
          && arguments.stream().filter(each -> !Collections.disjoint(each, sites)).count() == 1;
    }
  }

  /** The sites that are born from {@code since} on belong to one round. */
  private record Head(List<Binder> parameters, int since, Span span) {}

  private final Ownership owner;
  private final Escapes escapes;
  private final AliasWalk aliases;
  private final Consumer<Set<Variable>> results;
  private final Map<Label, List<Arrival>> joins = new HashMap<>();
  private final Map<Label, Head> loops = new HashMap<>();

  ControlWalk(
      Ownership owner, Escapes escapes, AliasWalk aliases, Consumer<Set<Variable>> results) {
    this.owner = owner;
    this.escapes = escapes;
    this.aliases = aliases;
    this.results = results;
  }

  void walk(Term body) {
    Term rest = body;
    while (rest instanceof Term.Control control) {
      rest = enter(control);
    }
    if (rest != null) {
      results.accept(aliases.sites(rest));
    }
  }

  private void branch(Term body) {
    Map<Variable, Span> before = escapes.current();
    walk(body);
    escapes.resume(before);
  }

  private @Nullable Term enter(Term.Control control) {
    return switch (control) {
      case Term.Let let -> {
        aliases.bind(let);
        yield let.body();
      }
      case Term.If test -> {
        aliases.sites(test.condition());
        branch(test.then());
        yield test.otherwise();
      }
      case Term.Match match -> {
        aliases.sites(match.scrutinee());
        for (Term.Branch each : match.branches()) {
          aliases.bindShared(each.fields());
          branch(each.body());
        }
        yield match.otherwise();
      }
      case Term.Join join -> enterJoin(join);
      case Term.Loop loop -> {
        enterLoop(loop.label(), loop.parameters(), loop.initial(), loop.span());
        yield loop.body();
      }
      case Term.Each each -> {
        aliases.sites(each.collection());
        enterLoop(each.label(), each.parameters(), each.initial(), each.span());
        aliases.bindShared(List.of(each.element()));
        branch(each.body());
        yield each.done();
      }
      case Term.Try attempt -> {
        walkTry(attempt);
        yield null;
      }
      case Term.Jump jump -> {
        jump(jump);
        yield null;
      }
      case Term.Throw thrown -> {
        escapes.add(aliases.sites(thrown.exception()), thrown.span());
        yield null;
      }
      case Term.Unmatched unmatched -> null;
    };
  }

  private Term enterJoin(Term.Join join) {
    List<Arrival> arrivals = new ArrayList<>();
    joins.put(join.label(), arrivals);
    branch(join.body());
    arrivals.forEach(arrival -> escapes.include(arrival.escaped()));
    for (int i = 0; i < join.parameters().size(); i++) {
      int index = i;
      Binder parameter = join.parameters().get(i);
      List<Set<Variable>> values =
          arrivals.stream().map(arrival -> arrival.arguments().get(index)).toList();
      aliases.bind(
          parameter,
          arrivals.stream().allMatch(arrival -> arrival.owns(index))
                  && aliases.moves.meet(parameter, values)
              ? aliases.moves.start(parameter)
              : aliases.either(values, Span.NONE));
    }
    return join.target();
  }

  /** What a loop carries from round to round escapes from the variables that held it before. */
  private void enterLoop(Label label, List<Binder> parameters, List<Term> initial, Span span) {
    for (int i = 0; i < parameters.size(); i++) {
      aliases.moves.enter(parameters.get(i), aliases.sites(initial.get(i)), span);
    }
    loops.put(label, new Head(parameters, escapes.nextBirth(), span));
    escapes.include(owner.loops.getOrDefault(label, Map.of()));
    parameters.forEach(parameter -> aliases.bind(parameter, aliases.moves.start(parameter)));
  }

  private void jump(Term.Jump jump) {
    List<Set<Variable>> arguments = jump.arguments().stream().map(aliases::sites).toList();
    Head loop = loops.get(jump.label());
    if (loop == null) {
      Objects.requireNonNull(joins.get(jump.label()))
          .add(new Arrival(escapes.current(), arguments));
      return;
    }
    escapes.addRepeated(arguments, loop.span());
    for (int i = 0; i < arguments.size(); i++) {
      aliases.moves.take(loop.parameters().get(i), arguments.get(i), loop.since(), loop.span());
    }
    escapes
        .current()
        .forEach(
            owner.loops.computeIfAbsent(jump.label(), key -> new LinkedHashMap<>())::putIfAbsent);
  }

  private void walkTry(Term.Try attempt) {
    int start = escapes.moment();
    branch(attempt.body());
    escapes.include(escapes.since(start));
    for (Term.Catch handler : attempt.catches()) {
      aliases.bindShared(List.of(handler.exception()));
      branch(handler.body());
    }
  }
}
