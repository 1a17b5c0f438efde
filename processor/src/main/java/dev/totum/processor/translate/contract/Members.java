package dev.totum.processor.translate.contract;

import static dev.totum.processor.translate.contract.Numbers.BOOLEAN;
import static dev.totum.processor.translate.contract.Numbers.EXACT;
import static dev.totum.processor.translate.contract.Numbers.operate;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Translates the calls, constructors, components and constants in a string. */
final class Members {
  private final Values values;
  private final Scope scope;
  private final Catalog catalog;

  Members(Values values) {
    this.values = values;
    this.scope = values.scope();
    this.catalog = scope.catalog;
  }

  Atom create(NewClassTree creation, @Nullable Term hint) {
    TypeElement record =
        scope
            .lookup
            .type(creation.getIdentifier())
            .filter(type -> type.getKind() == ElementKind.RECORD && catalog.rules().isData(type))
            .orElseThrow(
                () -> new Invalid(creation.getIdentifier() + " is no record of a data type"));
    Map<Boolean, List<ExecutableElement>> canonical =
        ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
            .collect(
                Collectors.partitioningBy(catalog.program().elements()::isCanonicalConstructor));
    for (ExecutableElement chosen : canonical.getOrDefault(true, List.of())) {
      rivals().requireNone(chosen, canonical.getOrDefault(false, List.of()), creation);
    }
    record.getRecordComponents().forEach(each -> scope.variance.requireExact(each.asType(), each));
    return construct(record, creation.getArguments(), hint);
  }

  private Atom construct(
      Element element, List<? extends ExpressionTree> arguments, @Nullable Term hint) {
    Declaration.Constructor constructor = catalog.typeDeclarations().constructor(element);
    var all = Stream.concat(constructor.parameters().stream(), constructor.fields().stream());
    Bounds bounds = Bounds.of(element, constructor.parameters(), catalog.types());
    var use =
        new Fitting(scope).apply(all.toList(), bounds, constructor.result(), null, arguments, hint);
    return new Atom(
        new Term.Construct(constructor.name(), use.types(), use.values(), Span.NONE), use.result());
  }

  Atom select(MemberSelectTree select) {
    String name = select.getIdentifier().toString();
    Optional<TypeElement> type = qualifier(select.getExpression());
    if (type.isPresent()) {
      return constant(scope.lookup.members(type.get(), name, VariableElement.class))
          .orElseThrow(() -> new Invalid(select + " is not a constant"));
    }
    Atom receiver = values.of(select.getExpression(), null);
    return component(receiver, name)
        .or(() -> length(receiver, name))
        .orElseThrow(() -> new Invalid(select.getExpression() + " has no component " + name));
  }

  Atom call(MethodInvocationTree call, @Nullable Term hint) {
    if (call.getMethodSelect() instanceof IdentifierTree name) {
      Atom self = scope.variable("this").orElse(null);
      return Optional.ofNullable(call.getArguments().isEmpty() ? self : null)
          .flatMap(owner -> component(owner, name.getName().toString()))
          .orElseGet(
              () ->
                  invoke(
                      scope.lookup.members(name.getName(), ExecutableElement.class),
                      self,
                      call,
                      hint));
    }
    MemberSelectTree select = (MemberSelectTree) call.getMethodSelect();
    String name = select.getIdentifier().toString();
    Optional<TypeElement> type = qualifier(select.getExpression());
    if (type.isPresent()) {
      return invoke(
          scope.lookup.members(type.get(), name, ExecutableElement.class), null, call, hint);
    }
    Atom receiver = values.of(select.getExpression(), null);
    Optional<Atom> simple =
        call.getArguments().isEmpty()
            ? component(receiver, name).or(() -> length(receiver, name))
            : Optional.empty();
    if (simple.isPresent()) {
      return simple.get();
    }
    Optional<TypeElement> owner = catalog.types().element(receiver.type());
    Optional<ExecutableElement> functional =
        owner
            .flatMap(catalog.typeDeclarations()::functionalMethod)
            .filter(method -> method.getSimpleName().contentEquals(name));
    if (functional.isPresent()) {
      scope.variance.requireExactCall(memberType(functional.get(), owner.orElseThrow()), call);
      return apply(receiver, call);
    }
    return invoke(
        owner
            .map(found -> scope.lookup.members(found, name, ExecutableElement.class))
            .orElse(List.of()),
        receiver,
        call,
        hint);
  }

  private ExecutableType memberType(ExecutableElement method, TypeElement owner) {
    return (ExecutableType)
        catalog.program().types().asMemberOf((DeclaredType) owner.asType(), method);
  }

