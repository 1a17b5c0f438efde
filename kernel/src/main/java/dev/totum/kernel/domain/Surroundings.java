package dev.totum.kernel.domain;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A program in which derived declarations can be checked by themselves. The total functions that
 * they call have been checked already, and so have the claims at those calls, so only their
 * signatures are kept.
 */
final class Surroundings {
  private Surroundings() {}

  static Program of(List<Declaration> derived, Program program) {
    List<Declaration> all = new ArrayList<>(derived);
    // A text that was written from a program has these declarations already.
    Set<Name> own = derived.stream().map(Declaration::name).collect(Collectors.toSet());
    program.types().stream().filter(type -> !own.contains(type.name())).forEach(all::add);
    program.constructors().stream()
        .filter(constructor -> !own.contains(constructor.name()))
        .map(
            each ->
                new Declaration.Constructor(
                    each.name(),
                    each.parameters(),
                    each.bounds(),
                    each.fields(),
                    each.result(),
                    each.span()))
        .forEach(all::add);
    Set<Name> declared = new HashSet<>();
    derived.stream()
        .filter(Declaration.Callable.class::isInstance)
        .forEach(each -> declared.add(each.name()));
    for (int i = 0; i < all.size(); i++) {
      for (Term term : terms(all.get(i))) {
        Terms.forEach(
            term,
            part -> {
              if (part instanceof Term.Call call && declared.add(call.function())) {
                all.add(signature(program.callable(call.function())));
              }
            });
      }
    }
    return new Program(all);
  }

  private static List<Term> terms(Declaration declaration) {
    return switch (declaration) {
      case Declaration.Function function ->
          List.of(new Term.Pi(function.parameters(), function.result()), function.body());
      case Declaration.External external ->
          List.of(
              new Term.Pi(external.parameters(), external.result()), external.model().ensures());
      case Declaration.Constructor constructor ->
          List.of(new Term.Pi(constructor.fields(), constructor.result()));
      case Declaration.TypeDeclaration type -> List.of();
    };
  }

  private static Declaration signature(Declaration.Callable callable) {
    Model model =
        callable instanceof Declaration.External external
            ? external.model()
            : Model.readsOnly(false);
    return new Declaration.External(
        callable.name(), callable.parameters(), callable.result(), callable.raises(), model);
  }
}
