package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.elaborate.Row.Cell;
import dev.totum.kernel.text.elaborate.Row.Subject;
import dev.totum.kernel.text.syntax.Definition.Clause;
import dev.totum.kernel.text.syntax.Pattern;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compiles the clauses of one function, by always testing what the first remaining clause tests
 * first. A clause is elaborated once for each leaf at which it applies, with all that is known
 * there.
 */
final class CaseTrees {
  private final Expressions expressions;
  private final Splitter splitter;
  private final Scope scope;
  private final List<Subject> parameters;
  private final Value result;
  private final Span span;
  private final Set<Clause> used = Collections.newSetFromMap(new IdentityHashMap<>());

  CaseTrees(
      Expressions expressions, Scope scope, List<Subject> parameters, Value result, Span span) {
    this.expressions = expressions;
    this.splitter = new Splitter(expressions, scope);
    this.scope = scope;
    this.parameters = parameters;
    this.result = result;
    this.span = span;
  }

  Term compile(List<Clause> clauses) {
    for (Clause clause : clauses) {
      Set<String> names = new HashSet<>();
      clause.patterns().forEach(pattern -> checkForm(pattern, names));
    }
    Term tree =
        tree(clauses.stream().map(clause -> Row.of(clause, parameters)).toList(), parameters);
    // A clause that earlier ones hide must make sense all the same.
    for (Clause clause : clauses) {
      if (!used.contains(clause)) {
        tree(List.of(Row.of(clause, parameters)), parameters);
      }
      if (!used.contains(clause)) {
        throw TextError.type(
            clause.span(),
            "this clause can never apply, because its constructors contradict the indices\n"
                + "Remove it.");
      }
    }
    return tree;
  }

  private void checkForm(Pattern pattern, Set<String> names) {
    if (!(pattern instanceof Pattern.Named(var name, var arguments, var place))) {
      return;
    }
    Global constructor = constructor(pattern).orElse(null);
    if (constructor == null && !arguments.isEmpty()) {
      throw TextError.type(place, name + " is not a constructor");
    }
    if (constructor == null && !name.equals("_") && !names.add(name)) {
      throw TextError.type(
          place,
          name
              + " is bound twice in this clause\nWrite ."
              + name
              + " where the other patterns force it.");
    }
    if (constructor != null && constructor.arity() != arguments.size()) {
      throw TextError.type(
          place,
          name
              + " takes "
              + constructor.arity()
              + " arguments, those of its type included, but has "
              + arguments.size()
              + " here");
    }
    arguments.forEach(argument -> checkForm(argument, names));
  }

  private Optional<Global> constructor(Pattern pattern) {
    return pattern instanceof Pattern.Named named
        ? expressions
            .signature()
            .find(named.name())
            .filter(global -> global.kind() == Global.Kind.CONSTRUCTOR)
        : Optional.empty();
  }

  /** The open subjects are those that have not been taken apart. */
  private Term tree(List<Row> rows, List<Subject> open) {
    expressions.evaluator().budget().spend(1L + rows.size());
    if (rows.isEmpty()) {
      return absurd(open);
    }
    Cell test =
        rows.getFirst().cells().stream()
            .filter(cell -> constructor(cell.pattern()).isPresent())
            .findFirst()
            .orElse(null);
    if (test == null) {
      used.add(rows.getFirst().clause());
      return new Leaf(expressions, splitter, scope, rows.getFirst(), result)
          .elaborate(parameters.stream().filter(open::contains).toList());
    }
    rows.forEach(row -> row.at(test.subject()).ifPresent(this::checkFits));
    return splitter.split(
        test.subject(),
        rows.stream().flatMap(row -> row.at(test.subject()).stream()).map(Cell::pattern).toList(),
        test.pattern().span(),
        (constructor, parts) ->
            tree(
                rows.stream()
                    .flatMap(row -> specialise(row, test.subject(), constructor, parts).stream())
                    .toList(),
                Stream.concat(
                        open.stream().filter(subject -> !subject.equals(test.subject())),
                        parts.stream())
                    .toList()));
  }

  private void checkFits(Cell cell) {
    Global found = constructor(cell.pattern()).orElse(null);
    if (found != null) {
      Name own = ((Constructor) expressions.signature().declaration(found.name())).result().name();
      if (splitter.dataType(cell.subject()).filter(data -> data.name().equals(own)).isEmpty()) {
        throw TextError.type(
            cell.pattern().span(),
            found.name()
                + " builds "
                + own
                + "\nbut this pattern must have type "
                + expressions.show(cell.subject().value.type()));
      }
    }
  }

  private Optional<Row> specialise(
      Row row, Subject subject, Constructor constructor, List<Subject> parts) {
    Cell cell = row.at(subject).orElse(null);
    Global tested = cell == null ? null : constructor(cell.pattern()).orElse(null);
    if (cell == null || tested == null) {
      return Optional.of(row);
    }
    return tested.name().equals(constructor.name())
        ? Optional.of(row.open(cell, parts))
        : Optional.empty();
  }

  /** No clause is needed where some value cannot exist. Otherwise the kernel reports the gap. */
  private Term absurd(List<Subject> open) {
    for (Subject subject : open) {
      if (splitter.dataType(subject).isPresent()) {
        Term.Match match =
            splitter.split(
                subject, List.of(), span, (constructor, parts) -> new Term.Unmatched(span));
        if (match.branches().isEmpty()) {
          return match;
        }
      }
    }
    return new Term.Unmatched(span);
  }
}