  private Atom apply(Atom function, MethodInvocationTree call) {
    Term.Pi arrow = catalog.typeDeclarations().arrow(function.type()).orElseThrow();
    var use =
        new Fitting(scope)
            .apply(
                arrow.parameters(), Bounds.NONE, arrow.result(), null, call.getArguments(), null);
    return new Atom(
        new Term.Apply(function.as(arrow).term(), use.values(), Span.NONE), use.result());
  }

  /** Takes the overload that fits. */
  private Atom invoke(
      List<ExecutableElement> named,
      @Nullable Atom receiver,
      MethodInvocationTree call,
      @Nullable Term hint) {
    Invalid failure =
        new Invalid(
            named.isEmpty()
                ? "no method here is called " + call.getMethodSelect()
                : call.getMethodSelect()
                    + " is neither @Fun nor @Partial, so nothing is known of it");
    List<Atom> fitting = new ArrayList<>();
    for (ExecutableElement method : named) {
      if (!isChecked(method)
          || (receiver == null && !Hierarchy.isStatic(method))
          || named.stream().anyMatch(other -> isOverriddenBy(method, other))) {
        continue;
      }
      try {
        Signature callee = catalog.checked(method, "");
        var use =
            new Fitting(scope)
                .apply(
                    callee.parameters(),
                    Bounds.of(method, callee.parameters(), catalog.types()),
                    callee.result(),
                    Hierarchy.isStatic(method) ? null : receiver,
                    call.getArguments(),
                    hint);
        scope.variance.requireExactCall((ExecutableType) method.asType(), call);
        rivals()
            .requireNone(method, named.stream().filter(each -> !isChecked(each)).toList(), call);
        List<Term> all = Stream.concat(use.types().stream(), use.values().stream()).toList();
        fitting.add(new Atom(new Term.Call(callee.name(), all, Span.NONE), use.result()));
      } catch (Invalid invalid) {
        failure = invalid;
      }
    }
    if (fitting.size() > 1) {
      throw new Invalid(call + " fits more than one method; rename one of them");
    }
    if (fitting.isEmpty()) {
      throw failure;
    }
    return fitting.getFirst();
  }

  private Rivals rivals() {
    return new Rivals(catalog.program().types());
  }

  private boolean isOverriddenBy(ExecutableElement method, ExecutableElement other) {
    return catalog.overrides().overriddenBy(other).contains(method);
  }

  private boolean isChecked(ExecutableElement method) {
    return Contracts.isChecked(method, catalog) && catalog.program().method(method).isPresent();
  }

  private Optional<TypeElement> qualifier(ExpressionTree tree) {
    return tree instanceof IdentifierTree name
            && scope.variable(name.getName().toString()).isPresent()
        ? Optional.empty()
        : scope.lookup.type(tree);
  }

  Optional<Atom> enumConstant(TypeElement type, String name) {
    return constant(
        scope.lookup.members(type, name, VariableElement.class).stream()
            .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
            .toList());
  }

  Optional<Atom> constant(List<VariableElement> fields) {
    for (VariableElement field : fields) {
      if (field.getConstantValue() != null) {
        return Optional.of(values.literal(field.getConstantValue()));
      }
      if (field.getKind() == ElementKind.ENUM_CONSTANT) {
        return Optional.of(construct(field, List.of(), null));
      }
      if (field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL))
          && catalog
              .program()
              .declaration(field, VariableTree.class)
              .filter(written -> written.tree().getInitializer() != null)
              .isPresent()) {
        scope.variance.requireExact(field.asType(), field);
        Signature read = catalog.checked(field, "An annotation names this constant.");
        return Optional.of(
            new Atom(new Term.Call(read.name(), List.of(), Span.NONE), read.result()));
      }
    }
    return Optional.empty();
  }

  Optional<Atom> component(Atom receiver, String name) {
    catalog.types().element(receiver.type()).stream()
        .flatMap(record -> record.getRecordComponents().stream())
        .filter(component -> component.getSimpleName().contentEquals(name))
        .forEach(component -> scope.variance.requireExact(component.asType(), name));
    return catalog.typeDeclarations().component(receiver, name);
  }

  private Optional<Atom> length(Atom receiver, String name) {
    if (!catalog.types().hasLength(receiver.type())) {
      return Optional.empty();
    }
    Atom length = operate(Operator.LENGTH, EXACT, receiver);
    Atom zero = Atom.of(new Term.Literal(BigInteger.ZERO, EXACT));
    return switch (name) {
      case "length", "size" -> Optional.of(length);
      case "isEmpty" -> Optional.of(operate(Operator.EQUAL, BOOLEAN, length, zero));
      default -> Optional.empty();
    };
  }
}
