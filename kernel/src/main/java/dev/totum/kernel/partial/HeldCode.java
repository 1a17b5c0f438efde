package dev.totum.kernel.partial;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.effect.FreeVariables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which values hold a function that total code could get at, as far as their types show. */
final class HeldCode {
  /** These run the callbacks of their stages only when somebody walks them. */
  private static final Set<String> DEFERRING =
      Set.of("java.util.stream.BaseStream", "java.util.Iterator");

  private final Program program;
  private @Nullable Boolean hostCallsHolders;

  HeldCode(Program program) {
    this.program = program;
  }

  /** Whether the type itself shows a function, a delay or a stream. */
  boolean isOffered(Term type) {
    return reaches(type, part -> part instanceof Term.Pi || Sizes.isDelayed(part) || defers(part));
  }

  private boolean defers(Term type) {
    return type instanceof NamedType named
        && program.type(named.name()) instanceof OpaqueType opaque
        && Stream.concat(Stream.of(opaque.name()), opaque.supertypes().stream())
            .anyMatch(name -> DEFERRING.contains(name.id()));
  }

  /** Whether a function or its callees could run what is held by a value of this type. */
  boolean isRunFrom(Term type, Declaration.Function function) {
    return isRunBy(function) && (isOffered(type) || (mayBeHidden(type) && isUncoveredBy(function)));
  }

  /** Whether a step may call a function value. */
  boolean appliesAny(Term step) {
    return (step instanceof Term.Call call
            && program.callable(call.function()) instanceof Declaration.Function callee)
        ? isRunBy(callee)
        : runs(step);
  }

  /** Whether a value may hold one behind a type variable or a supertype such as Object. */
  boolean mayBeHidden(Term type) {
    return reaches(
        type,
        part ->
            part instanceof Term.Local
                || (part instanceof NamedType closed
                    && PartialityChecker.isUnrestricted(program.type(closed.name()))
                    && hostCallsHolders())
                || (part instanceof NamedType named
                    && program.type(named.name()) instanceof OpaqueType
                    && program.types().stream()
                        .anyMatch(
                            below ->
                                below.supertypes().contains(named.name())
                                    && isOffered(new NamedType(below.name(), List.of())))));
  }

  /**
   * Whether the host may call an override of a record that holds a function. Its toString, equals
   * and hashCode get to such a record even inside an unrestricted type.
   */
  private boolean hostCallsHolders() {
    if (hostCallsHolders == null) {
      hostCallsHolders =
          program.functions().stream()
              .anyMatch(function -> Terms.any(function.body(), this::standsForHolder));
    }
    return hostCallsHolders;
  }

  private boolean standsForHolder(Term term) {
    return term instanceof Term.Operate any
        && any.operator() == Operator.ANY
        && isOffered(any.type());
  }

  /** Whether a value may hold a container of the host, which others can fill. */
  boolean hasContainer(Term type) {
    return reaches(
        type,
        part ->
            part instanceof NamedType named
                && !named.arguments().isEmpty()
                && !Sizes.isDelayed(named)
                && program.type(named.name()) instanceof OpaqueType opaque
                && (opaque.holds() == null
                    || opaque.holds().stream().noneMatch(Term.Pi.class::isInstance)));
  }

  /** Whether a function or its callees run any function value at all. */
  private boolean isRunBy(Declaration.Function function) {
    return anyPart(function, (part, types) -> runs(part));
  }

  /** Whether a function or its callees can turn a hidden function into one that they can call. */
  private boolean isUncoveredBy(Declaration.Function function) {
    return anyPart(function, this::uncovers);
  }

  /** The test gets each term with the types of the variables around it. */
  private boolean anyPart(Declaration.Function root, BiPredicate<Term, Map<Term, Term>> test) {
    for (Declaration.Function function : withCallees(List.of(root))) {
      Map<Term, Term> types = new HashMap<>();
      function.parameters().forEach(binder -> types.put(binder.use(), binder.type()));
      List<Term> parts = new ArrayList<>();
      Terms.forEach(function.body(), parts::add);
      for (Term part : parts) {
        FreeVariables.boundBy(part).forEach(binder -> types.put(binder.use(), binder.type()));
        if (test.test(part, types)) {
          return true;
        }
      }
    }
    return false;
  }

  /** These functions, and all that they can call. */
  List<Declaration.Function> withCallees(List<Declaration.Function> roots) {
    List<Declaration.Function> functions = new ArrayList<>(roots);
    Set<Name> seen = new HashSet<>();
    roots.forEach(root -> seen.add(root.name()));
    for (int i = 0; i < functions.size(); i++) {
      Terms.forEach(
          functions.get(i).body(),
          part -> {
            if (part instanceof Term.Call call
                && program.callable(call.function()) instanceof Declaration.Function callee
                && seen.add(callee.name())) {
              functions.add(callee);
            }
          });
    }
    return functions;
  }

  private boolean runs(Term term) {
    return switch (term) {
      case Term.Apply apply -> true;
      case Term.Operate operate -> operate.operator() == Operator.FORCE;
      case Term.Call call ->
          program.callable(call.function()) instanceof Declaration.External external
              && Terms.types(external.parameters()).stream().anyMatch(this::isOffered);
      default -> false;
    };
  }

  private boolean uncovers(Term term, Map<Term, Term> types) {
    return switch (term) {
      case Term.Downcast cast -> isOffered(cast.type());
      case Term.Convert convert ->
          isOffered(convert.type())
              && convert.value() instanceof Term.Local
              && !isOffered(types.getOrDefault(convert.value(), convert.type()));
      // The host calls a record's own toString, say, on whatever it is given.
      default -> standsForHolder(term);
    };
  }

  /** Total code cannot look inside an unrestricted type, so the search does not either. */
  private boolean reaches(Term root, Predicate<Term> wanted) {
    Set<Name> seen = new HashSet<>();
    Set<Term> declared = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (!declared.contains(next) && wanted.test(next)) {
        return true;
      }
      if (next instanceof NamedType named
          && !PartialityChecker.isUnrestricted(program.type(named.name()))) {
        pending.addAll(named.arguments());
        if (seen.add(named.name())) {
          open(program.type(named.name()), pending, declared);
        }
      }
    }
    return false;
  }

  /** The parameters of a declaration stand for arguments that are looked at anyway. */
  private void open(Declaration.TypeDeclaration type, Deque<Term> pending, Set<Term> declared) {
    declared.addAll(Terms.uses(type.parameters()));
    switch (type) {
      case OpaqueType opaque ->
          pending.addAll(Objects.requireNonNullElse(opaque.holds(), List.of()));
      case DataType data -> {
        for (Declaration.Alternative alternative : data.alternatives()) {
          Declaration.Constructor constructor = program.constructor(alternative.constructor());
          pending.addAll(
              TypeSubstitution.of(constructor.parameters(), alternative.arguments())
                  .apply(Terms.types(constructor.fields())));
        }
      }
    }
  }
}
