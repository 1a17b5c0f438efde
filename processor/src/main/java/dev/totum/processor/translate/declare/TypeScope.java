package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;

/** The type parameters of one core declaration. */
public final class TypeScope {
  private final Map<TypeParameterElement, Binder> binders = new LinkedHashMap<>();

  public TypeScope(List<? extends TypeParameterElement> parameters) {
    for (TypeParameterElement parameter : parameters) {
      binders.put(parameter, Binder.of(parameter.getSimpleName().toString(), new Term.Universe()));
    }
  }

  public List<Binder> binders() {
    return List.copyOf(binders.values());
  }

  /** The same parameters with new variables, for another declaration. */
  TypeScope copy() {
    return new TypeScope(List.copyOf(binders.keySet()));
  }

  /** The same variables, as those of another method with as many type parameters. */
  public TypeScope renamed(List<? extends TypeParameterElement> parameters) {
    TypeScope renamed = new TypeScope(List.of());
    for (Binder binder : binders.values()) {
      renamed.binders.put(parameters.get(renamed.binders.size()), binder);
    }
    return renamed;
  }

  Optional<Term> find(Element parameter) {
    return Optional.ofNullable(binders.get(parameter)).map(Binder::use);
  }

  Optional<TypeParameterElement> origin(Variable variable) {
    return binders.entrySet().stream()
        .filter(entry -> entry.getValue().variable().equals(variable))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
