package dev.totum.processor.translate.refine;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypeNames;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.declare.Catalog;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Reads the annotations that are marked {@code @Refinement}, each when it is first named. */
final class DeclaredRefinements {
  private final Catalog catalog;
  private final Collection<Refusal> refusals;
  private final Map<TypeElement, Name> names = new HashMap<>();
  private final List<Refinement> read = new ArrayList<>();

  DeclaredRefinements(Catalog catalog, Collection<Refusal> refusals) {
    this.catalog = catalog;
    this.refusals = refusals;
  }

  List<Refinement> all() {
    return List.copyOf(read);
  }

  Sort sort(TypeElement annotation) {
    Name name = names.get(annotation);
    if (name == null) {
      String id = catalog.program().elements().getBinaryName(annotation).toString();
      name = new Name("@" + id, annotation.getSimpleName().toString());
      names.put(annotation, name);
      catalog.origins().addType(name, annotation);
      read.add(read(name, annotation));
    }
    return new Sort.Named(name);
  }

  /** The data type that it refines, directly or through other refinements. */
  Optional<TypeElement> base(TypeElement annotation) {
    Set<TypeElement> seen = new HashSet<>();
    Optional<TypeElement> type = Optional.of(annotation);
    while (type.filter(Mark.REFINEMENT::isOn).filter(seen::add).isPresent()) {
      type = Mark.REFINEMENT.type(type.get(), "of");
    }
    return type.filter(catalog.rules()::isData);
  }

  /** How patterns are read inside a class. */
  PatternSorts patternsIn(TypeElement type) {
    TypedProgram program = catalog.program();
    var imports = program.type(type).map(written -> written.unit().imports()).orElse(List.of());
    return new PatternSorts(catalog, this, new TypeNames(program.elements(), imports, type));
  }

  private Refinement read(Name name, TypeElement annotation) {
    AnnotationMirror mark = Mark.REFINEMENT.find(annotation).orElseThrow();
    Span span = catalog.program().span(annotation, Mark.REFINEMENT);
    Sort refused = new Sort.Refused();
    Optional<TypeElement> base = base(annotation);
    if (base.isEmpty()) {
      List<Refusal> causes =
          Mark.REFINEMENT
              .type(annotation, "of")
              .filter(Mark::isDataOrCodata)
              .map(catalog.rules()::objections)
              .orElse(List.of());
      String message =
          "@%s does not refine a data type\nGive \"of\" a @Data type, or a refinement of one."
              .formatted(name);
      refusals.addAll(causes.isEmpty() ? List.of(new Refusal(Code.DATA, span, message)) : causes);
      return new Refinement(name, refused, List.of(refused), span);
    }
    Target target = annotation.getAnnotation(Target.class);
    if (target == null || !List.of(target.value()).contains(ElementType.TYPE_USE)) {
      String message =
          "@%s must be an annotation of types\nAdd @Target(ElementType.TYPE_USE).".formatted(name);
      refusals.add(new Refusal(Code.TYPE, span, message));
    }
    Sort whole = new Sorts(catalog).of(base.get(), List.of());
    List<Sort> cases = new ArrayList<>();
    for (String text : Mark.strings(mark, "cases")) {
      try {
        Sort sort = patternsIn(annotation).of(PatternText.pattern(text), base.get().asType());
        cases.add(sort.equals(Sort.ANY) ? whole : sort);
      } catch (Mistake mistake) {
        refusals.add(mistake.in("the case", text, span));
        cases.add(refused);
      }
    }
    TypeElement of = Mark.REFINEMENT.type(annotation, "of").orElseThrow();
    return new Refinement(name, Mark.REFINEMENT.isOn(of) ? sort(of) : whole, cases, span);
  }
}
