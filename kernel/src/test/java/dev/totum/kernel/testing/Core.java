package dev.totum.kernel.testing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;

/** Short ways to write terms. Each span is named after its term, so that tests can pin places. */
public final class Core {
  public static final Term SET = new Term.Universe();
  public static final Term INT = Scalar.INT.type();
  public static final Term BOOLEAN = Scalar.BOOLEAN.type();

  private Core() {}

  public static Span at(String place) {
    return new Span(place, 0, 1);
  }

  public static Term.NamedType type(String name, Term... arguments) {
    return new Term.NamedType(Name.of(name), List.of(arguments));
  }

  public static Term arrow(Term from, Term to) {
    return new Term.Pi(List.of(Binder.of("", from)), to);
  }

  public static Term pi(Binder parameter, Term result) {
    return new Term.Pi(List.of(parameter), result);
  }

  public static Term number(int value) {
    return Term.Literal.of(value, Scalar.INT);
  }

  public static Term call(String function, Term... arguments) {
    return new Term.Call(Name.of(function), List.of(arguments), at(function));
  }

  public static Term apply(Term function, Term... arguments) {
    return new Term.Apply(function, List.of(arguments), at("apply"));
  }

  public static Term lambda(Binder parameter, Term result, Term body) {
    return new Term.Lambda(List.of(parameter), result, List.of(), body, at("lambda"));
  }

  public static Term make(String constructor, Term... fields) {
    return make(constructor, List.of(), fields);
  }

  public static Term make(String constructor, List<Term> parameters, Term... fields) {
    return new Term.Construct(Name.of(constructor), parameters, List.of(fields), at(constructor));
  }

  public static Term operate(Operator operator, Term type, Term... operands) {
    return new Term.Operate(operator, List.of(operands), type);
  }

  public static Term match(Term scrutinee, Term.Branch... branches) {
    return new Term.Match(scrutinee, List.of(branches), null, at("match"));
  }

  public static Term test(Term scrutinee, Term.Branch branch, Term otherwise) {
    return new Term.Match(scrutinee, List.of(branch), otherwise, at("match"));
  }

  public static Term.Branch on(String constructor, Term body, Binder... fields) {
    return new Term.Branch(Name.of(constructor), List.of(fields), body);
  }

  public static Term jump(Label label, Term... arguments) {
    return new Term.Jump(label, List.of(arguments), at("jump"));
  }

  /** The natural number of {@link Declarations#naturals()}. */
  public static Term nat(int value) {
    return value == 0 ? make("zero") : make("succ", nat(value - 1));
  }
}
