package dev.totum.processor.translate.body;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import dev.totum.processor.read.Hierarchy;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the pipelines in which the JDK runs callbacks on more elements than a loop would. Where a
 * stream may stop early, it pulls the streams inside it one step at a time, and a step of flatMap
 * or of sorting gives many elements at once. How many differs between releases.
 */
record ReadAhead(Body body) {
  boolean mayShowIn(LibraryCall terminal) {
    List<LibraryCall> all = withInner(terminal).toList();
    return all.stream().anyMatch(call -> call.name().matches(".*Match|find.*|limit|takeWhile"))
        && all.stream().flatMap(this::inner).anyMatch(this::callsBackAfterBurst);
  }

  private boolean callsBackAfterBurst(LibraryCall last) {
    boolean callsBack = false;
    for (LibraryCall stage : stages(last).toList()) {
      boolean flattens = stage.name().startsWith("flatMap");
      if ((callsBack && (flattens || stage.name().matches("sorted|concat")))
          || (flattens && inner(stage).flatMap(this::withInner).anyMatch(ReadAhead::mayCallBack))) {
        return true;
      }
      callsBack |= mayCallBack(stage);
    }
    return false;
  }

  private static boolean mayCallBack(LibraryCall stage) {
    return stage.name().matches("(flatM|m)ap.*|filter|peek|.*While|distinct|sorted");
  }

  private Stream<LibraryCall> withInner(LibraryCall last) {
    return stages(last)
        .flatMap(stage -> Stream.concat(Stream.of(stage), inner(stage).flatMap(this::withInner)));
  }

  /** From the last to the first. */
  private Stream<LibraryCall> stages(LibraryCall last) {
    return Stream.concat(
        Stream.of(last),
        Hierarchy.isStatic(last.method())
            ? Stream.empty()
            : pipelines(last.receiver()).flatMap(this::stages));
  }

  /** The last stages of the streams that a stage joins or flattens. */
  private Stream<LibraryCall> inner(LibraryCall stage) {
    return stage.name().matches("concat|flatMap.*")
        ? stage.tree().getArguments().stream().flatMap(this::pipelines)
        : Stream.empty();
  }

  private Stream<LibraryCall> pipelines(Tree tree) {
    return switch (tree) {
      case ParenthesizedTree inner -> pipelines(inner.getExpression());
      case LambdaExpressionTree lambda -> pipelines(StreamSources.resultOf(lambda));
      case ConditionalExpressionTree choice ->
          Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
              .flatMap(this::pipelines);
      default ->
          LibraryCall.of(body, tree)
              .filter(call -> call.isOn("java.util.stream.BaseStream"))
              .stream();
    };
  }
}
