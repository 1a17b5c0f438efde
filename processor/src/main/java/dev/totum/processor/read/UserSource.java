package dev.totum.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.totum.kernel.core.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A source file as the user's own compilation parsed it. Its method bodies have no types yet. */
public final class UserSource {
  private final Trees trees;
  private final CompilationUnitTree unit;
  private @Nullable String text;
  private @Nullable String abridged;
  private @Nullable Map<String, List<Integer>> mentions;

  UserSource(Trees trees, CompilationUnitTree unit) {
    this.trees = trees;
    this.unit = unit;
  }

  public CompilationUnitTree unit() {
    return unit;
  }

  public String text() {
    if (text == null) {
      try {
        text = unit.getSourceFile().getCharContent(true).toString();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text;
  }

  List<Integer> mentions(String name) {
    if (mentions == null) {
      Map<String, List<Integer>> all = new HashMap<>();
      Syntax.forEach(
          unit,
          tree -> {
            CharSequence used =
                switch (tree) {
                  case IdentifierTree identifier -> identifier.getName();
                  case MemberSelectTree select -> select.getIdentifier();
                  case MemberReferenceTree reference -> reference.getName();
                  default -> null;
                };
            if (used != null) {
              all.computeIfAbsent(used.toString(), key -> new ArrayList<>())
                  .add(span("", tree).start());
            }
          });
      mentions = all;
    }
    return mentions.getOrDefault(name, List.of());
  }

  /** Whether it has an annotation, anywhere, beyond those that only javac reads. */
  public boolean isAnnotated() {
    return !annotationNames().isEmpty();
  }

  private Set<String> annotationNames() {
    Set<String> names = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        Tree type = annotation.getAnnotationType();
        names.add((type instanceof IdentifierTree simple ? simple.getName() : type).toString());
        return super.visitAnnotation(annotation, null);
      }
    }.scan(unit, null);
    names.removeAll(Set.of("Override", "SuppressWarnings", "FunctionalInterface"));
    return names;
  }

  /** Goes by spelling, so Lombok's own {@code Data} counts through its import. */
  boolean hasOthersAnnotations() {
    Set<String> names = annotationNames();
    unit.getImports().stream()
        .map(each -> each.getQualifiedIdentifier().toString())
        .filter(name -> name.startsWith("lombok."))
        .forEach(names::add);
    Arrays.stream(Mark.values())
        .forEach(mark -> names.remove(mark.qualifiedName().replace("dev.totum.", "")));
    return !names.isEmpty();
  }

  String abridged() {
    if (abridged == null) {
      abridged = Abridger.abridge(trees, unit, text());
    }
    return abridged;
  }

  public Span span(String source, Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    return new Span(
        source,
        (int) positions.getStartPosition(unit, tree),
        (int) positions.getEndPosition(unit, tree));
  }

  /** Counted from 1. */
  public int line(int offset) {
    return (int) unit.getLineMap().getLineNumber(Math.max(0, offset));
  }

  /** The smallest tree that covers a span. */
  public Tree treeAt(Span span) {
    var search =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          Tree smallest = unit;
          int smallestLength = Integer.MAX_VALUE;

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree == null) {
              return null;
            }
            Span covered = span(span.source(), tree);
            if (covered.start() > span.start() || covered.end() < span.end()) {
              return null;
            }
            if (covered.end() - covered.start() < smallestLength) {
              smallest = tree;
              smallestLength = covered.end() - covered.start();
            }
            return super.scan(tree, null);
          }
        };
    search.scan(unit.getTypeDecls(), null);
    return search.smallest;
  }
}
