package dev.totum.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Parses the Java expressions that users write in strings, with javac's own parser. */
public final class Snippets {
  private Snippets() {}

  /** The tree has no types. Empty if the text is not exactly one expression. */
  public static Optional<ExpressionTree> parse(String text) {
    var file =
        new SimpleJavaFileObject(URI.create("string:///Snippet.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return "class Snippet { Object value = (" + text + "\n); }";
          }
        };
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(), null, errors, List.of("-proc:none"), null, List.of(file));
    try {
      List<? extends Tree> types = task.parse().iterator().next().getTypeDecls();
      return errors.getDiagnostics().isEmpty()
              && types.size() == 1
              && types.getFirst() instanceof ClassTree type
              && type.getMembers().size() == 1
              && type.getMembers().getFirst() instanceof VariableTree field
              && field.getInitializer() instanceof ParenthesizedTree whole
          ? Optional.of(whole.getExpression())
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
