package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Assumptions;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Unifier;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.elaborate.Row.Subject;
import dev.totum.kernel.text.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes a value apart, and learns in each branch what the kernel will learn there. */
record Splitter(Expressions expressions, Scope scope) {
  /** Gives the body of the branch for a constructor, from its parameters and fields. */
  interface Body {
    Term of(Constructor constructor, List<Subject> parts);
  }

  Optional<DataType> dataType(Subject subject) {
    return evaluator().force(subject.value.type()) instanceof Value.NamedType named
            && expressions.signature().declaration(named.name()) instanceof DataType data
        ? Optional.of(data)
        : Optional.empty();
  }

  /**
   * A match with a branch for each possible constructor. Its fields are named after the patterns.
   */
  Term.Match split(Subject subject, List<Pattern> patterns, Span span, Body body) {
    DataType data = dataType(subject).orElseThrow();
    List<Term.Branch> branches = new ArrayList<>();
    for (Declaration.Alternative alternative : data.alternatives()) {
      Assumptions.Stage before = evaluator().assumptions().current();
      branch(
              subject,
              (Constructor) expressions.signature().declaration(alternative.constructor()),
              patterns,
              body)
          .ifPresent(branches::add);
      evaluator().assumptions().returnTo(before);
    }
    return new Term.Match(subject.value.term(), branches, null, span);
  }

  private Optional<Term.Branch> branch(
      Subject subject, Constructor constructor, List<Pattern> patterns, Body body) {
    List<Value> arguments = ((Value.NamedType) evaluator().force(subject.value.type())).arguments();
    int count = constructor.parameters().size();
    Environment own = new Environment().with(constructor.parameters(), arguments);
    List<Subject> parts = new ArrayList<>();
    for (Binder parameter : constructor.parameters()) {
      parts.add(
          new Subject(
              new Typed(
                  expressions.quote(arguments.get(parts.size())),
                  evaluator().eval(parameter.type(), own))));
    }
    List<Binder> fields = new ArrayList<>();
    List<Value> unknowns = new ArrayList<>();
    for (Binder declared : constructor.fields()) {
      Value type = evaluator().eval(declared.type(), own);
      Binder field =
          Binder.of(
              name(constructor, parts.size(), patterns).orElse(declared.variable().name()),
              expressions.quote(type));
      fields.add(field);
      unknowns.add(scope.declare(field));
      own.bind(declared, unknowns.getLast());
      parts.add(
          new Subject(
              new Typed(
                  Delays.use(field),
                  Sizes.isDelayed(declared.type())
                      ? ((Value.NamedType) type).arguments().getFirst()
                      : type)));
    }
    Unifier unifier = new Unifier(evaluator());
    List<Value> built = evaluator().eval(constructor.result().arguments(), own);
    boolean possible =
        unifier.refine(
                expressions.eval(subject.value.term(), scope),
                new Value.Constructed(constructor.name(), arguments.subList(0, count), unknowns))
            && unifier.unify(
                built.subList(count, built.size()), arguments.subList(count, arguments.size()));
    return possible
        ? Optional.of(new Term.Branch(constructor.name(), fields, body.of(constructor, parts)))
        : Optional.empty();
  }

  private Optional<String> name(Constructor constructor, int position, List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      if (pattern instanceof Pattern.Named named
          && named.name().equals(constructor.name().display())
          && named.arguments().get(position) instanceof Pattern.Named part
          && !expressions.signature().isTaken(part.name())) {
        return Optional.of(part.name());
      }
    }
    return Optional.empty();
  }

  private Evaluator evaluator() {
    return expressions.evaluator();
  }
}
