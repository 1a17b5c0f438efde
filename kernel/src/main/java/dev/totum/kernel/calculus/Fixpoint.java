package dev.totum.kernel.calculus;

import dev.totum.kernel.calculus.Expression.Application;
import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.calculus.Expression.Use;
import dev.totum.kernel.core.Variable;

/** General recursion on terms, from a type that occurs left of its own arrow (section 2.3). */
final class Fixpoint {
  private Fixpoint() {}

  static Defined definition() {
    Use a = new Use(new Variable("A"));
    Use f = new Use(new Variable("f"));
    Use x = new Use(new Variable("x"));
    Use s = new Use(new Variable("S"));
    Expression self = new Binding(Quantifier.MU, s.variable(), Expression.TYPE, arrow(s, a));
    Expression half =
        new Binding(
            Quantifier.LAMBDA,
            x.variable(),
            self,
            new Application(f, new Application(new Expression.Unfold(x), x)));
    Expression loop =
        new Binding(
            Quantifier.LAMBDA,
            f.variable(),
            arrow(a, a),
            new Application(half, new Expression.Fold(self, half)));
    return new Defined(
        "fix",
        new Binding(Quantifier.PI, a.variable(), Expression.TYPE, arrow(arrow(a, a), a)),
        new Binding(Quantifier.LAMBDA, a.variable(), Expression.TYPE, loop));
  }

  static Expression arrow(Expression from, Expression to) {
    return new Binding(Quantifier.PI, Variable.temporary(), from, to);
  }
}
