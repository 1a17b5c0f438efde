package dev.totum.kernel.summary;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.SizeProblem;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Optionals;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.Probe.Place;
import dev.totum.kernel.symbolic.Probe.Step;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.symbolic.WrittenSizes;
import dev.totum.kernel.symbolic.WrittenSizes.Bound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns the sizes that are written in a signature into bounds on probes. Those of codata are
 * depths, and are left out.
 */
final class SizeSignature {
  /** Stands for the bounded type, inside the type of a parameter or result. */
  private static final Term MARK = new Term.Local(Variable.temporary());

  private static final int DEEPEST_FIELD = 3;

  private final Types types;
  private final Declaration.Function function;
  private final List<SizeClaim> claims;
  private final Set<SizeProblem> problems = new LinkedHashSet<>();

  SizeSignature(Types types, Declaration.Function function) {
    this.types = types;
    this.function = function;
    this.claims =
        function.claims(SizeClaim.class).stream()
            .filter(
                claim ->
                    claim.type() instanceof Term.NamedType named
                        && types.program().type(named.name()) instanceof Declaration.DataType data
                        && !data.coinductive())
            .toList();
  }

  /** The bounds that {@link #sizes} has to leave out. */
  List<SizeProblem> problems() {
    sizes();
    return List.copyOf(problems);
  }

  WrittenSizes sizes() {
    WrittenSizes sizes = empty();
    for (SizeClaim claim : claims) {
      int position = claim.parameter();
      if (position == SizeClaim.RESULT) {
        sizes.outputs().addAll(bounds(claim, Place.OUTPUT, 0, function.result(), claim.path()));
        continue;
      }
      Term type = function.parameters().get(position).type();
      Optional<Term.Pi> arrow = types.asFunction(type);
      boolean own =
          arrow.isPresent()
              && claims.stream()
                  .allMatch(
                      other ->
                          other.parameter() == position
                              || !other.variable().equals(claim.variable()));
      int step = arrow.isPresent() ? claim.path().getFirst() : SizeClaim.RESULT;
      List<Integer> rest = claim.path().stream().skip(1).toList();
      if (step != SizeClaim.RESULT) {
        List<Bound> bounds =
            bounds(
                claim,
                own ? Place.BEFORE : Place.OUTPUT,
                step,
                arrow.orElseThrow().parameters().get(step).type(),
                rest);
        (own
                ? sizes.callbacks().computeIfAbsent(position, key -> empty()).inputs()
                : sizes.passed().computeIfAbsent(position, key -> new ArrayList<>()))
            .addAll(bounds);
      } else if (own) {
        sizes
            .callbacks()
            .computeIfAbsent(position, key -> empty())
            .outputs()
            .addAll(bounds(claim, Place.OUTPUT, 0, arrow.orElseThrow().result(), rest));
      } else {
        sizes.inputs().addAll(bounds(claim, Place.BEFORE, position, type, claim.path()));
      }
    }
    for (WrittenSizes callback : sizes.callbacks().values()) {
      callback.outputs().stream()
          .filter(
              output ->
                  output.offset() == 0
                      && callback.inputs().stream()
                          .noneMatch(input -> input.variable().equals(output.variable())))
          .forEach(
              output ->
                  problems.add(
                      new SizeProblem.Inadmissible(output.span(), SizeProblem.Place.FROM_NOWHERE)));
    }
    // Without one of its premises a signature would promise more than was written.
    return problems.isEmpty() ? sizes : WrittenSizes.NONE;
  }

  private static WrittenSizes empty() {
    return new WrittenSizes(
        new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  private List<Bound> bounds(
      SizeClaim claim, Place place, int index, Term type, List<Integer> path) {
    Norm.Height norm = types.families().heightOf(((Term.NamedType) claim.type()).name());
    List<List<Step>> paths = new ArrayList<>();
    find(marked(type, path, claim), List.of(), norm, claim, paths);
    return paths.stream()
        .map(
            steps ->
                new Bound(
                    new Probe(place, index, steps, norm),
                    claim.variable(),
                    claim.offset(),
                    claim.span()))
        .toList();
  }

  private Term marked(Term type, List<Integer> path, SizeClaim claim) {
    if (path.isEmpty()) {
      return MARK;
    }
    List<Integer> rest = path.subList(1, path.size());
    Optional<Term.Pi> arrow = types.asFunction(type);
    if (arrow.isPresent() && path.getFirst() == SizeClaim.RESULT) {
      return new Term.Pi(List.of(), marked(arrow.get().result(), rest, claim));
    }
    if (arrow.isEmpty() && type instanceof Term.NamedType(var name, var arguments)) {
      List<Term> changed = new ArrayList<>(arguments);
      changed.set(path.getFirst(), marked(arguments.get(path.getFirst()), rest, claim));
      return new Term.NamedType(name, changed);
    }
    problems.add(new SizeProblem.Inadmissible(claim.span(), SizeProblem.Place.UNDER_ARROW));
    return MARK;
  }

  /** Goes into pairs and options, and takes any other container as a whole. */
  private void find(
      Term type, List<Step> path, Norm.Height norm, SizeClaim claim, List<List<Step>> found) {
    if (!Terms.any(type, MARK::equals)) {
      return;
    }
    List<Name> wrappers =
        path.size() < DEEPEST_FIELD && !Optionals.isOptional(type)
            ? types.wrappers(type)
            : List.of();
    for (Name constructor : wrappers) {
      List<Term> fields = types.ofFields(type, constructor);
      for (int i = 0; i < fields.size(); i++) {
        find(
            fields.get(i),
            Stream.concat(path.stream(), Stream.of(new Step(constructor, i))).toList(),
            norm,
            claim,
            found);
      }
    }
    if (wrappers.isEmpty()) {
      if (types.families().reaches(type, norm)) {
        problems.add(new SizeProblem.Inadmissible(claim.span(), SizeProblem.Place.AMONG_OTHERS));
      } else if (types
          .asFunction(type)
          .filter(
              arrow ->
                  Terms.types(arrow.parameters()).stream()
                      .anyMatch(each -> Terms.any(each, MARK::equals)))
          .isPresent()) {
        problems.add(new SizeProblem.Inadmissible(claim.span(), SizeProblem.Place.UNDER_ARROW));
      }
      found.add(path);
    }
  }
}
