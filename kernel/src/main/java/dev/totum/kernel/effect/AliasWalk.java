package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the sites that each value may be. A value that is put anywhere but in a variable escapes.
 */
final class AliasWalk {
  /** A site that has always escaped, for the source of an iterator if that is not followed. */
  private static final Variable ELSEWHERE = Variable.temporary();

  private final Program program;
  private final Containers containers;
  private final Reach reach;
  private final Map<Name, Ownership> owners;
  private final Ownership owner;
  private final Escapes escapes;
  private final Nests nests;
  final Moves moves;
  private boolean inLambda;

  private AliasWalk(
      Program program,
      Containers containers,
      Reach reach,
      Map<Name, Ownership> owners,
      Ownership owner) {
    this.program = program;
    this.reach = reach;
    this.containers = containers;
    this.owners = owners;
    this.owner = owner;
    this.escapes = new Escapes(owner);
    this.moves = new Moves(containers, owner, escapes);
    this.nests = new Nests(program, containers, owner);
  }

  /** Brings a function's ownership up to date, and with it what its callees are lent. */
  static void walk(
      Program program,
      Containers containers,
      Reach reach,
      Map<Name, Ownership> owners,
      Ownership owner) {
    owner.steps.clear();
    owner.lambdas.clear();
    owner.moved.clear();
    AliasWalk aliases = new AliasWalk(program, containers, reach, owners, owner);
    owner
        .function
        .parameters()
        .forEach(
            parameter ->
                aliases.bind(parameter, aliases.newSite(parameter.variable(), parameter.type())));
    new ControlWalk(owner, aliases.escapes, aliases, aliases::giveBack).walk(owner.function.body());
  }

  void bind(Binder binder, Set<Variable> sites) {
    owner.sites.put(binder.variable(), sites);
    owner.types.put(binder.variable(), binder.type());
  }

  void bind(Term.Let let) {
    bind(let.binder(), sitesLeavingNests(let.value()));
    if (let.value() instanceof Term.Call call
        && program.callable(call.function()) instanceof Declaration.External callee) {
      ExternalWrites model = new ExternalWrites(containers, reach, callee, call, owner);
      for (int i = 0; i < call.arguments().size(); i++) {
        if (callee.model().usesOf(callee.parameters().get(i).variable()).equals(Set.of(Use.VIEW))
            && containers.isMap(model.declared(i))) {
          owner.mapsViewed.put(let.binder().variable(), model.declared(i));
        }
      }
    }
  }

  void bindShared(List<Binder> binders) {
    binders.forEach(binder -> bind(binder, Set.of()));
  }

  /** A value that may also be something unknown is not followed, and so escapes. */
  Set<Variable> either(List<Set<Variable>> candidates, Span span) {
    Set<Variable> all = new LinkedHashSet<>();
    candidates.forEach(all::addAll);
    if (candidates.stream().noneMatch(Set::isEmpty)) {
      return all;
    }
    escapes.add(all, span);
    return Set.of();
  }

  Set<Variable> sites(Term term) {
    Set<Variable> sites = sitesLeavingNests(term);
    escapes.add(owner.elementsOf(sites), Span.NONE);
    return sites;
  }

  /** For a use that gives nobody a way to the elements of a nest. */
  private Set<Variable> sitesLeavingNests(Term term) {
    return switch (term) {
      case Term.Local local -> {
        moves.use(owner.sitesOf(local.variable()));
        yield owner.sitesOf(local.variable());
      }
      case Term.Convert convert -> converted(convert);
      case Term.Downcast cast -> {
        owner.exposed.add(cast.type());
        yield sites(cast.value());
      }
      case Term.TypeTest test -> {
        owner.exposed.add(test.type());
        yield read(List.of(test.value()));
      }
      case Term.Field field -> read(List.of(field.value()));
      case Term.Construct construct -> keep(construct.fields(), construct.span());
      case Term.Operate operate ->
          switch (operate.operator()) {
            case WITHIN -> {
              sites(operate.operands().getLast());
              yield sites(operate.operands().getFirst());
            }
            case CELL, WRITE_CELL, DELAY, ANY -> keep(operate.operands(), Span.NONE);
            case FORCE -> {
              addStep(
                  operate,
                  Span.NONE,
                  List.of(escapes.access(sites(operate.operands().getFirst()))));
              yield Set.of();
            }
            default -> read(operate.operands());
          };
      case Term.Lambda lambda -> lambda(lambda);
      case Term.Apply apply -> apply(apply);
      case Term.Implied implied -> read(List.of(implied.call()));
      case Term.Call call ->
          switch (program.callable(call.function())) {
            case Declaration.External external -> call(call, external);
            case Declaration.Function function ->
                call(call, Objects.requireNonNull(owners.get(function.name())));
          };
      case Term.Null nothing -> newSite(owner.site(nothing), nothing.type());
      case Term.Literal literal -> Set.of();
      case Term.Universe universe -> Set.of();
      case Term.ScalarType scalar -> Set.of();
      case Term.NamedType type -> Set.of();
      case Term.Pi pi -> Set.of();
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
    };
  }

