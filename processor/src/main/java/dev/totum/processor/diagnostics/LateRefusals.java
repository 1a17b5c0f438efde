package dev.totum.processor.diagnostics;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Refusals of definitions that had no types. javac writes a class only once it has found no error
 * in it, so a mistake of the user's gets javac's message alone, and anything else cannot pass.
 */
public final class LateRefusals implements TaskListener {
  private final Reporter reporter;
  private final List<Refusal> waiting;

  private LateRefusals(Reporter reporter, List<Refusal> refusals) {
    this.reporter = reporter;
    this.waiting = new ArrayList<>(refusals);
  }

  public static void schedule(
      ProcessingEnvironment environment, Reporter reporter, List<Refusal> refusals) {
    if (!refusals.isEmpty()) {
      JavacTask.instance(environment).addTaskListener(new LateRefusals(reporter, refusals));
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      String source = event.getSourceFile().toUri().toString();
      List<Refusal> due = waiting.stream().filter(r -> r.span().source().equals(source)).toList();
      waiting.removeAll(due);
      reporter.refuse(due);
    }
  }
}
