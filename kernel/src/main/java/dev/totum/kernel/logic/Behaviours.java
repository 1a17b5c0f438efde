package dev.totum.kernel.logic;

import static dev.totum.kernel.logic.Behaviour.PLAIN;
import static dev.totum.kernel.logic.Behaviour.Trait.DIVERGES;
import static dev.totum.kernel.logic.Behaviour.Trait.OPAQUE;
import static dev.totum.kernel.logic.Behaviour.Trait.READS;
import static dev.totum.kernel.logic.Behaviour.Trait.THROWS;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds how code can behave, from all that it can reach. Nulls handed in do not count here. */
public final class Behaviours {
  private final Program program;
  private final StaticTypes types;
  private final Reliance reliance;
  private final Map<Name, Behaviour> whole = new HashMap<>();
  private final Map<Name, HostFunction> hosts = new HashMap<>();

  public Behaviours(Program program) {
    this.program = program;
    this.types = new StaticTypes(program);
    this.reliance = new Reliance(program, types);
  }

  public StaticTypes types() {
    return types;
  }

  Reliance reliance() {
    return reliance;
  }

  /** Whether it is a constant that need not have the value that its body says. */
  static boolean mayBeUnset(Declaration.Function function) {
    return function.constant() && (function.result() instanceof Term.ScalarType || function.late());
  }

  /** Whether the values of a type say something by existing, as those with conditions do. */
  public boolean isDemanding(Term type) {
    return types.constructors(type).orElse(List.of()).stream().anyMatch(reliance::isDemanding);
  }

  HostFunction host(Declaration.External external) {
    return hosts.computeIfAbsent(external.name(), name -> HostFunction.of(external));
  }

  /** Whether the call throws if its last argument is null. */
  public boolean rejectsNull(Term.Call call) {
    return program.callable(call.function()) instanceof Declaration.External external
        && host(external) == HostFunction.IDENTITY;
  }

  /** Of a term in a declaration that {@link #types} knows. Building a lambda does not run it. */
  public Behaviour ofStep(Term term) {
    Behaviour behaviour = own(term);
    if (term instanceof Term.Lambda) {
      return behaviour;
    }
    if (term instanceof Term.Call call) {
      behaviour = behaviour.and(of(call.function()));
    }
    for (Term child : Terms.children(term)) {
      behaviour = behaviour.and(ofStep(child));
    }
    return behaviour;
  }

  /** Of all that is in a term, the bodies of lambdas included. */
  Behaviour within(Term term) {
    Behaviour[] found = {PLAIN};
    Terms.forEach(
        term,
        part ->
            found[0] =
                found[0]
                    .and(own(part))
                    .and(part instanceof Term.Call call ? of(call.function()) : PLAIN));
    return found[0];
  }

  public Behaviour of(Name name) {
    Behaviour known = whole.get(name);
    if (known != null) {
      return known;
    }
    Behaviour[] found = {PLAIN};
    for (Declaration.Function function : reach(name)) {
      types.declare(function);
      found[0] =
          found[0]
              .and(function.partial() ? Behaviour.of(DIVERGES) : PLAIN)
              .and(mayBeUnset(function) ? Behaviour.of(READS) : PLAIN)
              // A null does not fit a refinement, and so can reach what that excludes.
              .and(reliance.onRefinements(function) ? Behaviour.of(THROWS) : PLAIN);
      forEachLive(function.body(), term -> found[0] = found[0].and(own(term)));
    }
    whole.put(name, found[0]);
    return found[0];
  }

  /** Whether what a call gives may depend on the contents of a container. */
  public boolean reads(Name callee) {
    return (program.callable(callee) instanceof Declaration.External external
            ? own(host(external))
            : of(callee))
        .has(READS);
  }

  /** The functions that a call can run. A lemma does not run, and has a check of its own. */
  public List<Declaration.Function> reach(Name start) {
    Set<Name> seen = new LinkedHashSet<>(List.of(start));
    List<Name> pending = new ArrayList<>(seen);
    List<Declaration.Function> reached = new ArrayList<>();
    while (!pending.isEmpty()) {
      if (program.callable(pending.removeLast()) instanceof Declaration.Function function
          && !Proofs.isLemma(function)) {
        reached.add(function);
        forEachLive(
            function.body(),
            term -> {
              if (term instanceof Term.Call call && seen.add(call.function())) {
                pending.add(call.function());
              }
            });
      }
    }
    return reached;
  }

