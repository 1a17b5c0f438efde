package dev.totum.processor.translate.contract;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/** What Java requires of some type parameters, which the core's binders do not say. */
record Bounds(Map<Variable, List<Term>> byParameter) {
  static final Bounds NONE = new Bounds(Map.of());

  /** Of a method or a record, whose type parameters are the first of the binders. */
  static Bounds of(Element declaration, List<Binder> binders, CoreTypes types) {
    List<TypeParameterElement> parameters = new ArrayList<>();
    if (!(declaration instanceof TypeElement) && !Hierarchy.isStatic(declaration)) {
      parameters.addAll(Hierarchy.owner(declaration).getTypeParameters());
    }
    if (declaration instanceof Parameterizable generic) {
      parameters.addAll(generic.getTypeParameters());
    }
    TypeScope scope = new TypeScope(parameters);
    TypeSubstitution renaming =
        TypeSubstitution.of(scope.binders(), Terms.uses(binders.subList(0, parameters.size())));
    Map<Variable, List<Term>> bounds = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      bounds.put(
          binders.get(i).variable(),
          parameters.get(i).getBounds().stream()
              .map(bound -> renaming.apply(types.translate(bound, scope)))
              .toList());
    }
    return new Bounds(bounds);
  }

  List<Term> on(Variable parameter) {
    return byParameter.getOrDefault(parameter, List.of());
  }
}
