package dev.totum.kernel.text;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.List;
import java.util.Locale;

/** Writes types and values as the thesis does, for people to read. Delays do not show. */
public final class Notation {
  private final StringBuilder out = new StringBuilder();

  private Notation() {}

  public static String of(Term term) {
    Notation notation = new Notation();
    notation.write(term, false);
    return notation.out.toString();
  }

  /** In parentheses, unless it is one word. */
  public static String enclosed(Term term) {
    Notation notation = new Notation();
    notation.write(term, true);
    return notation.out.toString();
  }

  private void write(Term term, boolean enclose) {
    switch (term) {
      case Term.Universe universe -> out.append("Set");
      case Term.ScalarType(var scalar) -> out.append(scalar.name().toLowerCase(Locale.ROOT));
      case Term.Local(var variable) -> out.append(variable);
      case Term.Literal literal -> out.append(literal.value());
      case Term.NamedType type when Sizes.isDelayed(type) ->
          write(type.arguments().getFirst(), enclose);
      case Term.NamedType(var name, var arguments) ->
          application(name.display(), arguments, enclose);
      case Term.Call call -> application(call.function().display(), call.arguments(), enclose);
      case Term.Construct construct ->
          application(construct.constructor().display(), Terms.children(construct), enclose);
      case Term.Operate operate
          when operate.operator() == Operator.DELAY || operate.operator() == Operator.FORCE ->
          write(operate.operands().getFirst(), enclose);
      case Term.Operate operate ->
          application(
              operate.operator().name().toLowerCase(Locale.ROOT), operate.operands(), enclose);
      case Term.Apply apply when apply.arguments().isEmpty() -> write(apply.function(), enclose);
      case Term.Apply apply -> application(enclosed(apply.function()), apply.arguments(), enclose);
      case Term.Lambda lambda when lambda.parameters().isEmpty() -> write(lambda.body(), enclose);
      case Term.Lambda lambda ->
          enclosing(
              enclose,
              () -> {
                lambda
                    .parameters()
                    .forEach(
                        parameter -> out.append('\\').append(parameter.variable()).append(" -> "));
                write(lambda.body(), false);
              });
      case Term.Pi pi ->
          enclosing(
              enclose,
              () -> {
                pi.parameters().forEach(this::parameter);
                write(pi.result(), false);
              });
      case Term.Let let ->
          enclosing(
              enclose,
              () -> {
                out.append("let ")
                    .append(let.binder().variable())
                    .append(" : ")
                    .append(of(let.binder().type()));
                out.append(" = ").append(of(let.value())).append(" in ");
                write(let.body(), false);
              });
      default -> out.append("...");
    }
  }

  private void parameter(Binder parameter) {
    if (parameter.variable().name().isEmpty()) {
      write(parameter.type(), parameter.type() instanceof Term.Pi);
    } else {
      out.append('(')
          .append(parameter.variable())
          .append(" : ")
          .append(of(parameter.type()))
          .append(')');
    }
    out.append(" -> ");
  }

  private void application(String head, List<Term> arguments, boolean enclose) {
    enclosing(
        enclose && !arguments.isEmpty(),
        () -> {
          out.append(head);
          for (Term argument : arguments) {
            out.append(' ');
            write(argument, true);
          }
        });
  }

  private void enclosing(boolean enclose, Runnable inside) {
    out.append(enclose ? "(" : "");
    inside.run();
    out.append(enclose ? ")" : "");
  }
}