  private Set<Variable> newSite(Variable name, Term type) {
    boolean immutable =
        type instanceof Term.ScalarType
            || type instanceof Term.Universe
            || (type instanceof Term.NamedType named
                && program.type(named.name()) instanceof Declaration.DataType);
    escapes.renew(name);
    return immutable ? Set.of() : Set.of(name);
  }

  /** A bound lets generic code look into the values of a variable, and shows as a conversion. */
  private Set<Variable> converted(Term.Convert convert) {
    Term from =
        Terms.unconverted(convert) instanceof Term.Local local
            ? owner.types.get(local.variable())
            : null;
    Set<Variable> sites = sitesLeavingNests(convert.value());
    if (from != null) {
      expose(from, convert.type());
      // Arrays are covariant, so a write at a wider type could pass one function off as another,
      // or one list.
      if (containers.hasFixedLength(from)
          && (containers.isGeneric(from)
              || reach.from(from).stream()
                  .anyMatch(part -> part instanceof Term.Local || reach.isFunction(part)))) {
        escapes.add(sites, Span.NONE);
      }
    }
    return sites;
  }

  private void expose(Term from, Term to) {
    if (!(to instanceof Term.NamedType target)) {
      return;
    }
    if (from instanceof Term.Local) {
      // Object and the like hide nothing that a cast does not have to get back.
      if (program.type(target.name()) instanceof Declaration.DataType
          || !program.type(target.name()).supertypes().isEmpty()) {
        owner.exposed.add(target);
      }
    } else if (containers.mayHideCollection(from) && containers.isCollection(target.name())) {
      // The core shows only the first of several bounds.
      owner.exposed.add(target);
    } else if (from instanceof Term.NamedType source
        && source.arguments().size() == target.arguments().size()) {
      for (int i = 0; i < source.arguments().size(); i++) {
        expose(source.arguments().get(i), target.arguments().get(i));
      }
    }
  }

  private Set<Variable> read(List<Term> terms) {
    terms.forEach(this::sites);
    return Set.of();
  }

  private Set<Variable> keep(List<Term> terms, Span span) {
    terms.forEach(term -> escapes.add(sites(term), span));
    return Set.of();
  }

  private void giveBack(Set<Variable> sites) {
    if (sites.stream().anyMatch(owner.lambdas::containsKey)) {
      escapes.add(sites, Span.NONE);
    }
    owner.returnsShared |= escapes.access(sites).sharing() != null;
    sites.stream().filter(site -> owner.position(site) >= 0).forEach(owner.returned::add);
  }

  private Set<Variable> lambda(Term.Lambda lambda) {
    Set<Variable> captured = captured(lambda);
    escapes.add(owner.elementsOf(captured), lambda.span());
    if (owner.escaping.contains(lambda)) {
      escapes.add(captured, lambda.span());
    }
    Map<Variable, Span> before = escapes.current();
    captured.removeAll(before.keySet());
    int start = escapes.moment();
    boolean outer = inLambda;
    inLambda = true;
    bindShared(lambda.parameters());
    new ControlWalk(owner, escapes, this, result -> escapes.add(result, lambda.span()))
        .walk(lambda.body());
    inLambda = outer;
    if (!Collections.disjoint(captured, escapes.since(start).keySet())) {
      owner.escaping.add(lambda);
    }
    escapes.resume(before);
    Variable name = owner.site(lambda);
    escapes.renew(name);
    owner.lambdas.put(name, lambda);
    captured.add(name);
    return captured;
  }

