package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Conversion;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.elaborate.Row.Cell;
import dev.totum.kernel.text.elaborate.Row.Subject;
import dev.totum.kernel.text.syntax.Pattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Elaborates a clause whose constructor patterns have all matched.
 *
 * <p>Matching a vector also shows that its length is {@code succ n}, and a function may recur on
 * that {@code n} (Mugda 4.7). The termination check reads only matches, so each parameter whose
 * form has been forced is matched as well, and the clause's variables name the parts that this
 * gives.
 */
final class Leaf {
  private final Expressions expressions;
  private final Splitter splitter;
  private final Scope scope;
  private final Row row;
  private final Value result;
  private final Map<Value.Unknown, Term> parts = new HashMap<>();

  Leaf(Expressions expressions, Splitter splitter, Scope scope, Row row, Value result) {
    this.expressions = expressions;
    this.splitter = splitter;
    this.scope = scope;
    this.row = row;
    this.result = result;
  }

  /** Takes the parameters that no pattern has taken apart. */
  Term elaborate(List<Subject> unmatched) {
    if (unmatched.isEmpty()) {
      return body();
    }
    Subject first = unmatched.getFirst();
    List<Subject> rest = unmatched.subList(1, unmatched.size());
    if (!(resolve(expressions.eval(first.value.term(), scope)) instanceof Value.Constructed known)
        || !(first.value.term() instanceof Term.Local)
        || splitter.dataType(first).filter(data -> data.indices().isEmpty()).isEmpty()) {
      return elaborate(rest);
    }
    return splitter.split(
        first,
        List.of(),
        row.clause().span(),
        (constructor, subjects) -> {
          List<Subject> fields = subjects.subList(constructor.parameters().size(), subjects.size());
          for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).value.term() instanceof Term.Local part) {
              name(known.fields().get(i), part);
              name(resolve(known.fields().get(i)), part);
            }
          }
          return elaborate(Stream.concat(fields.stream(), rest.stream()).toList());
        });
  }

  private void name(Value value, Term part) {
    if (value instanceof Value.Unknown unknown) {
      parts.putIfAbsent(unknown, part);
    }
  }

  private Term body() {
    Scope bound = scope;
    for (Cell cell : row.cells()) {
      if (cell.pattern() instanceof Pattern.Named variable && !variable.name().equals("_")) {
        bound =
            bound.with(
                variable.name(),
                new Typed(meaning(cell.subject().value.term()), cell.subject().value.type()));
      }
    }
    for (Cell cell : row.cells()) {
      if (cell.pattern() instanceof Pattern.Inaccessible claim) {
        check(claim, cell.subject().value, bound);
      }
    }
    return expressions.body(row.clause().body(), result, bound);
  }

  private Term meaning(Term subject) {
    Value value = expressions.eval(subject, scope);
    if (value instanceof Value.Unknown unknown && parts.containsKey(unknown)) {
      return Objects.requireNonNull(parts.get(unknown));
    }
    return resolve(value) instanceof Value.Unknown same
        ? parts.getOrDefault(same, subject)
        : subject;
  }

  private void check(Pattern.Inaccessible claim, Typed subject, Scope bound) {
    Value claimed =
        expressions.eval(expressions.check(claim.value(), subject.type(), bound), bound);
    Value actual = expressions.eval(subject.term(), scope);
    if (!new Conversion(expressions.evaluator()).equal(claimed, actual)) {
      String found =
          resolve(actual) instanceof Value.Unknown
              ? ""
              : "\nThey make it " + expressions.show(actual) + ".";
      throw TextError.type(
          claim.span(),
          "the other patterns do not force this to be " + expressions.show(claimed) + found);
    }
  }

  private Value resolve(Value value) {
    return expressions.evaluator().assumptions().resolve(value);
  }
}
