package dev.totum.processor.diagnostics;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.UserSource;
import dev.totum.processor.read.UserSources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Quotes from the sources of the user's compilation. */
public record Quotations(UserSources sources) implements SourceText {
  private static final int LONGEST = 60;

  @Override
  public String quote(Span span) {
    String text =
        sources
            .named(span.source())
            .map(UserSource::text)
            .filter(
                all ->
                    span.start() >= 0 && span.start() <= span.end() && span.end() <= all.length())
            .map(all -> all.substring(span.start(), span.end()).replaceAll("\\s+", " "))
            .orElse("");
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST - 3) + "...";
  }

  @Override
  public List<String> arguments(Span span) {
    Optional<UserSource> source = sources.named(span.source());
    if (source.isEmpty()
        || !(source.get().treeAt(span) instanceof MethodInvocationTree call)
        || !source.get().span(span.source(), call).equals(span)) {
      return List.of();
    }
    List<Tree> arguments = new ArrayList<>(call.getArguments());
    arguments.addFirst(
        call.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null);
    return arguments.stream()
        .map(tree -> tree == null ? "this" : quote(source.get().span(span.source(), tree)))
        .toList();
  }

  @Override
  public List<Condition> conditions(Span place) {
    UserSource source = sources.named(place.source()).orElse(null);
    if (source == null) {
      return List.of();
    }
    Tree root = source.treeAt(place);
    if (!(root instanceof StatementTree)) {
      root = memberAround(place, source.unit().getTypeDecls(), source).orElse(root);
    }
    return Condition.in(root, tree -> quote(source.span(place.source(), tree)));
  }

  @Override
  public boolean couldBePartial(Span place) {
    return sources
                .named(place.source())
                .flatMap(source -> memberAround(place, source.unit().getTypeDecls(), source))
                .orElse(null)
            instanceof MethodTree method
        && method.getModifiers().getFlags().contains(Modifier.STATIC)
        && !isInLocalType(place, method)
        && !method.getReturnType().toString().matches("(?s).*\\bProof");
  }

  /** Nothing inside a body can be marked. */
  private boolean isInLocalType(Span place, MethodTree method) {
    UserSource source = sources.named(place.source()).orElseThrow();
    List<Tree> types = new ArrayList<>();
    Syntax.forEach(
        method,
        tree -> {
          if (tree instanceof ClassTree) {
            types.add(tree);
          }
        });
    return types.stream().anyMatch(type -> source.span(place.source(), type).contains(place));
  }

  private static Optional<Tree> memberAround(
      Span place, List<? extends Tree> members, UserSource source) {
    for (Tree member : members) {
      if (source.span(place.source(), member).contains(place)) {
        return member instanceof ClassTree type
            ? memberAround(place, type.getMembers(), source)
            : Optional.of(member);
      }
    }
    return Optional.empty();
  }
}
