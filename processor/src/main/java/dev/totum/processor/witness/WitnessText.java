package dev.totum.processor.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.witness.Picture;
import dev.totum.kernel.witness.Spread;
import dev.totum.kernel.witness.Witness;
import dev.totum.processor.diagnostics.JavaSyntax;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;

/** Shows a call that never ends. It comes first, in a form that can be pasted into a test. */
record WitnessText(Program program, JavaHost host) {
  private static final String INTRODUCTION = "This call never ends: ";

  /** Of a longer chain, the middle is left out. */
  private static final int MOST_CALLS = 6;

  private static final int WIDEST = 100;
  private static final int LONGEST_CALL = 240;

  List<String> lines(Witness witness) {
    List<String> lines = new ArrayList<>();
    switch (witness) {
      case Witness.Recursion recursion -> recursion(recursion.calls(), lines);
      case Witness.Loop loop -> {
        lines.add(INTRODUCTION + call(loop.start()));
        lines.add("  " + loop(loop));
      }
    }
    return lines;
  }

  private void recursion(List<Witness.Call> calls, List<String> lines) {
    int again = calls.indexOf(calls.getLast());
    List<String> chain = new ArrayList<>();
    List<Picture> shown = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      if (calls.size() <= MOST_CALLS
          || i == 0
          || i == again
          || i == again + 1
          || i == calls.size() - 1) {
        String call = call(calls.get(i));
        chain.add(
            i == 0 || call.length() <= LONGEST_CALL ? call : calls.get(i).function() + "(...)");
        shown.addAll(calls.get(i).arguments());
      } else if (!chain.getLast().equals("...")) {
        chain.add("...");
      }
    }
    String whole = INTRODUCTION + String.join(" -> ", chain);
    if (whole.length() <= WIDEST) {
      lines.add(whole);
    } else {
      lines.add(INTRODUCTION + chain.getFirst());
      chain.stream().skip(1).forEach(call -> lines.add("  -> " + call));
    }
    if (shown.stream().anyMatch(WitnessText::holdsAny)) {
      lines.add("  " + ValueText.ANY + " changes from call to call, but never so that it ends");
    }
  }

  private static String loop(Witness.Loop loop) {
    List<String> same = new ArrayList<>();
    List<String> changing = new ArrayList<>();
    for (Witness.Binding binding : loop.state()) {
      if (binding.name().isEmpty()) {
        continue;
      }
      if (binding.value() instanceof Picture.Any any) {
        changing.add(binding.name() + parity(any.spread()));
      } else {
        same.add(binding.name() + " = " + ValueText.of(binding.value()));
      }
    }
    String rounds = loop.period() == 1 ? "in every round" : "every " + loop.period() + " rounds";
    String returns =
        "the loop comes back to %s %s"
            .formatted(same.isEmpty() ? "the same state" : String.join(", ", same), rounds);
    if (changing.isEmpty()) {
      return returns;
    }
    String names = JavaSyntax.enumeration(changing);
    return same.isEmpty()
        ? "the loop changes " + names + ", but never so that it ends"
        : returns + ", whatever becomes of " + names;
  }

  private static String parity(Spread spread) {
    return spread.bits() == 0 ? "" : spread.residue() % 2 == 0 ? " (always even)" : " (always odd)";
  }

  private static boolean holdsAny(Picture picture) {
    return switch (picture) {
      case Picture.Any any -> true;
      case Picture.Built built -> built.fields().stream().anyMatch(WitnessText::holdsAny);
      case Picture.Container inside -> inside.parts().stream().anyMatch(WitnessText::holdsAny);
      default -> false;
    };
  }

  private String call(Witness.Call call) {
    Name function = call.function();
    Optional<ExecutableElement> found = host.method(function);
    if (found.isEmpty()) {
      return function.display();
    }
    ExecutableElement method = found.get();
    List<Picture> arguments = call.arguments();
    int receivers = arguments.size() - method.getParameters().size();
    List<Binder> parameters = program.callable(function).parameters();
    boolean overloaded = isOverloaded(method);
    List<String> written = new ArrayList<>();
    for (int i = receivers; i < arguments.size(); i++) {
      Term type = parameters.get(parameters.size() - arguments.size() + i).type();
      written.add(
          (overloaded ? cast(type, arguments.get(i)) : "") + ValueText.of(arguments.get(i)));
    }
    String name =
        receivers == 0
            ? function.display()
            : ValueText.of(arguments.getFirst()) + "." + method.getSimpleName();
    return name + "(" + String.join(", ", written) + ")";
  }

  /** Without it, Java could pick another method of the same name. */
  private static String cast(Term type, Picture argument) {
    if (!(type instanceof Term.NamedType named)) {
      return "";
    }
    boolean same =
        switch (argument) {
          case Picture.Built built -> built.constructor().result().name().equals(named.name());
          case Picture.Container container -> container.kind().equals(named.name().display());
          case Picture.Plain plain ->
              plain.value() instanceof String && named.name().display().equals("String");
          default -> false;
        };
    return same ? "" : "(" + JavaSyntax.type(withIntegers(type)) + ") ";
  }

  private static Term withIntegers(Term type) {
    return switch (type) {
      case Term.Local variable -> new Term.NamedType(Name.of("Integer"), List.of());
      case Term.NamedType(var name, var arguments) ->
          new Term.NamedType(name, arguments.stream().map(WitnessText::withIntegers).toList());
      default -> type;
    };
  }

  private boolean isOverloaded(ExecutableElement method) {
    return ElementFilter.methodsIn(Hierarchy.owner(method).getEnclosedElements()).stream()
        .anyMatch(
            other ->
                !other.equals(method)
                    && other.getSimpleName().equals(method.getSimpleName())
                    && other.getParameters().size() == method.getParameters().size());
  }
}