  /** Skips the steps that lead straight to a throw: whatever they do, no result depends on them. */
  private static void forEachLive(Term body, Consumer<Term> visitor) {
    Deque<Term> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (end(next) instanceof Term.Throw thrown) {
        visitor.accept(thrown);
        continue;
      }
      for (; next instanceof Term.Let let; next = let.body()) {
        pending.push(let.value());
      }
      visitor.accept(next);
      pending.addAll(Terms.children(next));
    }
  }

  /** What follows the lets at the start of a term. */
  static Term end(Term term) {
    Term rest = term;
    while (rest instanceof Term.Let let) {
      rest = let.body();
    }
    return rest;
  }

  /** What one term adds to its parts, and to the checked function that it calls. */
  private Behaviour own(Term term) {
    return switch (term) {
      case Term.Call call ->
          program.callable(call.function()) instanceof Declaration.External external
                  && !Proofs.isLemma(external)
              ? own(host(external, call))
              : PLAIN;
      case Term.Apply apply -> Behaviour.of(READS);
      case Term.Lambda lambda ->
          reliance.mayForgeValue(lambda) ? Behaviour.of(READS, THROWS) : Behaviour.of(READS);
      case Term.Try attempt -> Behaviour.of(READS);
      case Term.Each each -> Behaviour.of(READS);
      case Term.Throw thrown -> Behaviour.of(THROWS);
      case Term.Operate operate -> own(operate);
      case Term.Downcast cast -> narrowing(cast.type()).and(Behaviour.of(THROWS));
      case Term.TypeTest test -> narrowing(test.type());
      case Term.Construct construct -> uses(construct.constructor());
      case Term.Field field -> uses(field.constructor());
      case Term.Match match ->
          match.branches().stream().map(b -> uses(b.constructor())).reduce(PLAIN, Behaviour::and);
      default -> PLAIN;
    };
  }

  HostFunction host(Declaration.External external, Term.Call call) {
    HostFunction kind = host(external);
    if (kind != HostFunction.EQUALS) {
      return kind;
    }
    boolean structural =
        call.arguments().size() == 2
            && call.arguments().stream()
                .allMatch(each -> types.isStructural(types.of(Terms.unconverted(each))));
    return structural ? kind : HostFunction.QUERY;
  }

  /** Whether the call compares data by structure, which tells a null from any proper value. */
  public boolean comparesData(Term.Call call) {
    return program.callable(call.function()) instanceof Declaration.External external
        && host(external, call) == HostFunction.EQUALS
        && types.constructors(types.of(Terms.unconverted(call.arguments().getFirst()))).isPresent();
  }

  private static Behaviour own(HostFunction host) {
    Behaviour repeats =
        switch (host) {
          case QUERY, READER -> Behaviour.of(READS);
          case OTHER -> Behaviour.of(OPAQUE);
          default -> PLAIN;
        };
    return host.mayThrow() ? repeats.and(Behaviour.of(THROWS)) : repeats;
  }

  private Behaviour own(Term.Operate operate) {
    List<Term> operands = operate.operands();
    return switch (operate.operator()) {
      case DIVIDE, REMAINDER -> mayDivideByZero(operate) ? Behaviour.of(THROWS) : PLAIN;
      case EQUAL, NOT_EQUAL ->
          types.scalarOf(operands.getFirst()) != null
                  || operands.stream().anyMatch(types::isEnumerated)
              ? PLAIN
              : Behaviour.of(OPAQUE);
      case DELAY, FORCE, CELL, READ_CELL, WRITE_CELL, WITHIN, ANY -> Behaviour.of(OPAQUE);
      default -> PLAIN;
    };
  }

  /** Exact division is total: by zero it gives zero. */
  static boolean mayDivideByZero(Term.Operate operate) {
    Scalar scalar = Nodes.scalar(operate.type());
    return (operate.operator() == Operator.DIVIDE || operate.operator() == Operator.REMAINDER)
        && scalar != null
        && scalar.isIntegral()
        && scalar != Scalar.EXACT
        && !(operate.operands().getLast() instanceof Term.Literal divisor
            && !divisor.value().equals(0L));
  }

  private Behaviour narrowing(Term type) {
    return types.constructors(type).isPresent() ? PLAIN : Behaviour.of(OPAQUE);
  }

  /** With a type that is not positive, a function could be applied to itself. */
  private Behaviour uses(Name constructor) {
    return program.type(program.constructor(constructor).result().name())
                instanceof Declaration.DataType data
            && data.recursion() == Declaration.Recursion.UNRESTRICTED
        ? Behaviour.of(OPAQUE)
        : PLAIN;
  }
}
