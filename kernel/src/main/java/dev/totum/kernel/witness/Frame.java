package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the control terms of one call. */
final class Frame {
  /** A handler for one of these ends a recursion, or a loop that fills the heap. */
  private static final Set<String> RESCUES =
      Stream.of(StackOverflowError.class, OutOfMemoryError.class)
          .flatMap(error -> Values.Failure.of(error, true).types.stream())
          .collect(Collectors.toUnmodifiableSet());

  /** What a jump to a label does, once it has set the parameters. */
  private record Target(List<Binder> parameters, Supplier<Term> next) {}

  /** A jump out of the body of a try. */
  private record Leaving(Label label, List<Object> arguments) {}

  private final Run run;
  private final Map<Variable, Object> locals;
  private final boolean watched;

  Frame(Run run, Map<Variable, Object> captured, boolean watched) {
    this.run = run;
    this.locals = new HashMap<>(captured);
    this.watched = watched;
  }

  static List<Variable> variables(List<Binder> binders) {
    return binders.stream().map(Binder::variable).toList();
  }

  Object run(List<Variable> parameters, List<Object> arguments, Term body) {
    for (int i = 0; i < parameters.size(); i++) {
      locals.put(parameters.get(i), arguments.get(i));
    }
    return run(body);
  }

  private Object run(Term body) {
    Map<Label, Target> targets = new HashMap<>();
    Term term = body;
    while (true) {
      run.fuel.spend(1);
      Object outcome =
          term instanceof Term.Control control ? step(control, targets) : run.value(term, locals);
      if (outcome instanceof Term next) {
        term = next;
      } else if (outcome instanceof Leaving(var label, var arguments)
          && targets.containsKey(label)) {
        term = arrive(targets.get(label), arguments);
      } else {
        return outcome;
      }
    }
  }

  /** Gives the term to go on with, a jump, or the result. */
  private Object step(Term.Control control, Map<Label, Target> targets) {
    return switch (control) {
      case Term.Let let -> {
        locals.put(let.binder().variable(), run.value(let.value(), locals));
        yield let.body();
      }
      case Term.If test -> (Boolean) known(test.condition()) ? test.then() : test.otherwise();
      case Term.Match match -> match(match);
      case Term.Join join -> {
        targets.put(join.label(), new Target(join.parameters(), join::target));
        yield join.body();
      }
      case Term.Loop loop -> {
        Target target = new Target(loop.parameters(), rounds(loop));
        targets.put(loop.label(), target);
        yield arrive(target, run.values(loop.initial(), locals));
      }
      case Term.Each each -> {
        Target target = new Target(each.parameters(), elements(each));
        targets.put(each.label(), target);
        yield arrive(target, run.values(each.initial(), locals));
      }
      case Term.Jump jump -> new Leaving(jump.label(), run.values(jump.arguments(), locals));
      case Term.Try attempt -> attempt(attempt);
      case Term.Throw thrown ->
          throw Values.dereferenced(known(thrown.exception())) instanceof Values.Failure failure
              ? new Stop.Thrown(failure)
              : new Stop.Unsure();
      case Term.Unmatched unmatched -> throw new Stop.Unsure();
    };
  }

  private Term arrive(Target target, List<Object> arguments) {
    bind(target.parameters(), arguments);
    return target.next().get();
  }

  private Term match(Term.Match match) {
    if (known(match.scrutinee()) instanceof Values.Data data) {
      data.inspected = true;
      for (Term.Branch branch : match.branches()) {
        if (branch.constructor().equals(data.constructor.name())) {
          bind(branch.fields(), data.fields);
          return branch.body();
        }
      }
    }
    return Optional.ofNullable(match.otherwise()).orElseThrow(Stop.Unsure::new);
  }

  private Supplier<Term> rounds(Term.Loop loop) {
    if (!watched) {
      return loop::body;
    }
    List<Variable> variables = new ArrayList<>(variables(loop.parameters()));
    variables.addAll(run.setting.freeIn(loop));
    Watch.Rounds rounds = run.watch.new Rounds(loop, variables);
    return () -> {
      rounds.begin(locals);
      return loop.body();
    };
  }

  /** Java's iterators differ in what they make of a write, so one ends the run. */
  private Supplier<Term> elements(Term.Each each) {
    Object collection = Values.dereferenced(run.heap.known(known(each.collection())));
    if (Heap.isUnordered(collection)) {
      throw new Stop.Unsure();
    }
    int version = run.heap.version(collection);
    Iterator<Object> elements = run.heap.parts(collection).iterator();
    return () -> {
      if (run.heap.version(collection) != version) {
        throw new Stop.Unsure();
      }
      if (!elements.hasNext()) {
        return each.done();
      }
      locals.put(each.element().variable(), elements.next());
      return each.body();
    };
  }

  private Object attempt(Term.Try attempt) {
    boolean rescues =
        attempt.catches().stream()
            .flatMap(handler -> handler.types().stream())
            .anyMatch(type -> RESCUES.contains(type.id()));
    run.watch.doubts += rescues ? 1 : 0;
    try {
      return run(attempt.body());
    } catch (Stop.Thrown thrown) {
      for (Term.Catch handler : attempt.catches()) {
        if (handler.types().stream().anyMatch(t -> run.setting.isInstance(thrown.failure, t))) {
          locals.put(handler.exception().variable(), thrown.failure);
          return handler.body();
        }
      }
      throw thrown;
    } finally {
      run.watch.doubts -= rescues ? 1 : 0;
    }
  }

  private Object known(Term term) {
    return Values.known(run.value(term, locals));
  }

  private void bind(List<Binder> binders, List<Object> values) {
    for (int i = 0; i < binders.size(); i++) {
      locals.put(binders.get(i).variable(), values.get(i));
    }
  }
}
