package dev.totum.processor.report;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.UserSources;
import dev.totum.processor.translate.Translation;
import dev.totum.processor.translate.declare.Signatures;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * What one round of processing found.
 *
 * @param checked the functions that passed, as did all that they need
 * @param refusals the errors as the user reads them, or as warnings
 */
public record Round(
    TypedProgram typed,
    UserSources sources,
    Translation translation,
    Verdict verdict,
    CheckedProgram checked,
    List<Refusal> refusals) {
  Program program() {
    return translation.program();
  }

  /** Empty for what the JDK declares, and for what nobody wrote. */
  Optional<Element> element(Declaration declaration) {
    return translation
        .origins()
        .element(declaration)
        .filter(element -> !Hierarchy.isPlatform(element, typed.elements()));
  }

  /** The same in every round, and for each use of a member. */
  String id(Element element) {
    if (element instanceof TypeElement type) {
      return typed.elements().getBinaryName(type).toString();
    }
    return Signatures.id(element, translation.origins());
  }

  Report.Place place(Element element) {
    Span span = typed.span(element);
    if (sources.named(span.source()).isPresent()) {
      return new Report.Place(Places.of(span, sources).file(), Places.lineOfName(span, sources));
    }
    String outermost = id(typed.elements().getOutermostTypeElement(element));
    return new Report.Place(outermost.replace('.', '/') + ".class", 0);
  }

  int line(Span span) {
    return Places.of(span, sources).line();
  }
}
