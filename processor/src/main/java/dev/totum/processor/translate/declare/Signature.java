package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Claim;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The core type of something that can be called.
 *
 * @param values the parameters that are not types, a receiver first
 */
public record Signature(
    Name name, TypeScope scope, List<Binder> values, Term result, List<Name> raises) {
  public List<Binder> parameters() {
    return Stream.concat(scope.binders().stream(), values.stream()).toList();
  }

  public Declaration.External external(Model model) {
    return new Declaration.External(name, parameters(), result, raises, model);
  }

  public Declaration.Function function(
      Term body,
      Span span,
      List<Declaration.Decrease> measure,
      Set<Declaration.Trait> traits,
      List<Claim> claims) {
    return new Declaration.Function(
        name, parameters(), result, raises, body, span, measure, traits, claims);
  }
}
