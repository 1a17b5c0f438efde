package dev.totum.processor.translate;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Claim;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Definition;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads the {@code @Sized} bounds in the signature of a method. */
final class SizeClaims {
  private static final Pattern BOUND =
      Pattern.compile(
          "\\s*(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)\\s*(?:\\+\\s*(\\d{1,4})\\s*)?");

  private final Catalog catalog;
  private final TypeScope scope;
  private final List<Refusal> refusals;
  private final List<Claim> claims = new ArrayList<>();

  private SizeClaims(Catalog catalog, TypeScope scope, List<Refusal> refusals) {
    this.catalog = catalog;
    this.scope = scope;
    this.refusals = refusals;
  }

  static List<Claim> of(
      Catalog catalog, Definition definition, Written<Tree> written, List<Refusal> refusals) {
    if (!(definition.element() instanceof ExecutableElement method
            && written.tree() instanceof MethodTree tree)
        || method.getKind() != ElementKind.METHOD) {
      return List.of();
    }
    SizeClaims reader = new SizeClaims(catalog, definition.signature().scope(), refusals);
    int first = definition.signature().parameters().size() - method.getParameters().size();
    for (int i = 0; i < method.getParameters().size(); i++) {
      Span span = written.unit().span(tree.getParameters().get(i));
      reader.read(method.getParameters().get(i).asType(), first + i, List.of(), span);
    }
    reader.read(
        method.getReturnType(),
        SizeClaim.RESULT,
        List.of(),
        written.unit().span(tree.getReturnType()));
    return reader.claims;
  }

  /** A bound anywhere but in the signature of a checked method would be believed by its readers. */
  static List<Refusal> misplaced(Written<ClassTree> root) {
    Set<Tree> placed = new HashSet<>();
    List<Refusal> refusals = new ArrayList<>();
    Syntax.forEach(
        root.tree(),
        tree -> {
          if (tree instanceof MethodTree method
              && root.unit().element(method) instanceof ExecutableElement element
              && Mark.isFun(element)) {
            Stream.concat(
                    Stream.of(method.getModifiers(), method.getReturnType()),
                    method.getParameters().stream())
                .forEach(part -> Syntax.forEach(part, placed::add));
          } else if (tree instanceof AnnotationTree annotation
              && !placed.contains(annotation)
              && root.unit().element(annotation.getAnnotationType()) instanceof TypeElement type
              && type.getQualifiedName().contentEquals(Mark.SIZED.qualifiedName())) {
            refusals.add(
                new Refusal(
                    Code.SIZE,
                    root.unit().span(annotation),
                    "@Sized is checked only on the parameters and the result of a @Fun method\n"
                        + "Remove it; other sizes are inferred."));
          }
        });
    return refusals;
  }

  private void read(TypeMirror type, int parameter, List<Integer> path, Span span) {
    for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
      if (Hierarchy.element(annotation.getAnnotationType())
          .getQualifiedName()
          .contentEquals(Mark.SIZED.qualifiedName())) {
        Mark.strings(annotation, "value").forEach(text -> claim(text, type, parameter, path, span));
      }
    }
    switch (type) {
      case WildcardType wildcard when type.getKind() == TypeKind.WILDCARD ->
          Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
              .filter(Objects::nonNull)
              .forEach(bound -> read(bound, parameter, path, span));
      case ArrayType array when type.getKind() == TypeKind.ARRAY ->
          read(array.getComponentType(), parameter, step(path, 0), span);
      case DeclaredType declared
          when type.getKind() == TypeKind.DECLARED && !declared.getTypeArguments().isEmpty() ->
          readArguments(declared, parameter, path, span);
      default -> {}
    }
  }

  private void readArguments(DeclaredType type, int parameter, List<Integer> path, Span span) {
    TypeElement element = Hierarchy.element(type);
    Optional<ExecutableElement> method = catalog.typeDeclarations().functionalMethod(element);
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      List<List<Integer>> places = List.of(List.of(i));
      if (method.isPresent()) {
        // A type argument of a functional interface may stand in several places of its arrow.
        OpaqueType declaration =
            (OpaqueType) catalog.typeDeclarations().declaration(catalog.types().name(element));
        places = new ArrayList<>();
        find(
            declaration.parameters().get(i).use(),
            Objects.requireNonNull(declaration.holds()).getFirst(),
            List.of(),
            places);
      }
      for (List<Integer> place : places) {
        read(
            type.getTypeArguments().get(i),
            parameter,
            Stream.concat(path.stream(), place.stream()).toList(),
            span);
      }
    }
  }

  private static void find(
      Term variable, Term type, List<Integer> path, List<List<Integer>> places) {
    if (type.equals(variable)) {
      places.add(path);
    }
    List<Term> parts = Terms.children(type);
    for (int i = 0; i < parts.size(); i++) {
      boolean result = type instanceof Term.Pi && i == parts.size() - 1;
      find(variable, parts.get(i), step(path, result ? SizeClaim.RESULT : i), places);
    }
  }

  private void claim(String text, TypeMirror type, int parameter, List<Integer> path, Span span) {
    Matcher bound = BOUND.matcher(text);
    Term bounded = catalog.types().translate(type, scope);
    if (!bound.matches()) {
      refusals.add(
          new Refusal(
              Code.SIZE,
              span,
              "\""
                  + text
                  + "\" is no size\n"
                  + "Write a variable, or a variable plus a number, as in \"i\" or \"i+1\"."));
    } else if (catalog.typeDeclarations().data(bounded).isEmpty()) {
      refusals.add(
          new Refusal(
              Code.SIZE,
              span,
              "only data and codata have a size\nPut @Sized on a type that is @Data or @Codata."));
    } else {
      int offset = bound.group(2) == null ? 0 : Integer.parseInt(bound.group(2));
      claims.add(new SizeClaim(parameter, path, bounded, bound.group(1), offset, span));
    }
  }

  private static List<Integer> step(List<Integer> path, int index) {
    return Stream.concat(path.stream(), Stream.of(index)).toList();
  }
}
