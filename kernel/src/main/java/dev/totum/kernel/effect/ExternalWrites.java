package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads off an external function's model what one call of it writes. */
record ExternalWrites(
    Containers containers,
    Reach reach,
    Declaration.External callee,
    Term.Call call,
    Ownership caller) {
  List<Write> writes() {
    List<Write> writes = new ArrayList<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      if (uses(i).contains(Use.WRITE)) {
        Term container =
            declared(i) instanceof Term.NamedType named && !named.arguments().isEmpty()
                ? named
                : actual(i);
        writes.add(new Write(i, container, stored(container), kind(container)));
      } else if (!callee.model().known() && !callee.parameters().get(i).bindsType()) {
        // Nobody has promised that it leaves alone what it can reach.
        reach.from(actual(i)).stream()
            .filter(containers::isContainer)
            .forEach(
                each -> writes.add(new Write(Write.SHARED, each, List.of(), Write.Kind.UNKNOWN)));
      }
    }
    return writes;
  }

  /** The types that the call casts values, or the elements of arrays, to. */
  List<Term> castTo() {
    List<Term> types = new ArrayList<>();
    if (callee.model().uses().values().stream().anyMatch(use -> use.contains(Use.CAST))) {
      types.add(result());
      writes().forEach(write -> types.add(write.container()));
    }
    return types.stream().map(this::innermost).toList();
  }

  private Term innermost(Term type) {
    return containers.hasFixedLength(type) ? innermost(Terms.children(type).getFirst()) : type;
  }

  Term result() {
    return TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result());
  }

  /** The type of a parameter, at the call's type arguments. */
  Term declared(int index) {
    return TypeSubstitution.of(callee.parameters(), call.arguments())
        .apply(callee.parameters().get(index).type());
  }

  /** Of the writes to an iterator, those that change its source give no result. */
  private Write.Kind kind(Term container) {
    if (containers.isIterator(container) && !callee.result().equals(Scalar.VOID.type())) {
      return Write.Kind.ADVANCES;
    }
    return stored(container).isEmpty() ? Write.Kind.OTHER : Write.Kind.ADDS;
  }

  private List<Term> stored(Term container) {
    List<Term> stored = new ArrayList<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      if (uses(i).contains(Use.KEEP)) {
        stored.add(actual(i));
      } else if (uses(i).contains(Use.ELEMENTS) && container instanceof Term.NamedType named) {
        boolean parallel =
            containers.isContainer(actual(i))
                && !((Term.NamedType) actual(i)).arguments().isEmpty();
        List<Term> elements = Terms.children(parallel ? actual(i) : named);
        // An array that is only known as an Object may have any elements.
        stored.addAll(elements.isEmpty() ? List.of(actual(i)) : elements);
      }
    }
    return stored;
  }

  /** The type of an argument before it was widened, so that a string is not taken for an Object. */
  private Term actual(int index) {
    return switch (Terms.unconverted(call.arguments().get(index))) {
      case Term.Local local -> caller.types.getOrDefault(local.variable(), declared(index));
      case Term.Literal literal -> literal.type();
      default -> declared(index);
    };
  }

  private Set<Use> uses(int index) {
    return callee.model().usesOf(callee.parameters().get(index).variable());
  }
}
