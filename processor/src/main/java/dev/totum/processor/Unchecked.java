package dev.totum.processor;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.Verdict;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Works out what counts as unchecked: whatever was refused, and all that rests on it. The kernel
 * knows this only of its own refusals, since a definition that the translator refused reaches it as
 * a signature.
 */
final class Unchecked {
  private final TypedProgram typed;
  private final Translation translation;
  private final IdentityHashMap<Declaration, Element> elements = new IdentityHashMap<>();
  private final Set<Element> refusedMethods = new HashSet<>();
  private final Set<Element> refusedClasses = new HashSet<>();
  private boolean isAllRefused;
  private CheckedProgram rest;

  Unchecked(TypedProgram typed, Translation translation, Verdict verdict) {
    this.typed = typed;
    this.translation = translation;
    this.rest = verdict.checked();
    List<Refusal> refusals = new ArrayList<>(translation.refusals());
    refusals.addAll(translation.untyped());
    if (refusals.isEmpty() && verdict.problems().isEmpty()) {
      return;
    }
    for (Declaration declaration : translation.program().declarations()) {
      translation
          .origins()
          .element(declaration)
          .filter(element -> !Hierarchy.isPlatform(element, typed.elements()))
          .ifPresent(element -> elements.put(declaration, element));
    }
    blame(refusals);
    do {
      rest = rest.without(this::isRefused);
    } while (blameInitialisers());
  }

  /** The functions that passed, as did all that they need. */
  CheckedProgram rest() {
    return rest;
  }

  /** One for each of the user's functions that is unchecked, though none of these is in it. */
  List<Refusal> consequences(List<Refusal> refusals) {
    List<Refusal> consequences = new ArrayList<>();
    for (Holder holder : translation.holders()) {
      for (Name name : holder.functions()) {
        if (!rest.contains(name)
            && translation.program().callable(name) instanceof Declaration.Function function
            && refusals.stream().noneMatch(refusal -> function.span().contains(refusal.span()))) {
          consequences.add(consequence(function));
        }
      }
    }
    return consequences;
  }

  private Refusal consequence(Declaration.Function function) {
    List<Term.Call> calls = new ArrayList<>();
    Terms.forEach(
        function.body(),
        term -> {
          if (term instanceof Term.Call call
              && !call.function().equals(function.name())
              && function.span().contains(call.span())
              && isUnchecked(translation.program().callable(call.function()))) {
            calls.add(call);
          }
        });
    Optional<Term.Call> call = calls.stream().findFirst();
    return new Refusal(
        Code.EFFECT,
        call.map(Term.Call::span).orElse(function.span()),
        "%s counts as unchecked, because %s\nRepair what the other warnings point at."
            .formatted(
                function.name(),
                call.map(found -> "it calls " + found.function())
                    .orElse("a class that it needs was refused")));
  }

  /** A refusal in a checked method concerns that method. Any other concerns the whole class. */
  private void blame(List<Refusal> refusals) {
    Map<Element, Span> places = new HashMap<>();
    for (Element element : elements.values()) {
      if (element instanceof ExecutableElement method && Mark.isChecked(method)) {
        places.put(method, typed.span(method));
      }
      classes(element).forEach(type -> places.put(type, typed.span(type)));
    }
    for (Refusal refusal : refusals) {
      places.entrySet().stream()
          .filter(place -> place.getValue().contains(refusal.span()))
          .min(Comparator.comparingInt(place -> place.getValue().end() - place.getValue().start()))
          .map(Map.Entry::getKey)
          .ifPresentOrElse(
              place -> (place instanceof TypeElement ? refusedClasses : refusedMethods).add(place),
              () -> isAllRefused = true);
    }
  }

  /** No call leads to a static initialiser, but each use of its class waits for it. */
  private boolean blameInitialisers() {
    boolean isNew = false;
    for (Declaration.Function function : translation.program().functions()) {
      if (!rest.contains(function.name())
          && elements.get(function) instanceof VariableElement field) {
        isNew |= refusedClasses.add(Hierarchy.owner(field));
      }
    }
    return isNew;
  }

  private boolean isUnchecked(Declaration.Callable callee) {
    return callee instanceof Declaration.Function
        ? !rest.contains(callee.name())
        : isRefused(callee);
  }

  private boolean isRefused(Declaration declaration) {
    Element element = elements.get(declaration);
    return isAllRefused
        || (element != null
            && (refusedMethods.contains(element)
                || classes(element).anyMatch(refusedClasses::contains)));
  }

  /** The class that an element is or belongs to, and those that it inherits from. */
  private Stream<TypeElement> classes(Element element) {
    TypeElement own = element instanceof TypeElement type ? type : Hierarchy.owner(element);
    return Stream.concat(
        Stream.of(own),
        Hierarchy.supertypes(own.asType(), typed.types()).stream().map(Hierarchy::element));
  }
}
