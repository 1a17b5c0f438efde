package dev.totum.kernel.calculus;

import dev.totum.kernel.calculus.Expression.Application;
import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.calculus.Expression.Fold;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.calculus.Expression.Sort;
import dev.totum.kernel.calculus.Expression.Unfold;
import dev.totum.kernel.calculus.Expression.Use;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes expressions in ASCII. A variable that would hide another name gets primes. */
public final class CalculusPrinter {
  private final StringBuilder out = new StringBuilder();
  private final Map<Variable, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Variable> used = new HashSet<>();

  private CalculusPrinter() {}

  public static String definition(Defined defined) {
    return "let "
        + defined.name()
        + " : "
        + print(defined.type())
        + "\n  = "
        + print(defined.value());
  }

  static String print(Expression expression) {
    CalculusPrinter printer = new CalculusPrinter();
    printer.survey(expression);
    printer.write(expression);
    return printer.out.toString();
  }

  private void survey(Expression expression) {
    switch (expression) {
      case Sort sort -> {}
      case Use use -> used.add(use.variable());
      case Defined defined -> taken.add(defined.name());
      case Application(var function, var argument) ->
          List.of(function, argument).forEach(this::survey);
      case Binding binding -> List.of(binding.type(), binding.body()).forEach(this::survey);
      case Fold(var type, var value) -> List.of(type, value).forEach(this::survey);
      case Unfold(var value) -> survey(value);
    }
  }

  private void write(Expression expression) {
    switch (expression) {
      case Sort sort -> out.append(sort.isKind() ? "Kind" : "*");
      case Use(var variable) -> out.append(names.getOrDefault(variable, variable.toString()));
      case Defined defined -> out.append(defined.name());
      case Binding binding -> binding(binding);
      case Application(var function, var argument) -> {
        enclosed(function, function instanceof Binding);
        argument(argument);
      }
      case Fold(var type, var value) -> {
        out.append("fold [");
        write(type);
        out.append(']');
        argument(value);
      }
      case Unfold(var value) -> {
        out.append("unfold");
        argument(value);
      }
    }
  }

  private void binding(Binding binding) {
    if (binding.quantifier() == Quantifier.PI && !used.contains(binding.variable())) {
      enclosed(binding.type(), binding.type() instanceof Binding);
      out.append(" -> ");
      write(binding.body());
      return;
    }
    String name = binding.variable().name().isEmpty() ? "x" : binding.variable().name();
    while (taken.contains(name)) {
      name += "'";
    }
    out.append(
            switch (binding.quantifier()) {
              case LAMBDA -> "\\(";
              case PI -> "(";
              case MU -> "mu (";
            })
        .append(name)
        .append(" : ");
    write(binding.type());
    out.append(") -> ");
    taken.add(name);
    String hidden = names.put(binding.variable(), name);
    write(binding.body());
    names.compute(binding.variable(), (variable, own) -> hidden);
    taken.remove(name);
  }

  private void argument(Expression argument) {
    out.append(' ');
    enclosed(
        argument,
        !(argument instanceof Sort || argument instanceof Use || argument instanceof Defined));
  }

  private void enclosed(Expression expression, boolean enclose) {
    out.append(enclose ? "(" : "");
    write(expression);
    out.append(enclose ? ")" : "");
  }
}
