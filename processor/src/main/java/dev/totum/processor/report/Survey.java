package dev.totum.processor.report;

import dev.totum.kernel.Uses;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.JavaSyntax;
import dev.totum.processor.diagnostics.LibraryPlaces;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.UserSources;
import dev.totum.processor.translate.declare.Signatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Makes the report of one round. */
final class Survey {
  private final Round round;
  private final Evidence evidence;
  private final Groups groups;
  private final Uses uses;

  /** Where something is wrong. Under -Atotum.warn there are also warnings for what follows. */
  private final Set<Span> faulty = new HashSet<>();

  /** The declaration is absent for a trusted method that nothing calls. */
  private record Subject(Element element, Optional<Declaration.Callable> declaration) {}

  private final Map<String, Subject> subjects = new LinkedHashMap<>();

  Survey(Round round) {
    this.round = round;
    evidence = new Evidence(round);
    groups = new Groups(round, evidence);
    uses = new Uses(round.program());
    round.translation().refusals().forEach(refusal -> faulty.add(refusal.span()));
    round.verdict().problems().forEach(problem -> faulty.add(problem.span()));
    for (Declaration declaration : round.program().declarations()) {
      if (declaration instanceof Declaration.Callable callable) {
        round
            .element(callable)
            .filter(element -> isWorthListing(element, callable))
            .ifPresent(
                e -> subjects.putIfAbsent(round.id(e), new Subject(e, Optional.of(callable))));
      }
    }
    round.typed().roots().stream()
        .flatMap(root -> Hierarchy.withMembers(root).stream())
        .flatMap(type -> type.getEnclosedElements().stream())
        .filter(Mark.TRUSTED::isOn)
        .forEach(
            method ->
                subjects.putIfAbsent(round.id(method), new Subject(method, Optional.empty())));
  }

  /** Constants, constructors and overrides are checked unasked, and mostly say nothing. */
  private boolean isWorthListing(Element element, Declaration.Callable callable) {
    return (element instanceof ExecutableElement method && Mark.isChecked(method))
        || Mark.TRUSTED.isOn(element)
        || groups.of(round.id(element)).isPresent()
        || (callable instanceof Declaration.Function && !round.checked().contains(callable.name()));
  }

  Report report() {
    Assumptions found = new Assumptions(round, uses);
    subjects.values().forEach(subject -> found.note(subject.element()));
    List<Report.Assumption> assumptions = found.all(subjects.keySet());
    Map<String, List<String>> restsOn = new HashMap<>();
    for (Report.Assumption assumption : assumptions) {
      for (Report.Dependent dependent : assumption.dependents()) {
        restsOn.computeIfAbsent(dependent.function(), id -> new ArrayList<>()).add(assumption.id());
      }
    }
    List<Report.Function> functions = new ArrayList<>();
    subjects.forEach(
        (id, subject) -> functions.add(function(id, subject, restsOn.getOrDefault(id, List.of()))));
    return new Report(
        Report.VERSION,
        round.refusals().isEmpty() && round.translation().untyped().isEmpty(),
        functions,
        subjects.keySet().stream().flatMap(id -> groups.of(id).stream()).distinct().toList(),
        assumptions,
        faults(
            round.refusals().stream()
                .map(new LibraryPlaces(round.sources(), round.program())::relocate)
                .toList(),
            round.sources()));
  }

  static List<Report.Fault> faults(List<Refusal> refusals, UserSources sources) {
    return refusals.stream()
        .distinct()
        .map(r -> new Report.Fault(Json.word(r.code()), Places.of(r.span(), sources), r.message()))
        .toList();
  }

  private record Ruling(Report.Verdict verdict, String reason) {}

