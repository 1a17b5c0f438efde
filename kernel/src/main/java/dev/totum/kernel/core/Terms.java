package dev.totum.kernel.core;

import dev.totum.kernel.core.Term.Apply;
import dev.totum.kernel.core.Term.Branch;
import dev.totum.kernel.core.Term.Call;
import dev.totum.kernel.core.Term.Construct;
import dev.totum.kernel.core.Term.Convert;
import dev.totum.kernel.core.Term.Field;
import dev.totum.kernel.core.Term.If;
import dev.totum.kernel.core.Term.Join;
import dev.totum.kernel.core.Term.Jump;
import dev.totum.kernel.core.Term.Lambda;
import dev.totum.kernel.core.Term.Let;
import dev.totum.kernel.core.Term.Literal;
import dev.totum.kernel.core.Term.Local;
import dev.totum.kernel.core.Term.Match;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Term.Null;
import dev.totum.kernel.core.Term.Operate;
import dev.totum.kernel.core.Term.Pi;
import dev.totum.kernel.core.Term.ScalarType;
import dev.totum.kernel.core.Term.Throw;
import dev.totum.kernel.core.Term.Universe;
import dev.totum.kernel.core.Term.Unmatched;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Traversals that do not depend on what a term means. */
public final class Terms {
  private Terms() {}

  /** The direct subterms, the types of binders included, in the order in which they are written. */
  public static List<Term> children(Term term) {
    return switch (term) {
      case Universe universe -> List.of();
      case ScalarType scalar -> List.of();
      case Local local -> List.of();
      case Unmatched unmatched -> List.of();
      case Pi pi -> join(types(pi.parameters()), List.of(pi.result()));
      case NamedType type -> type.arguments();
      case Literal literal -> List.of(literal.type());
      case Null nothing -> List.of(nothing.type());
      case Lambda lambda ->
          join(types(lambda.parameters()), List.of(lambda.result(), lambda.body()));
      case Apply apply -> join(List.of(apply.function()), apply.arguments());
      case Call call -> call.arguments();
      case Construct construct -> join(construct.parameters(), construct.fields());
      case Field field -> List.of(field.value());
      case Operate operate -> join(operate.operands(), List.of(operate.type()));
      case Convert convert -> List.of(convert.value(), convert.type());
      case Let let -> List.of(let.binder().type(), let.value(), let.body());
      case If test -> List.of(test.condition(), test.then(), test.otherwise());
      case Match match -> children(match);
      case Join join -> join(types(join.parameters()), List.of(join.body(), join.target()));
      case Jump jump -> jump.arguments();
      case Throw thrown -> List.of(thrown.exception());
    };
  }

  private static List<Term> children(Match match) {
    List<Term> children = new ArrayList<>(List.of(match.scrutinee()));
    for (Branch branch : match.branches()) {
      children.addAll(types(branch.fields()));
      children.add(branch.body());
    }
    if (match.otherwise() != null) {
      children.add(match.otherwise());
    }
    return children;
  }

  /** Visits a term and all that is in it, outermost first, at any depth. */
  public static void forEach(Term term, Consumer<Term> visitor) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      visitor.accept(next);
      children(next).reversed().forEach(pending::push);
    }
  }

  /** The value beneath any conversions. */
  public static Term unconverted(Term term) {
    Term value = term;
    while (value instanceof Convert convert) {
      value = convert.value();
    }
    return value;
  }

  public static List<Term> types(List<Binder> binders) {
    return binders.stream().map(Binder::type).toList();
  }

  public static List<Term> uses(List<Binder> binders) {
    return binders.stream().<Term>map(Binder::use).toList();
  }

  private static List<Term> join(List<Term> first, List<Term> second) {
    List<Term> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
