package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the sorts that a function may assume or have to show, and those that they lead to. */
final class UsedSorts {
  private final Refinements refinements;
  private final Set<Sort> found = new LinkedHashSet<>();

  private UsedSorts(Refinements refinements) {
    this.refinements = refinements;
  }

  static List<Sort> of(Declaration.Function function, Program program) {
    UsedSorts used = new UsedSorts(program.refinements());
    used.addAbout(function.name());
    Terms.forEach(
        function.body(),
        term -> {
          switch (term) {
            case Term.Call call -> used.addAbout(call.function());
            case Term.Construct construct -> used.addAbout(construct.constructor());
            case Term.Field field -> used.addAbout(field.constructor());
            case Term.Match match ->
                match.branches().forEach(branch -> used.addAbout(branch.constructor()));
            default -> {}
          }
        });
    return List.copyOf(used.found);
  }

  private void addAbout(Name name) {
    for (Refining said : refinements.about(name)) {
      switch (said) {
        case Refining.Refinement refinement -> refinement.cases().forEach(this::add);
        case Refining.Components components -> components.fields().forEach(this::add);
        case Refining.Ascription ascription -> add(ascription.sort());
        case Refining.Extension extension -> {}
        case Refining.Signature signature -> {
          signature.parameters().forEach(this::add);
          add(signature.result());
        }
      }
    }
  }

  private void add(Sort sort) {
    if (sort.equals(Sort.ANY) || !found.add(sort)) {
      return;
    }
    switch (sort) {
      case Sort.Data data -> data.arguments().forEach(this::add);
      case Sort.Built built -> built.fields().forEach(this::add);
      case Sort.Both both -> both.parts().forEach(this::add);
      case Sort.Named named -> addAbout(named.refinement());
      case Sort.Any any -> {}
      case Sort.Refused refused -> {}
    }
  }
}