  private Report.Function function(String id, Subject subject, List<String> restsOn) {
    Element element = subject.element();
    Optional<Name> name = subject.declaration().map(Declaration::name);
    Ruling ruling =
        Mark.TRUSTED.isOn(element) && !Mark.FUN.isOn(element)
            ? new Ruling(
                Report.Verdict.TRUSTED, assumed(subject) + ": " + Assumptions.promise(element))
            : rule(id, element, subject.declaration().orElseThrow());
    return new Report.Function(
        id,
        Signatures.display(element),
        signature(element),
        round.place(element),
        subject.declaration().filter(Proofs::isLemma).isPresent(),
        ruling.verdict(),
        ruling.reason(),
        name.filter(round.checked()::contains).map(evidence::sizes).orElse(List.of()),
        name.map(evidence::loops).orElse(List.of()),
        restsOn.stream().sorted().toList());
  }

  private static String assumed(Subject subject) {
    List<String> claims =
        subject.declaration().stream()
            .flatMap(declaration -> Contract.of(declaration).ensures().stream())
            .map(Contract.Clause::text)
            .distinct()
            .toList();
    return "It is assumed to end"
        + (claims.isEmpty() ? "" : " and to meet " + JavaSyntax.enumeration(claims));
  }

  private Ruling rule(String id, Element element, Declaration.Callable callable) {
    Span span = round.typed().span(element);
    Optional<Refusal> own =
        round.refusals().stream()
            .filter(refusal -> span.contains(refusal.span()) && faulty.contains(refusal.span()))
            .min(Comparator.comparingInt(refusal -> refusal.span().start()));
    if (own.isPresent()) {
      return new Ruling(
          Report.Verdict.REFUSED, own.get().message().lines().findFirst().orElse("") + ".");
    }
    if (!(callable instanceof Declaration.Function function)
        || !round.checked().contains(callable.name())) {
      return new Ruling(Report.Verdict.UNCHECKED, whyUnchecked(callable, span));
    }
    if (function.partial()) {
      return new Ruling(Report.Verdict.PARTIAL, "It is marked @Partial, so it need not end.");
    }
    boolean codata =
        function.result() instanceof Term.NamedType result
            && (Sizes.isDelayed(result)
                || (round.program().type(result.name()) instanceof Declaration.DataType data
                    && data.coinductive()));
    Report.Group group = groups.of(id).orElse(new Report.Group(List.of(), List.of()));
    List<String> names =
        group.functions().stream()
            .map(member -> Objects.requireNonNull(subjects.get(member)).element())
            .map(Signatures::display)
            .toList();
    return new Ruling(
        Report.Verdict.TOTAL,
        Reasons.ofTotal(names, group.calls(), evidence.loops(function.name()), codata));
  }

  private String whyUnchecked(Declaration.Callable callable, Span span) {
    if (round.translation().untyped().stream().anyMatch(untyped -> span.contains(untyped.span()))) {
      return "It has a Java error, or needs generated code to compile.";
    }
    return uses.of(callable).stream()
        .filter(used -> !used.name().equals(callable.name()) && isUnchecked(used))
        .findFirst()
        .map(used -> "It calls " + used.name() + ", which did not pass.")
        .orElse("A class that it needs was refused.");
  }

  private boolean isUnchecked(Declaration used) {
    return used instanceof Declaration.Callable
        && !round.checked().contains(used.name())
        && round
            .element(used)
            .filter(e -> !Mark.TRUSTED.isOn(e) && subjects.containsKey(round.id(e)))
            .isPresent();
  }

  private static String signature(Element element) {
    String name = Signatures.display(element);
    return element instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(parameter -> simple(parameter.asType()) + " " + parameter.getSimpleName())
            .collect(Collectors.joining(", ", name + "(", ")"))
        : name;
  }

  private static String simple(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> simple(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        yield Hierarchy.element(type).getSimpleName()
            + (arguments.isEmpty()
                ? ""
                : arguments.stream()
                    .map(Survey::simple)
                    .collect(Collectors.joining(", ", "<", ">")));
      }
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        TypeMirror upper = wildcard.getExtendsBound();
        TypeMirror lower = wildcard.getSuperBound();
        yield upper != null
            ? "? extends " + simple(upper)
            : lower != null ? "? super " + simple(lower) : "?";
      }
      default ->
          type.getKind().isPrimitive()
              ? type.getKind().name().toLowerCase(Locale.ROOT)
              : type.toString();
    };
  }
}
