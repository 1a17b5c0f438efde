package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What gets a predicate: a partial function, or a loop or lambda in one, which takes the variables
 * around it as further parameters.
 */
record Routine(
    Name name, List<Binder> parameters, Term result, List<Name> raises, Term body, Span span) {
  static Routine of(Declaration.Function function) {
    return new Routine(
        function.name(),
        function.parameters(),
        function.result(),
        function.raises(),
        function.body(),
        function.span());
  }

  static Name derived(Name from, String suffix) {
    return new Name(from.id() + "#" + suffix, from.display() + suffix);
  }

  Name predicate() {
    return derived(name, "Domain");
  }

  Name version() {
    return derived(name, "Total");
  }

  List<Binder> typeParameters() {
    return parameters.stream().filter(Binder::bindsType).toList();
  }

  List<Binder> valueParameters() {
    return parameters.stream().filter(parameter -> !parameter.bindsType()).toList();
  }

  /** That a call on these arguments ends. The types among them come first, as parameters must. */
  Term.NamedType ends(List<Term> arguments) {
    return new Term.NamedType(
        predicate(),
        IntStream.range(0, arguments.size())
            .boxed()
            .sorted(Comparator.comparing(i -> !parameters.get(i).bindsType()))
            .map(arguments::get)
            .toList());
  }

  /** The value of a call, given the proof that it ends. */
  Term.Call value(List<Term> arguments, Term proof, Span place) {
    return new Term.Call(
        version(), Stream.concat(arguments.stream(), Stream.of(proof)).toList(), place);
  }
}
