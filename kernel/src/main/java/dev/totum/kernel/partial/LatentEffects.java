package dev.totum.kernel.partial;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables of partial functions that may hold partial code. Java's function types do not
 * say so, and so the effect is inferred, without regard to the order of statements.
 */
final class LatentEffects {
  private final Program program;
  private final Set<Variable> general = new HashSet<>();
  private final Set<Name> generalResults = new HashSet<>();
  private final Map<Label, List<Binder>> labels = new HashMap<>();
  private final Map<Variable, Term> types = new HashMap<>();

  LatentEffects(Program program) {
    this.program = program;
    List<Declaration.Function> partial =
        program.functions().stream().filter(Declaration.Function::partial).toList();
    int known;
    do {
      known = general.size() + generalResults.size();
      for (Declaration.Function function : partial) {
        Terms.forEach(function.body(), term -> spread(function, term));
      }
    } while (general.size() + generalResults.size() > known);
  }

  boolean mayBeIn(Term term) {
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

  /** Whether total code could get at a function inside a value of this type. */
  boolean offersCode(Term type) {
    return offersCode(type, new HashSet<>());
  }

  private boolean offersCode(Term type, Set<Name> seen) {
    if (!(type instanceof NamedType named)) {
      return type instanceof Term.Pi;
    }
    Declaration.TypeDeclaration declaration = program.type(named.name());
    if (PartialityChecker.isUnrestricted(declaration)) {
      return false;
    }
    List<Term> parts = new ArrayList<>(named.arguments());
    if (seen.add(named.name())) {
      switch (declaration) {
        case OpaqueType opaque -> parts.addAll(opaque.holds() == null ? List.of() : opaque.holds());
        case DataType data ->
            data.alternatives()
                .forEach(
                    each ->
                        parts.addAll(
                            Terms.types(program.constructor(each.constructor()).fields())));
      }
    }
    return named.name().equals(Sizes.DELAYED)
        || parts.stream().anyMatch(part -> offersCode(part, seen));
  }

  private void spread(Declaration.Function function, Term term) {
    switch (term) {
      case Term.Let let -> {
        types.put(let.binder().variable(), let.binder().type());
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
    } else if (callee instanceof Declaration.External external && mayBeIn(call)) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (external
                .model()
                .usesOf(external.parameters().get(i).variable())
                .contains(Model.Use.WRITE)
            && Terms.unconverted(call.arguments().get(i))
                instanceof Term.Local(Variable container)) {
          mark(
              new Binder(container, types.getOrDefault(container, new Term.Local(container))),
              true);
        }
      }
    }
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
    if (mayBeGeneral && (offersCode(binder.type()) || mentionsVariable(binder.type()))) {
      general.add(binder.variable());
    }
  }

  private static boolean mentionsVariable(Term type) {
    return type instanceof Term.Local
        || Terms.children(type).stream().anyMatch(LatentEffects::mentionsVariable);
  }

  /** No loop inside a partial function has been shown to end. */
  private boolean hasEffect(Term body) {
    List<Term> parts = new ArrayList<>();
    Terms.forEach(body, parts::add);
    return parts.stream()
        .anyMatch(
            part ->
                part instanceof Term.Loop
                    || (part instanceof Term.Local && mayBeIn(part))
                    || (part instanceof Term.Call call
                        && PartialityChecker.isPartial(program, call.function()))
                    || PartialityChecker.unrestrictedConstructor(program, part).isPresent());
  }
}
