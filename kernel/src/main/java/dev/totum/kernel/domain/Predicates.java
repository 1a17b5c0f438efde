package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the clauses of a routine into its predicate and its version. */
final class Predicates {
  private Predicates() {}

  static List<Declaration> of(Routine routine, List<Paths.Clause> clauses) {
    List<Name> names =
        IntStream.rangeClosed(1, clauses.size())
            .mapToObj(number -> Routine.derived(routine.name(), "Domain" + number))
            .toList();
    Substitution fresh = new Substitution();
    List<Binder> parameters = fresh.rename(routine.typeParameters());
    List<Declaration> declarations = new ArrayList<>();
    declarations.add(
        new Declaration.DataType(
            routine.predicate(),
            parameters,
            fresh.rename(routine.valueParameters()),
            names.stream()
                .map(name -> new Declaration.Alternative(name, Terms.uses(parameters)))
                .toList(),
            Set.of(),
            routine.span()));
    for (int i = 0; i < clauses.size(); i++) {
      declarations.add(constructor(routine, names.get(i), clauses.get(i).path()));
    }
    declarations.add(version(routine, names, clauses));
    return declarations;
  }

  private static Declaration constructor(Routine routine, Name name, Path path) {
    Substitution fresh = new Substitution();
    List<Binder> parameters = fresh.rename(routine.typeParameters());
    List<Binder> fields = path.close(fresh);
    return new Declaration.Constructor(
        name,
        parameters,
        List.of(),
        fields,
        routine.ends(fresh.apply(Terms.uses(routine.parameters()))),
        routine.span());
  }

  private static Declaration version(
      Routine routine, List<Name> names, List<Paths.Clause> clauses) {
    Substitution fresh = new Substitution();
    List<Binder> parameters = new ArrayList<>(fresh.rename(routine.parameters()));
    Binder proof = Binder.of("h", routine.ends(Terms.uses(parameters)));
    parameters.add(proof);
    List<Term.Branch> branches = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      Substitution inside = fresh.copy();
      List<Binder> fields = clauses.get(i).path().close(inside);
      branches.add(new Term.Branch(names.get(i), fields, inside.apply(clauses.get(i).result())));
    }
    return new Declaration.Function(
        routine.version(),
        parameters,
        fresh.apply(routine.result()),
        routine.raises(),
        new Term.Match(proof.use(), branches, null, routine.span()),
        routine.span());
  }
}
