package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;

/** What the variables of one function have become. */
final class Bindings {
  private final Origins origins;
  private final Map<Variable, Expression> values = new HashMap<>();
  private final Map<Variable, Term> types = new HashMap<>();

  Bindings(Origins origins) {
    this.origins = origins;
  }

  /** Whether it holds anything at run time. */
  static boolean exists(Binder binder) {
    return !binder.bindsType() && !binder.type().equals(Scalar.VOID.type());
  }

  /** The locals for those of the binders that exist. */
  List<Local> declare(List<Binder> binders) {
    List<Local> locals = new ArrayList<>();
    for (Binder binder : binders) {
      Local local = declare(binder);
      if (exists(binder)) {
        locals.add(local);
      }
    }
    return locals;
  }

  Local declare(Binder binder) {
    String name = binder.variable().name();
    TypeMirror type = origins.erasure(binder.type());
    Local local = name.isEmpty() ? Local.temporary("", type) : Local.named(name, type);
    alias(binder, exists(binder) ? local : Expression.Compute.VOID);
    return local;
  }

  void alias(Binder binder, Expression atom) {
    types.put(binder.variable(), binder.type());
    values.put(binder.variable(), atom);
  }

  Expression valueOf(Variable variable) {
    return Objects.requireNonNull(values.get(variable));
  }

  TypeMirror erasedTypeOf(Term atom) {
    return origins.erasure(
        switch (atom) {
          case Term.Local local -> Objects.requireNonNull(types.get(local.variable()));
          case Term.Literal literal -> literal.type();
          case Term.Null nothing -> nothing.type();
          case Term.Convert convert -> convert.type();
          case Term.Operate operate -> operate.type();
          default -> throw misplaced(atom);
        });
  }

  static IllegalArgumentException misplaced(Term term) {
    return new IllegalArgumentException(
        "a " + term.getClass().getSimpleName() + " is not in A-normal form");
  }
}
