package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.read.UserSources;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Moves a refusal of library code, which has no lines to show, to the user's call that leads there.
 */
public final class LibraryPlaces {
  private final UserSources sources;
  private final Program program;

  public LibraryPlaces(UserSources sources, Program program) {
    this.sources = sources;
    this.program = program;
  }

  public Refusal relocate(Refusal refusal) {
    String source = refusal.span().source();
    if (source.isEmpty() || isUsers(refusal.span())) {
      return refusal;
    }
    String file = fileName(refusal.span());
    return new Refusal(
            refusal.code(), callInto(refusal.span()).orElse(Span.NONE), refusal.message())
        .because("This is in the compiled class " + file + ", which checked code uses from here.");
  }

  /** Searches outwards from the user's calls, and remembers which of them each path began with. */
  private Optional<Span> callInto(Span target) {
    Map<Name, Span> reached = new LinkedHashMap<>();
    Deque<Declaration.Function> pending = new ArrayDeque<>();
    program.functions().stream().filter(function -> isUsers(function.span())).forEach(pending::add);
    while (!pending.isEmpty()) {
      Declaration.Function caller = pending.remove();
      Span origin = reached.get(caller.name());
      if (origin != null && caller.span().contains(target)) {
        return Optional.of(origin);
      }
      Terms.forEach(
          caller.body(),
          term -> {
            if (term instanceof Term.Call call
                && reached.putIfAbsent(
                        call.function(),
                        isUsers(call.span()) || origin == null ? call.span() : origin)
                    == null
                && program.callable(call.function()) instanceof Declaration.Function callee) {
              pending.add(callee);
            }
          });
    }
    // What the translator refused has no body, and so no span; its name starts with its class.
    String file = fileName(target).replace(".class", "");
    return reached.entrySet().stream()
        .filter(entry -> entry.getKey().id().matches("(.*\\.)?" + Pattern.quote(file) + "[#$].*"))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private boolean isUsers(Span span) {
    return sources.named(span.source()).isPresent();
  }

  private static String fileName(Span span) {
    return span.source().substring(span.source().lastIndexOf('/') + 1);
  }
}
