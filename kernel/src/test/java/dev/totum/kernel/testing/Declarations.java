package dev.totum.kernel.testing;

import static dev.totum.kernel.testing.Core.SET;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.call;
import static dev.totum.kernel.testing.Core.make;
import static dev.totum.kernel.testing.Core.match;
import static dev.totum.kernel.testing.Core.nat;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.type;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A program under construction. */
public final class Declarations {
  public static final Term.NamedType NAT = type("Nat");

  private final List<Declaration> all = new ArrayList<>();

  /** With {@code Nat}, {@code zero}, {@code succ}, and {@code add} by its second argument. */
  public static Declarations naturals() {
    Binder x = Binder.of("x", NAT);
    Binder y = Binder.of("y", NAT);
    Binder p = Binder.of("p", NAT);
    return new Declarations()
        .data("Nat", constructor("zero", NAT), constructor("succ", NAT, Binder.of("pred", NAT)))
        .function(
            "add",
            List.of(x, y),
            NAT,
            match(
                y.use(),
                on("zero", x.use()),
                on("succ", make("succ", call("add", x.use(), p.use())), p)));
  }

  public static Constructor constructor(String name, Term.NamedType result, Binder... fields) {
    return constructor(name, List.of(), result, fields);
  }

  public static Constructor constructor(
      String name, List<Binder> parameters, Term.NamedType result, Binder... fields) {
    return new Constructor(Name.of(name), parameters, List.of(), List.of(fields), result, at(name));
  }

  public Declarations add(Declaration declaration) {
    all.add(declaration);
    return this;
  }

  public Declarations data(String name, Constructor... constructors) {
    return data(name, List.of(), List.of(), constructors);
  }

  public Declarations data(
      String name, List<Binder> parameters, List<Binder> indices, Constructor... constructors) {
    all.addAll(List.of(constructors));
    List<Alternative> alternatives =
        Stream.of(constructors)
            .map(each -> new Alternative(each.name(), Terms.uses(parameters)))
            .toList();
    return add(
        new Declaration.DataType(
            Name.of(name), parameters, indices, alternatives, Set.of(), at(name)));
  }

  public Declarations function(String name, List<Binder> parameters, Term result, Term body) {
    return add(
        new Declaration.Function(Name.of(name), parameters, result, List.of(), body, at(name)));
  }

  /** Adds {@code Eq (A : Set) : A -> A -> Set} and {@code refl}. */
  public Declarations withEquality() {
    Binder a = Binder.of("A", SET);
    Binder value = Binder.of("a", a.use());
    return data(
        "Eq",
        List.of(a),
        List.of(Binder.of("left", a.use()), Binder.of("right", a.use())),
        constructor("refl", List.of(a), type("Eq", a.use(), value.use(), value.use()), value));
  }

  /** Adds {@code Vec (A : Set) : Nat -> Set}, {@code nil} and {@code cons n head tail}. */
  public Declarations withVectors() {
    Binder a = Binder.of("A", SET);
    Binder n = Binder.of("n", NAT);
    return data(
        "Vec",
        List.of(a),
        List.of(Binder.of("length", NAT)),
        constructor("nil", List.of(a), type("Vec", a.use(), nat(0))),
        constructor(
            "cons",
            List.of(a),
            type("Vec", a.use(), make("succ", n.use())),
            n,
            Binder.of("head", a.use()),
            Binder.of("tail", type("Vec", a.use(), n.use()))));
  }

  public Program program() {
    return new Program(all);
  }

  public Verdict check() {
    return Kernel.check(program());
  }

  public List<Problem> problems() {
    return check().problems();
  }

  /** Fails unless there is exactly one problem, of this kind. */
  public <P extends Problem> P onlyProblem(Class<P> kind) {
    List<Problem> problems = problems();
    if (problems.size() != 1 || !kind.isInstance(problems.getFirst())) {
      throw new AssertionError("expected one " + kind.getSimpleName() + ", but got " + problems);
    }
    return kind.cast(problems.getFirst());
  }
}
