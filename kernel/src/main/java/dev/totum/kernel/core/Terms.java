package dev.totum.kernel.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Traversals that do not depend on what a term means. */
public final class Terms {
  private Terms() {}

  /** The direct subterms, the types of binders included, in the order in which they are written. */
  public static List<Term> children(Term term) {
    return switch (term) {
      case Term.Universe universe -> List.of();
      case Term.ScalarType scalar -> List.of();
      case Term.Local local -> List.of();
      case Term.Unmatched unmatched -> List.of();
      case Term.Pi pi -> join(types(pi.parameters()), List.of(pi.result()));
      case Term.NamedType type -> type.arguments();
      case Term.Literal literal -> List.of(literal.type());
      case Term.Null nothing -> List.of(nothing.type());
      case Term.Lambda lambda ->
          join(types(lambda.parameters()), List.of(lambda.result(), lambda.body()));
      case Term.Apply apply -> join(List.of(apply.function()), apply.arguments());
      case Term.Call call -> call.arguments();
      case Term.Construct construct -> join(construct.parameters(), construct.fields());
      case Term.Field field -> List.of(field.value());
      case Term.Operate operate -> join(operate.operands(), List.of(operate.type()));
      case Term.Convert convert -> List.of(convert.value(), convert.type());
      case Term.Downcast cast -> List.of(cast.value(), cast.type());
      case Term.TypeTest test -> List.of(test.value(), test.type());
      case Term.Implied implied -> List.of(implied.call());
      case Term.Loop loop ->
          join(join(types(loop.parameters()), loop.initial()), List.of(loop.body()));
      case Term.Each each ->
          join(
              join(types(each.parameters()), each.initial()),
              List.of(each.collection(), each.element().type(), each.body(), each.done()));
      case Term.Try attempt -> children(attempt);
      case Term.Let let -> List.of(let.binder().type(), let.value(), let.body());
      case Term.If test -> List.of(test.condition(), test.then(), test.otherwise());
      case Term.Match match -> children(match);
      case Term.Join join -> join(types(join.parameters()), List.of(join.body(), join.target()));
      case Term.Jump jump -> jump.arguments();
      case Term.Throw thrown -> List.of(thrown.exception());
    };
  }

  private static List<Term> children(Term.Match match) {
    List<Term> children = new ArrayList<>(List.of(match.scrutinee()));
    for (Term.Branch branch : match.branches()) {
      children.addAll(types(branch.fields()));
      children.add(branch.body());
    }
    if (match.otherwise() != null) {
      children.add(match.otherwise());
    }
    return children;
  }

  private static List<Term> children(Term.Try attempt) {
    List<Term> children = new ArrayList<>(List.of(attempt.body()));
    for (Term.Catch handler : attempt.catches()) {
      children.add(handler.exception().type());
      children.add(handler.body());
    }
    return children;
  }

  /** Visits a term and all that is in it, outermost first, at any depth. */
  public static void forEach(Term term, Consumer<Term> visitor) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      visitor.accept(next);
      List<Term> children = children(next);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
  }

  /** The parts of one kind in a term, itself included, outermost first. */
  public static <T extends Term> List<T> all(Term term, Class<T> kind) {
    List<T> found = new ArrayList<>();
    forEach(
        term,
        part -> {
          if (kind.isInstance(part)) {
            found.add(kind.cast(part));
          }
        });
    return found;
  }

  /** Whether a term is, or has in it, another. */
  public static boolean mentions(Term term, Term part) {
    return term.equals(part) || children(term).stream().anyMatch(child -> mentions(child, part));
  }

  /** Whether a term, or any that is in it, passes a test. */
  public static boolean any(Term term, Predicate<Term> test) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (test.test(next)) {
        return true;
      }
      pending.addAll(children(next));
    }
    return false;
  }

  /** The value beneath any conversions. */
  public static Term unconverted(Term term) {
    Term value = term;
    while (value instanceof Term.Convert convert) {
      value = convert.value();
    }
    return value;
  }

  public static List<Term> types(List<Binder> binders) {
    Term[] types = new Term[binders.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = binders.get(i).type();
    }
    return List.of(types);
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
