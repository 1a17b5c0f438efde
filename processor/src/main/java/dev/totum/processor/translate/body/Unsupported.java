package dev.totum.processor.translate.body;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.TypedUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Gives up on one expression or statement. The rest of the body is still looked at. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Function<TypedUnit, List<Refusal>> refusals;

  Unsupported(Code code, Tree tree, String message) {
    super(message, null, false, false);
    this.refusals = unit -> List.of(new Refusal(code, unit.span(tree), message));
  }

  /** The construct is a noun phrase, and the advice a sentence. */
  Unsupported(Tree tree, String construct, String advice) {
    this(Code.UNSUPPORTED, tree, "Totum cannot check " + construct + "\n" + advice);
  }

  /** For a fault in a declaration. It is reported there, once, if the declaration has a source. */
  Unsupported(Tree tree, List<Refusal> causes) {
    super(null, null, false, false);
    this.refusals =
        unit ->
            causes.stream()
                .map(
                    cause ->
                        cause.span().equals(Span.NONE)
                            ? new Refusal(cause.code(), unit.span(tree), cause.message())
                            : cause)
                .toList();
  }

  static Unsupported kindOf(Tree tree) {
    if (tree instanceof ClassTree type) {
      return new Unsupported(
          tree, "the local class " + type.getSimpleName(), "Make it a record, or a member class.");
    }
    if (tree instanceof SynchronizedTree) {
      return new Unsupported(
          tree,
          "a synchronized block, which may wait for ever",
          "Take the lock before calling checked code.");
    }
    String kind = tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new Unsupported(
        tree, "this " + kind, "Write it another way, or move it to a @Trusted method.");
  }

  List<Refusal> refusals(TypedUnit unit) {
    return refusals.apply(unit);
  }
}
