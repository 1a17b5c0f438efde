package dev.totum.processor.report;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.UserSource;
import dev.totum.processor.read.UserSources;
import java.net.URI;

/** Finds files and lines, as javac would name them. */
final class Places {
  private Places() {}

  static Report.Place of(Span span, UserSources sources) {
    return sources
        .named(span.source())
        .map(source -> new Report.Place(file(span, source), source.line(span.start())))
        .orElse(Report.Place.NONE);
  }

  /** Of a declaration, whose annotations may stand on lines of their own. */
  static int lineOfName(Span declaration, UserSources sources) {
    UserSource source = sources.named(declaration.source()).orElseThrow();
    Tree type =
        source.treeAt(declaration) instanceof MethodTree method ? method.getReturnType() : null;
    return source.line(type == null ? declaration.start() : source.span("", type).start());
  }

  private static String file(Span span, UserSource source) {
    String path = URI.create(span.source()).getSchemeSpecificPart();
    ExpressionTree in = source.unit().getPackageName();
    String folder = in == null ? "" : in.toString().replace('.', '/') + "/";
    return folder + path.substring(path.lastIndexOf('/') + 1);
  }
}
