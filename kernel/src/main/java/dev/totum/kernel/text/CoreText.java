package dev.totum.kernel.text;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.Kernel;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.domain.Domain;
import dev.totum.kernel.domain.Domains;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.explicit.CorePrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes declarations as a text, with what is derived for the partial functions among them. */
public final class CoreText {
  private final Program program;
  private final List<Declaration> roots;
  private final Limits limits;
  private final StringBuilder notes = new StringBuilder();

  private CoreText(Program program, List<Declaration> roots, Limits limits) {
    this.program = program;
    this.roots = roots;
    this.limits = limits;
  }

  public static String of(CheckedProgram checked, List<Declaration> roots, Limits limits) {
    CoreText text = new CoreText(checked.program(), roots, limits);
    List<Declaration.Function> partial =
        checked.groups().stream()
            .flatMap(List::stream)
            .filter(function -> function.partial() && roots.contains(function))
            .toList();
    List<Domain> domains = partial.isEmpty() ? List.of() : text.checking(text.derive(partial));
    return text.print(domains) + text.notes;
  }

  private Map<Name, Domain> derive(List<Declaration.Function> functions) {
    Domains domains = Kernel.domains(program, Effects.of(program, limits), limits);
    Map<Name, Domain> derived = new LinkedHashMap<>();
    for (Declaration.Function function : functions) {
      Domain domain = domains.of(function);
      if (domain.declarations().isEmpty()) {
        note(
            function.name()
                + " has no domain predicate: "
                + Explanations.of(domain.obstacle().orElseThrow()));
      } else {
        derived.put(function.name(), domain);
      }
    }
    return derived;
  }

  /**
   * Those with which the text checks again. A version repeats the calls of its function, but not
   * the reasons why the conditions of those calls hold.
   */
  private List<Domain> checking(Map<Name, Domain> derived) {
    List<Domain> kept = new ArrayList<>(derived.values());
    if (!kept.isEmpty() && errors(kept) > 0) {
      int anyway = errors(List.of());
      derived.forEach(
          (function, domain) -> {
            if (errors(List.of(domain)) > anyway) {
              kept.remove(domain);
              note(
                  "The domain predicate of "
                      + function
                      + " is left out: it calls what has conditions or refinements");
            }
          });
    }
    return kept;
  }

  private int errors(List<Domain> domains) {
    return TextChecker.check(new Source("", print(domains)), limits).errors().size();
  }

  private String print(List<Domain> domains) {
    Set<Declaration> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Declaration> derived =
        domains.stream()
            .flatMap(domain -> domain.declarations().stream())
            .filter(seen::add)
            .toList();
    return CorePrinter.print(
        program.with(derived), Stream.concat(roots.stream(), derived.stream()).toList());
  }

  private void note(String text) {
    notes.append("-- ").append(text.replaceAll("\\R", " ")).append('\n');
  }
}
