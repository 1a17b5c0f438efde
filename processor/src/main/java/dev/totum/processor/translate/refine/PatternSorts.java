package dev.totum.processor.translate.refine;

import dev.totum.kernel.core.Sort;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypeNames;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Overrides;
import dev.totum.processor.translate.refine.PatternText.All;
import dev.totum.processor.translate.refine.PatternText.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Finds what the names in a pattern mean, given the Java type of the place where it stands. */
record PatternSorts(Catalog catalog, DeclaredRefinements declared, TypeNames names) {
  /** {@link Sort#ANY} if the pattern says no more than the type. */
  Sort of(All pattern, TypeMirror place) {
    return Sorts.both(pattern.names().stream().map(named -> of(named, place)).toList());
  }

  private Sort of(Named named, TypeMirror place) {
    String name = named.name();
    boolean plain = named.arguments().isEmpty() && named.components() == null;
    if (plain && (name.equals("_") || spells(name, place))) {
      return Sort.ANY;
    }
    if (name.endsWith("[]") && place instanceof ArrayType array) {
      String element = name.substring(0, name.length() - "[]".length());
      Sort sort = of(new Named(element, named.arguments(), null), array.getComponentType());
      if (sort.equals(Sort.ANY) && named.components() == null) {
        return sort;
      }
      throw new Mistake("Totum does not follow refinements into arrays", "Write _ for it.");
    }
    Optional<TypeElement> inScope = names.find(name);
    Optional<Element> found =
        inScope
            .filter(Mark.REFINEMENT::isOn)
            .map(Element.class::cast)
            .or(() -> constructor(name, place))
            .or(() -> inScope);
    if (found.isEmpty() && plain && isOpen(place) && name.matches("[A-Z][0-9]?")) {
      return Sort.ANY;
    }
    if (found.isEmpty()) {
      throw new Mistake(
          name + " is not a refinement, a type or an enum constant that fits here",
          "Check its spelling, or import it. The pattern _ allows anything.");
    }
    if (named.components() != null && found.get().getKind() != ElementKind.RECORD) {
      throw new Mistake(name + " is not a record", "Leave out the parentheses.");
    }
    return found.get() instanceof TypeElement type
        ? type(type, named, place)
        : new Sort.Built(catalog.typeDeclarations().constructor(found.get()).name(), List.of());
  }

  private Sort type(TypeElement type, Named named, TypeMirror place) {
    Sorts sorts = new Sorts(catalog);
    boolean refines = Mark.REFINEMENT.isOn(type);
    TypeElement base = refines ? declared.base(type).orElse(null) : type;
    if (base == null) {
      return declared.sort(type);
    }
    List<Sort> parts = new ArrayList<>();
    List<Sort> arguments = arguments(base, named, place);
    boolean covers = !refines && covers(type, place);
    if (!covers && !fits(base, place)) {
      throw new Mistake(
          named.name() + " cannot be told from other values of type " + shown(place),
          "Name records of that type, or refinements of it. The pattern _ allows anything.");
    }
    if (refines) {
      parts.add(declared.sort(type));
    }
    if (!Sorts.areAny(arguments) || !(refines || covers || named.components() != null)) {
      parts.add(sorts.of(base, arguments));
    }
    if (named.components() != null) {
      parts.add(record(type, named.components()));
    }
    return Sorts.both(parts);
  }

  private Sort record(TypeElement record, List<All> patterns) {
    var components = record.getRecordComponents();
    if (patterns.size() != components.size() || !catalog.rules().isData(record)) {
      throw new Mistake(
          "%s is not data with %d component%s"
              .formatted(record.getSimpleName(), patterns.size(), patterns.size() == 1 ? "" : "s"),
          "Give a pattern for each component, or leave out the parentheses.");
    }
    List<Sort> fields = new ArrayList<>();
    patterns.forEach(each -> fields.add(of(each, components.get(fields.size()).asType())));
    return new Sort.Built(catalog.typeDeclarations().constructor(record).name(), fields);
  }

  private List<Sort> arguments(TypeElement type, Named named, TypeMirror place) {
    int count = named.arguments().size();
    if (count != 0 && count != type.getTypeParameters().size()) {
      throw new Mistake(
          named.name() + " does not take " + count + " type argument" + (count == 1 ? "" : "s"),
          "Give one for each type parameter, or none.");
    }
    DeclaredType known =
        place instanceof DeclaredType written && written.getTypeArguments().size() == count
            ? written
            : (DeclaredType) type.asType();
    List<Sort> arguments = new ArrayList<>();
    for (All argument : named.arguments()) {
      TypeMirror inner = known.getTypeArguments().get(arguments.size());
      if (inner instanceof WildcardType wildcard) {
        inner =
            wildcard.getExtendsBound() == null
                ? type.getTypeParameters().get(arguments.size()).asType()
                : wildcard.getExtendsBound();
      }
      arguments.add(of(argument, inner));
    }
    return arguments;
  }

  /** A record or an enum constant of the place's type needs no import. */
  private Optional<Element> constructor(String name, TypeMirror place) {
    int dot = name.lastIndexOf('.');
    Optional<TypeElement> owner =
        dot < 0
            ? new Sorts(catalog).data(place)
            : names.find(name.substring(0, dot)).filter(type -> fits(type, place));
    return owner.stream()
        .flatMap(type -> Stream.concat(Overrides.constructors(type).stream(), Stream.of(type)))
        .filter(each -> each.getSimpleName().contentEquals(name.substring(dot + 1)))
        .findFirst();
  }

  private static boolean spells(String name, TypeMirror place) {
    return (place instanceof TypeVariable variable && place.getKind() == TypeKind.TYPEVAR)
        ? variable.asElement().getSimpleName().contentEquals(name)
        : ((place.getKind().isPrimitive() || place.getKind() == TypeKind.VOID)
            && name.equals(shown(place)));
  }

  /** Whether every value of the place has the type. */
  private boolean covers(TypeElement type, TypeMirror place) {
    Types types = catalog.program().types();
    TypeMirror boxed =
        place.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) place).asType() : place;
    return place.getKind() != TypeKind.VOID
        && types.isSubtype(types.erasure(boxed), types.erasure(type.asType()));
  }

  /** Whether the type is data, and some value of the place may have it. */
  private boolean fits(TypeElement type, TypeMirror place) {
    Sorts sorts = new Sorts(catalog);
    Types types = catalog.program().types();
    return catalog.rules().isData(type)
        && place.getKind() != TypeKind.VOID
        && sorts
            .data(place)
            .map(data -> sorts.overlap(data, type))
            .orElseGet(() -> types.isSubtype(types.erasure(type.asType()), types.erasure(place)));
  }

  private static boolean isOpen(TypeMirror place) {
    return place.getKind() == TypeKind.TYPEVAR;
  }

  static String shown(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Hierarchy.element(type).getSimpleName().toString();
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case ARRAY -> shown(((ArrayType) type).getComponentType()) + "[]";
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
