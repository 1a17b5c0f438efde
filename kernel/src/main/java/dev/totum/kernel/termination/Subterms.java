package dev.totum.kernel.termination;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.sizechange.Edge;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.sizechange.SizeChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cheap argument, which settles most groups: every call passes on parameters and their fields,
 * so that no arithmetic is needed. The measure is how deep fields are nested, and also elements
 * where nothing is written.
 */
final class Subterms {
  private final Map<Name, Integer> nodes = new HashMap<>();
  private final Set<Term.Call> guarded;
  private final Map<Variable, Origin> origins = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private Declaration.Function caller;
  private final Program program;
  private final Effects effects;
  private boolean loopsEnd = true;
  private @Nullable Boolean stable;

  /** A value that lies some levels inside a parameter. */
  private record Origin(int parameter, int depth) {}

  private Subterms(
      List<Declaration.Function> group, Set<Term.Call> guarded, Program program, Effects effects) {
    this.program = program;
    this.guarded = guarded;
    this.effects = effects;
    this.caller = group.getFirst();
    group.forEach(function -> nodes.put(function.name(), nodes.size()));
  }

  /** What it has shown to end. */
  record Settled(boolean recursion, boolean loops) {}

  static Settled settle(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Program program,
      Effects effects,
      Limits limits) {
    Subterms walk = new Subterms(group, guarded, program, effects);
    for (Declaration.Function function : group) {
      walk.caller = function;
      walk.stable = null;
      for (int i = 0; i < function.parameters().size(); i++) {
        walk.origins.put(function.parameters().get(i).variable(), new Origin(i, 0));
      }
      Terms.forEach(function.body(), walk::visit);
      if (!function.measure().isEmpty()) {
        return new Settled(false, false);
      }
    }
    return new Settled(
        walk.edges.isEmpty()
            || new SizeChange(
                    limits.budget(Limit.CALL_MATRICES), limits.budget(Limit.TERMINATION_STEPS))
                .isRanked(walk.edges),
        walk.loopsEnd);
  }

  /** Whether the caller's arguments keep their sizes while it, or a lambda in it, runs. */
  private boolean isStable() {
    if (stable == null) {
      stable =
          effects.during(caller.body()).stream()
              .noneMatch(
                  writes ->
                      caller.parameters().stream()
                          .anyMatch(each -> writes.mayChangeSize(each.variable(), each.type())));
    }
    return stable;
  }

  /** A variable is bound further out than its uses, so it is visited first. */
  private void visit(Term term) {
    if (term instanceof Term.Let let) {
      note(let.binder(), origin(let.value()), 0);
    } else if (term instanceof Term.Match match) {
      for (Term.Branch branch : match.branches()) {
        for (Binder field : branch.fields()) {
          note(field, origin(match.scrutinee()), 1);
        }
      }
    } else if (term instanceof Term.Each each) {
      loopsEnd &= each.steady() || effects.within(each.body()).isEmpty();
      note(each.element(), isStable() ? origin(each.collection()) : null, 1);
    } else if (term instanceof Term.Loop loop) {
      loopsEnd &= CountedLoops.isCounted(loop);
    } else if (term instanceof Term.Call call
        && nodes.containsKey(call.function())
        && !guarded.contains(call)) {
      add(call);
    }
  }

  private void add(Term.Call call) {
    Matrix change =
        new Matrix(
            caller.parameters().size(),
            call.arguments().size(),
            (row, column) -> {
              Origin origin = origin(call.arguments().get(column));
              return origin != null && origin.parameter == row ? -origin.depth : Matrix.UNRELATED;
            });
    edges.add(
        new Edge(
            Objects.requireNonNull(nodes.get(caller.name())),
            Objects.requireNonNull(nodes.get(call.function())),
            change,
            edges.size()));
  }

  private void note(Binder binder, @Nullable Origin origin, int deeper) {
    if (origin != null) {
      origins.put(binder.variable(), new Origin(origin.parameter, origin.depth + deeper));
    }
  }

  private @Nullable Origin origin(Term term) {
    Term value = Terms.unconverted(term);
    if (value instanceof Term.Field field) {
      Origin owner = origin(field.value());
      return owner == null ? null : new Origin(owner.parameter, owner.depth + 1);
    }
    if (value instanceof Term.Downcast cast) {
      return origin(cast.value());
    }
    if (value instanceof Term.Call call
        && program.callable(call.function()) instanceof Declaration.External callee) {
      return origin(call, callee);
    }
    return value instanceof Term.Local local ? origins.get(local.variable()) : null;
  }

  /** A view lies as deep as what it shows, and an element that is looked up lies deeper. */
  private @Nullable Origin origin(Term.Call call, Declaration.External callee) {
    List<Binder> values = callee.parameters().stream().filter(each -> !each.bindsType()).toList();
    Origin whole =
        values.isEmpty()
            ? null
            : origin(call.arguments().get(callee.parameters().indexOf(values.getFirst())));
    if (whole == null || !callee.model().known()) {
      return null;
    }
    List<Model.Use> uses = callee.model().uses().values().stream().flatMap(Set::stream).toList();
    if (values.size() == 1 && uses.equals(List.of(Model.Use.VIEW))) {
      return whole;
    }
    return uses.isEmpty() && holds(values.getFirst().type(), callee.result()) && isStable()
        ? new Origin(whole.parameter, whole.depth + 1)
        : null;
  }

  private boolean holds(Term container, Term element) {
    return element instanceof Term.Local
        && container instanceof Term.NamedType named
        && named.arguments().contains(element)
        && program.type(named.name()) instanceof Declaration.OpaqueType opaque
        && Terms.uses(opaque.parameters()).equals(opaque.holds());
  }
}
