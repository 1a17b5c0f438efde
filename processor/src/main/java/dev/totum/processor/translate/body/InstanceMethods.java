package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.origin.FunctionalInterfaces;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.Overrides;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Calls instance methods. Those of a data type are functions of {@code this}, by cases. */
record InstanceMethods(Body body) {
  private static final String CALLED = "Checked code calls this method.";

  /** Empty if the method is neither a data type's nor a function's, and so at best the JDK's. */
  Optional<Atom> invoke(
      ExecutableElement method, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Atom receiver = body.atBound(arguments.getFirst());
    if (CoreTypes.componentOf(receiver.type()).isPresent()
        && method.getSimpleName().contentEquals("clone")) {
      return Optional.of(new ArrayValues(body).copy(receiver, tree));
    }
    if (receiver.type() instanceof NamedType lazy
        && lazy.name().equals(Sizes.DELAYED)
        && method.getSimpleName().contentEquals("get")) {
      return Optional.of(
          new Operators(body).operate(Operator.FORCE, lazy.arguments().getFirst(), receiver));
    }
    return new DataValues(body)
        .component(receiver, method, tree)
        .or(() -> apply(method, arguments, tree))
        .or(() -> invokeChecked(method, arguments, expected, tree))
        .or(
            () ->
                inherited(method)
                    .flatMap(found -> body.library().invoke(found, arguments, expected, tree)));
  }

  /**
   * Sends each constructor whose values override the method to the override, and goes on for the
   * others.
   */
  void dispatch(ExecutableElement method, List<Atom> arguments, Tree tree) {
    Overrides overrides = body.catalog().overrides();
    Flow flow = body.flow();
    Atom self = arguments.getFirst();
    body.library().requireNonNull(self, tree);
    Map<ExecutableElement, Set<Element>> overriders = new LinkedHashMap<>();
    TypeElement owner = Hierarchy.owner(method);
    if (owner.getNestingKind() != NestingKind.ANONYMOUS) {
      for (Element constructor : Overrides.constructors(owner)) {
        overrides
            .implementation(method, overrides.classOf(constructor))
            .filter(found -> !found.equals(method))
            .ifPresent(
                found ->
                    overriders.computeIfAbsent(found, key -> new HashSet<>()).add(constructor));
      }
    }
    overriders.forEach(
        (override, constructors) -> {
          Target next = flow.target("next");
          body.patterns().constructors(self, constructors, tree, next);
          body.exits().get(Exits.RETURN).accept(invokeOverride(override, arguments, tree));
          flow.enter(next);
        });
  }

  private Atom invokeOverride(ExecutableElement override, List<Atom> arguments, Tree tree) {
    TypeElement owner = Hierarchy.owner(override);
    boolean own = body.catalog().program().method(override).isPresent();
    return new DataValues(body)
        .component(arguments.getFirst(), override, tree)
        .orElseGet(
            () ->
                own
                        && (owner.getNestingKind() == NestingKind.ANONYMOUS
                            || body.catalog().rules().isData(owner))
                    ? body.calls().call(body.catalog().checked(override, ""), arguments, null, tree)
                    : body.calls().invoke(override, arguments, null, tree));
  }

  private Optional<Atom> invokeChecked(
      ExecutableElement method, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Catalog catalog = body.catalog();
    TypeElement owner = Hierarchy.owner(method);
    if (catalog.program().method(method).isEmpty()
        || !(owner.getNestingKind() == NestingKind.ANONYMOUS || catalog.rules().isData(owner))) {
      return Optional.empty();
    }
    boolean marked =
        Mark.isFun(method)
            || catalog.overrides().overriddenBy(method).stream().anyMatch(Mark::isFun);
    if (!marked && inherited(method).isEmpty() && !isAccessorEverywhere(method)) {
      return Optional.empty();
    }
    return Optional.of(
        body.calls()
            .call(catalog.checked(method, marked ? "" : CALLED), arguments, expected, tree));
  }

  /** A method of a sealed interface that each record implements with a component has no code. */
  private boolean isAccessorEverywhere(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && Hierarchy.leaves(Hierarchy.owner(method)).stream()
            .allMatch(leaf -> DataValues.isAccessor(method, leaf));
  }

  /** The method of Object or Comparable that this one overrides. */
  Optional<ExecutableElement> inherited(ExecutableElement method) {
    TypeElement owner = Hierarchy.owner(method);
    Elements elements = body.catalog().program().elements();
    if (Hierarchy.isPlatform(method, elements)) {
      return Optional.empty();
    }
    return Stream.of(Observed.values())
        .map(body.catalog().observers()::method)
        .filter(found -> found.getSimpleName().equals(method.getSimpleName()))
        .filter(
            found ->
                FunctionalInterfaces.isMethodOfObject(method)
                    || elements.overrides(method, found, owner))
        .findFirst();
  }

  /** Calls a function value, if the method is that of a functional interface. */
  private Optional<Atom> apply(ExecutableElement method, List<Atom> arguments, Tree tree) {
    TypeElement owner = Hierarchy.owner(method);
    if (!body.catalog().typeDeclarations().functionalMethod(owner).equals(Optional.of(method))
        || !(body.atBound(arguments.getFirst()).type() instanceof NamedType receiver)) {
      return Optional.empty();
    }
    body.catalog().applications().note(method);
    Term type =
        body.types()
            .asSuper(receiver, body.types().name(owner))
            .map(Term.class::cast)
            .orElseGet(
                () -> body.translate(body.catalog().program().types().erasure(owner.asType())));
    return Optional.of(
        body.calls()
            .apply(arguments.getFirst().as(type), arguments.subList(1, arguments.size()), tree));
  }
}
