package dev.totum.processor.translate.contract;

import com.sun.source.tree.ExpressionTree;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Limit;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Snippets;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Collects the notes of one declaration, and makes a contract of them. */
final class Clauses {
  private static final long LONGEST = Limit.CONTRACT_CHARACTERS.standard();

  private record Pending(Note note, Atom subject, boolean ensured) {}

  private final Scope scope;
  private final List<Pending> pending = new ArrayList<>();
  private final Variable result = new Variable(Scope.RESULT);

  Clauses(Scope scope) {
    this.scope = scope;
  }

  void require(List<Note> notes, Atom subject) {
    notes.forEach(note -> pending.add(new Pending(note, subject, false)));
  }

  void ensure(List<Note> notes, Term type) {
    notes.forEach(
        note -> pending.add(new Pending(note, new Atom(new Term.Local(result), type), true)));
  }

  /** Empty if a note means nothing, and then there is a refusal for it. */
  Optional<Contract> finish(Span span, List<Refusal> refusals) {
    List<Contract.Clause> requires = new ArrayList<>();
    List<Contract.Clause> ensures = new ArrayList<>();
    int known = refusals.size();
    // Indices come first, since they introduce the implicit variables.
    pending.sort(
        Comparator.comparing((Pending each) -> each.note.mark() != Mark.AT)
            .thenComparing(Pending::ensured));
    for (Pending each : pending) {
      try {
        scope.introduces = each.note.mark() == Mark.AT;
        if (each.ensured && !scope.introduces) {
          scope.offer(Scope.RESULT, each.subject);
        }
        Proposition proposition =
            scope.introduces
                ? indices(each)
                : new Propositions(scope).of(parse(each.note.texts().getFirst()));
        (each.ensured ? ensures : requires)
            .add(new Contract.Clause(proposition, each.note.quoted(), each.note.span()));
      } catch (Invalid invalid) {
        refusals.add(
            new Refusal(
                invalid.code,
                each.note.span(),
                "in %s, %s\nWrite Java over parameters, components, constants, records and checked methods."
                    .formatted(each.note.quoted(), invalid.getMessage())));
      }
    }
    return refusals.size() > known
        ? Optional.empty()
        : Optional.of(
            new Contract(List.copyOf(scope.implicits.values()), result, requires, ensures, span));
  }

  private Proposition indices(Pending each) {
    Term type = each.subject.type();
    Family family =
        scope
            .catalog
            .types()
            .element(type)
            .flatMap(element -> Family.of(element, scope.catalog))
            .orElseThrow(() -> new Invalid(Fitting.show(type) + " is not an @Indexed type"));
    List<Term> types = family.indexTypes(scope.catalog, type);
    if (family.hasGenericIndex(scope.catalog) && hasWildcard(each.subject)) {
      throw new Invalid("a wildcard hides the type of an index; use a type parameter");
    }
    List<String> texts = each.note.texts();
    if (types.size() != texts.size()) {
      throw new Invalid(
          "%s has %d %s"
              .formatted(
                  family.type().getSimpleName(),
                  types.size(),
                  types.size() == 1 ? "index" : "indices"));
    }
    List<Term> indices = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      indices.add(new Values(scope).at(parse(texts.get(i)), types.get(i)).term());
    }
    return new Proposition.At(
        each.subject.term(), scope.catalog.types().name(family.type()), indices);
  }

  private boolean hasWildcard(Atom subject) {
    return subject.term() instanceof Term.Local(var variable)
        && scope.writtenTypes(variable.name()).stream()
            .filter(type -> type.getKind() == TypeKind.DECLARED)
            .flatMap(type -> ((DeclaredType) type).getTypeArguments().stream())
            .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
  }

  private static ExpressionTree parse(String text) {
    if (text.length() > LONGEST) {
      throw new Invalid(Code.LIMIT, "there are more than %d characters".formatted(LONGEST));
    }
    return Snippets.parse(text)
        .orElseThrow(() -> new Invalid("\"" + text + "\" is not a Java expression"));
  }
}
