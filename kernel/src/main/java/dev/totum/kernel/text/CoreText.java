package dev.totum.kernel.text;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.Kernel;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.domain.Domain;
import dev.totum.kernel.domain.Domains;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.explicit.CorePrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes declarations as a text, with what is derived for the partial functions among them. */
public final class CoreText {
  private CoreText() {}

  public static String of(CheckedProgram checked, List<Declaration> roots, Limits limits) {
    Program program = checked.program();
    List<Declaration.Function> partial =
        roots.stream()
            .flatMap(
                root ->
                    root instanceof Declaration.Function function
                        ? Stream.of(function)
                        : Stream.empty())
            .filter(function -> function.partial() && checked.contains(function.name()))
            .toList();
    String plain = CorePrinter.print(program, roots);
    if (partial.isEmpty()) {
      return plain;
    }
    Domains domains = Kernel.domains(program, Effects.of(program, limits), limits);
    Set<Declaration> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Declaration> derived = new ArrayList<>();
    StringBuilder notes = new StringBuilder();
    for (Declaration.Function function : partial) {
      Domain domain = domains.of(function);
      domain.declarations().stream().filter(seen::add).forEach(derived::add);
      if (domain.declarations().isEmpty()) {
        notes.append(
            note(
                function.name()
                    + " has no domain predicate: "
                    + Explanations.of(domain.obstacle().orElseThrow())));
      }
    }
    String whole =
        CorePrinter.print(
            program.with(derived), Stream.concat(roots.stream(), derived.stream()).toList());
    // A version repeats the calls of its function, but not the reasons why their claims hold.
    if (!derived.isEmpty()
        && errors(whole, limits) > 0
        && errors(whole, limits) > errors(plain, limits)) {
      return plain
          + notes
          + note(
              "The domain predicates are left out: they call functions whose conditions they do not"
                  + " state.");
    }
    return whole + notes;
  }

  private static int errors(String text, Limits limits) {
    return TextChecker.check(new Source("", text), limits).errors().size();
  }

  private static String note(String text) {
    return "-- " + text.replaceAll("\\R", " ") + "\n";
  }
}
