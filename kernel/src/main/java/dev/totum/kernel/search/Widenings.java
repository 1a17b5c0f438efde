package dev.totum.kernel.search;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import org.jspecify.annotations.Nullable;

/** Finds where nodes, which have no types, could bring together values of different types. */
record Widenings(Logic logic) {
  /** Whether two nodes with this head and one type have one type at this argument too. */
  boolean decidesTypeOf(Head head, int argument) {
    return switch (head) {
      case Head.Construct construct -> true;
      case Head.Operate operate -> true;
      case Head.Choice choice -> argument > 0;
      case Head.Call call -> {
        Declaration.Callable callee = logic.program().callable(call.function());
        yield callee.parameters().stream()
            .filter(Binder::bindsType)
            .allMatch(parameter -> Terms.mentions(callee.result(), parameter.use()));
      }
      default -> false;
    };
  }

  /** Whether evaluating a node may put a part of it, which has this type, where a wider one is. */
  boolean mayWiden(Node whole, Node part, Term type) {
    return whole.has(
        node ->
            switch (node.head()) {
              case Head.Apply apply -> node.has(part::equals);
              case Head.Call call -> node.has(part::equals) && mayWiden(call.function(), type);
              default -> false;
            });
  }

  private boolean mayWiden(Name callee, Term type) {
    for (Declaration.Function function : logic.behaviours().reach(callee)) {
      logic.types().declare(function);
      if (Terms.any(
          function.body(),
          term ->
              term instanceof Term.Apply
                  || (term instanceof Term.Convert(var value, var target)
                      && loses(logic.types().of(value), target, type)))) {
        return true;
      }
    }
    return false;
  }

  private boolean loses(@Nullable Term source, Term target, Term type) {
    if (!(source instanceof NamedType from)) {
      return !(target.equals(source) || source instanceof Term.ScalarType);
    }
    if (!(target instanceof NamedType to)) {
      return true;
    }
    boolean rises =
        type instanceof NamedType own
            && own.name().equals(from.name())
            && logic.program().type(from.name()).supertypes().contains(to.name());
    return rises
        || (from.name().equals(to.name())
            ? !from.equals(to)
            : !from.arguments().stream().allMatch(each -> Terms.mentions(to, each)));
  }
}