  private Set<Variable> captured(Term.Lambda lambda) {
    // A lambda's own variables have sites too, left over from the walk before.
    Set<Variable> captured = new LinkedHashSet<>();
    FreeVariables.of(lambda).forEach(variable -> captured.addAll(owner.sitesOf(variable)));
    return captured;
  }

  private Set<Variable> apply(Term.Apply apply) {
    Set<Variable> function = sites(apply.function());
    keep(apply.arguments(), apply.span());
    addStep(apply, apply.span(), List.of(escapes.access(function)));
    return Set.of();
  }

  private Set<Variable> call(Term.Call call, Declaration.External callee) {
    int nest = nests.keptIntact(call, callee).orElse(-1);
    List<Set<Variable>> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      arguments.add(arguments.size() == nest ? sitesLeavingNests(argument) : sites(argument));
    }
    List<Set<Variable>> result = new ArrayList<>();
    if (nest >= 0 && !(callee.result() instanceof Term.ScalarType)) {
      result.add(owner.elementsOf(arguments.get(nest)));
    }
    for (int i = 0; i < arguments.size(); i++) {
      Set<Use> uses = callee.model().usesOf(callee.parameters().get(i).variable());
      if (uses.contains(Use.KEEP) || (uses.contains(Use.VIEW) && hasViewsForElements(callee))) {
        escapes.add(arguments.get(i), call.span());
      }
      if (uses.contains(Use.VIEW)) {
        result.add(arguments.get(i));
      } else if (nest < 0 && mayGiveElement(callee, callee.parameters().get(i))) {
        result.add(Set.of());
      }
    }
    addStep(call, call.span(), arguments.stream().map(escapes::access).toList());
    if (callee.model().fresh()) {
      result.add(newSite(owner.site(call), callee.result()));
      if (nests.startsOne(call, callee)) {
        escapes.renew(owner.nests.computeIfAbsent(owner.site(call), site -> Variable.temporary()));
      }
    }
    Set<Variable> sites = either(result, call.span());
    return !result.isEmpty() && containers.isIterator(callee.result())
        ? withCursor(sites, call)
        : sites;
  }

  private Set<Variable> withCursor(Set<Variable> source, Term.Call call) {
    Set<Variable> sites = new LinkedHashSet<>(source);
    if (source.isEmpty()) {
      sites.add(ELSEWHERE);
      escapes.add(sites, Span.NONE);
    }
    owner.cursors.add(owner.site(call));
    escapes.renew(owner.site(call));
    sites.add(owner.site(call));
    return sites;
  }

  /** In place of a default that it views, the result may come out of another argument. */
  private static boolean mayGiveElement(Declaration.External callee, Binder parameter) {
    return callee.result() instanceof Term.Local
        && Terms.mentions(parameter.type(), callee.result());
  }

  /** The entries of a map write through to it, and elements are not followed. */
  private static boolean hasViewsForElements(Declaration.External callee) {
    return callee.result() instanceof Term.NamedType view
        && view.arguments().stream()
            .anyMatch(
                each -> each instanceof Term.NamedType element && !element.arguments().isEmpty());
  }

  private Set<Variable> call(Term.Call call, Ownership callee) {
    List<Set<Variable>> arguments = call.arguments().stream().map(this::sites).toList();
    // The callee takes its parameters to be different containers.
    escapes.addRepeated(arguments, call.span());
    List<Access> accesses = arguments.stream().map(escapes::access).toList();
    List<Set<Variable>> result = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = callee.function.parameters().get(i).variable();
      if (accesses.get(i).sharing() != null
          || !Collections.disjoint(arguments.get(i), owner.lent)) {
        callee.lent.add(parameter);
      }
      if (callee.kept.contains(parameter)) {
        escapes.add(arguments.get(i), call.span());
      }
      if (callee.returned.contains(parameter)) {
        result.add(arguments.get(i));
      }
    }
    addStep(call, call.span(), accesses);
    result.add(
        callee.returnsShared ? Set.of() : newSite(owner.site(call), callee.function.result()));
    return either(result, call.span());
  }

  private void addStep(Term term, Span span, List<Access> arguments) {
    owner.steps.add(new Step(term, span, arguments, escapes.current().keySet(), inLambda));
  }
}
