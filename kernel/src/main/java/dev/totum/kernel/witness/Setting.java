package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.FreeVariables;
import dev.totum.kernel.graph.Components;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What all runs of one program share. */
final class Setting {
  final Program program;
  final Host host;
  final Members members = new Members();

  private final IdentityHashMap<Term, List<Variable>> free = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Integer> numbers = new IdentityHashMap<>();
  private final Map<Name, Host.Making> makings = new HashMap<>();
  private final Map<Name, Optional<Host.Meaning>> meanings = new HashMap<>();
  private final Map<Name, Set<Name>> callees = new HashMap<>();

  private final Set<Variable> scalars = new HashSet<>();

  Setting(Program program, Host host) {
    this.program = program;
    this.host = host;
  }

  /** Tells a scalar from its box, which a run holds alike. */
  boolean isScalar(Term operand) {
    return switch (operand) {
      case Term.Local local -> scalars.contains(local.variable());
      case Term.Literal literal -> literal.type() instanceof Term.ScalarType;
      case Term.Operate operate -> operate.type() instanceof Term.ScalarType;
      default -> false;
    };
  }

  List<Variable> freeIn(Term term) {
    return free.computeIfAbsent(term, absent -> List.copyOf(FreeVariables.of(term)));
  }

  /** Stands for a term where comparing the term itself would be slow. */
  int number(Term term) {
    return numbers.computeIfAbsent(term, absent -> numbers.size());
  }

  Host.Making making(Name constructor) {
    return makings.computeIfAbsent(constructor, host::making);
  }

  Optional<Host.Meaning> meaning(Name external) {
    return meanings.computeIfAbsent(external, host::meaning);
  }

  /** The functions that one can reach, in groups that call each other, with its own group last. */
  List<List<Name>> groupsFrom(Name function) {
    return Components.of(List.of(function), caller -> callees.computeIfAbsent(caller, this::find));
  }

  private Set<Name> find(Name caller) {
    Set<Name> found = new LinkedHashSet<>();
    if (program.callable(caller) instanceof Declaration.Function function) {
      noteScalars(function.parameters());
      Terms.forEach(
          function.body(),
          term -> {
            noteScalars(FreeVariables.boundBy(term));
            if (term instanceof Term.Call call) {
              found.add(call.function());
            }
          });
    }
    return found;
  }

  private void noteScalars(List<Binder> binders) {
    binders.stream()
        .filter(binder -> binder.type() instanceof Term.ScalarType)
        .forEach(binder -> scalars.add(binder.variable()));
  }

  Values.Data build(Name constructor, List<Object> fields) {
    Host.Making making = making(constructor);
    if (!making.faithful()) {
      throw new Stop.Unsure();
    }
    return new Values.Data(program.constructor(constructor), fields, making.plain());
  }

  /** Whether a value that is not null has a type. */
  boolean isInstance(Object value, Name type) {
    if (type.id().equals(Object.class.getName())) {
      return true;
    }
    return switch (Values.known(value)) {
      case Values.Data data -> {
        data.inspected = true;
        Name own = data.constructor.result().name();
        yield own.equals(type) || program.type(own).supertypes().contains(type);
      }
      case Values.Failure failure -> {
        if (!failure.exact
            && program.type(type).supertypes().stream()
                .anyMatch(above -> above.id().equals(failure.types.getFirst()))) {
          throw new Stop.Unsure();
        }
        yield failure.types.contains(type.id());
      }
      default -> {
        if (program.type(type) instanceof Declaration.DataType && Values.isPlain(value)) {
          yield false;
        }
        if (!Values.isPlain(value)) {
          throw new Stop.Unsure();
        }
        yield Members.type(type.id()).isInstance(value);
      }
    };
  }
}
